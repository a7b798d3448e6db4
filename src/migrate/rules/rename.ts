import type { Rule, Step } from '../plan/step.js';
import type { Link } from '../read/links.js';
import { passedOn } from '../read/propsUse.js';
import { children, valueOf } from '../read/syntax.js';
import { literalKeys, resolve, stringOf } from '../read/values.js';
import type { Body } from '../write/Body.js';
import { code, object } from '../write/code.js';
import type { Variable } from '../write/code.js';
import { argument, checkKeys, unknownArgument } from './arguments.js';

function nameAt(link: Link, index: number): string {
  const name = stringOf(argument(link, index));
  if (name === undefined) throw unknownArgument(link, 'a name');
  return name;
}

const step = (link: Link): Omit<Step, 'write'> => ({
  kind: 'step',
  link,
  role: 'Props',
  uses: [passedOn()],
  provides: [],
  isOpen: true,
});

/** Takes the old names out of the props, and returns a variable for each, with the object it was in. */
function takeOut(
  body: Body,
  link: Link,
  names: [string, string][],
): { values: Variable[]; from: Variable } {
  const { output, props } = body;
  const all = props.whole();
  const from = all.whole;
  if (body.hoists.typing.isTyped) for (const [old] of names) all.expect(old);
  const values = names.map(([, name]) => body.variable(name, `${name}Prop`));
  const rest = body.variable('otherProps');
  const entries = names.map(([old], index) => output.property(old, values[index] as Variable));
  body.add(output.statement('const ', object([...entries, ['...', rest]]), ' = ', from), link.path);
  props.clear();
  props.add({ kind: 'spread', value: rest });
  return { values, from };
}

export const renameProp: Rule = (link) => {
  const [old, name] = [nameAt(link, 0), nameAt(link, 1)];
  checkKeys(link, [name]);
  return {
    ...step(link),
    removes: [old],
    ensures: [name],
    write(body) {
      for (const value of takeOut(body, link, [[old, name]]).values) body.props.set(name, value);
    },
  };
};

/** Unlike `renameProp`, it adds no prop where the old one is missing. */
export const renameProps: Rule = (link) => {
  const map = resolve(argument(link, 0));
  const names = literalKeys(map)?.map((old, index): [string, string] => {
    const name = stringOf(valueOf(children(map, 'properties')[index] ?? map));
    if (name === undefined) throw unknownArgument(link, 'a name');
    checkKeys(link, [name]);
    return [old, name];
  });
  if (!names) throw unknownArgument(link, 'names');
  return {
    ...step(link),
    removes: names.map(([old]) => old),
    write(body) {
      const { output } = body;
      const { values, from } = takeOut(body, link, names);
      names.forEach(([old, name], index) => {
        const renamed = object([output.property(name, values[index] as Variable)]);
        body.props.add({
          kind: 'spread',
          value: code`(${output.string(old)} in ${from} && ${renamed})`,
        });
      });
    },
  };
};

export const flattenProp: Rule = (link) => {
  const name = nameAt(link, 0);
  return {
    ...step(link),
    mayAddKey: true,
    write(body) {
      const value = body.props.read(name, 'object');
      value.isPassedOn = true;
      body.props.add({ kind: 'spread', value });
    },
  };
};
