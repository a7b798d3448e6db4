import { act } from '@testing-library/react';
import { compose, withHandlers, withHook } from 'enfold';
import fc from 'fast-check';
import { useId } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.node';
import { MODES } from '../support/forms.jsx';
import { chainsOf, GATES, LINKS, linksOf } from './randomChains.jsx';
import { foreign } from './support.jsx';

const withGet = withHandlers(() => ({ get: (props) => () => props.x }));
const withId = withHook(() => ({ hookId: useId() }));

function Field({ get, hookId, ...props }) {
  const numbers = Object.entries(props).filter(([, value]) => typeof value === 'number');
  return <p id={useId()} title={hookId}>{`${get()} ${numbers}`}</p>;
}

/** The text of the server's page. A mismatch at hydration is logged, which fails the test. */
function hydrated(Page, Root) {
  const app = (
    <Root>
      <Page x={0} />
      <Page x={2} />
    </Root>
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(app);
  const html = container.innerHTML;
  let root;
  act(() => void (root = hydrateRoot(container, app, { onRecoverableError: console.error })));
  expect(container.innerHTML).toBe(html);
  const text = container.textContent;
  act(() => root.unmount());
  return text;
}

describe.each(MODES)('%s', (_, Root) => {
  test("a base that calls a handler while it renders keeps the server's id", () => {
    expect(hydrated(withGet(Field), Root)).toBe('0 x,02 x,2');
  });

  test("any chain hydrates with the server's ids, and shows what it does unfolded", () => {
    fc.assert(
      fc.property(chainsOf(LINKS, GATES), (chain) => {
        // React 18 itself miscounts the ids of a component that also sets state while it renders.
        const miscounts = REACT_MAJOR === 18 && chain.includes('hookThatUpdatesInRender');
        const links = [...(miscounts ? [] : [withId]), ...linksOf(chain), withGet];
        const apart = links.flatMap((link) => [link, foreign]);
        expect(hydrated(compose(...links)(Field), Root)).toBe(
          hydrated(compose(...apart)(Field), Root),
        );
      }),
    );
  });
});
