import { getDisplayName } from 'enfold';

/** An HOC that is not ours, and so a real boundary. */
export const foreign = (Base) =>
  function Foreign(props) {
    return <Base {...props} />;
  };

/** The names of the components that React has mounted above a DOM node, outermost first. */
export function componentsAbove(node) {
  const names = [];
  const key = Object.keys(node).find((name) => /^__react(Fiber|InternalInstance)/.test(name));
  for (let fiber = node[key].return; fiber; fiber = fiber.return) {
    if (fiber.type) names.unshift(getDisplayName(fiber.type));
  }
  return names;
}
