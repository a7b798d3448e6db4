// Runs the programs of the README and the start pages, straight from the Markdown.
import { fireEvent, render, screen, within } from '@testing-library/react';
import { withState } from 'enfold';
import { createRef } from 'react';
import { samplesOf } from './manual.js';
import { runSample, sampleWith } from './run.js';

test("the README's three forms behave alike", () => {
  const { AsHook, AsHoc, AsRenderProp } = runSample(sampleWith('README.md', 'AsHook'));
  for (const Form of [AsHook, AsHoc, AsRenderProp]) {
    const button = render(<Form />).container.firstChild;
    expect(button.textContent).toBe('Off');
    fireEvent.click(button);
    expect(button.textContent).toBe('On');
  }
});

describe('the program of "Getting started"', () => {
  const page = 'docs/getting-started.md';
  const { default: App } = runSample(sampleWith(page, '// App.tsx'));
  beforeEach(() => localStorage.clear());

  test.each(['Market', 'Bakery'])('adds to the list %s, and undoes', (title) => {
    render(<App />);
    const list = within(screen.getByLabelText(title));
    const items = () => screen.queryAllByRole('listitem').map((item) => item.textContent);
    expect(list.getByText('Undo').disabled).toBe(true);
    for (const value of ['Milk', 'Rye']) {
      fireEvent.change(list.getByLabelText('Item'), { target: { value } });
      fireEvent.click(list.getByText('Add'));
    }
    expect([items(), list.getByLabelText('Item').value]).toEqual([['Milk', 'Rye'], '']);
    fireEvent.click(list.getByText('Undo'));
    expect(items()).toEqual(['Milk']);
  });

  test('shows its help, and switches the mode', () => {
    render(<App />);
    fireEvent.click(screen.getByText('Help'));
    expect(screen.getByText('Help').parentNode.textContent).toContain('Type an item');
    fireEvent.click(screen.getByText('Mode: light'));
    expect(document.documentElement.dataset.theme).toBe('dark');
  });

  test('mounts the tree that the page draws', () => {
    render(<App />);
    const section = screen.getByLabelText('Bakery');
    const view =
      section[Object.keys(section).find((key) => /^__react(Fiber|Internal)/.test(key))].return;
    const wrapper = view.return;
    const { code } = samplesOf(page).find(({ label }) => label === 'text');
    expect(`${wrapper.type.displayName}\n  ${view.type.name}`).toBe(code);
  });
});

test('the class of "Choosing a form" gets its props and its ref', () => {
  const { Follow } = runSample(sampleWith('docs/choosing-a-form.md', 'extends Component'));
  const ref = createRef();
  const { rerender } = render(<Follow name="Ada" ref={ref} />);
  fireEvent.click(screen.getByText('Follow Ada'));
  expect(screen.getByRole('button').textContent).toBe('Following Ada');
  expect(ref.current.constructor.name).toBe('FollowButton');
  rerender(<Follow name="Alan" ref={ref} />);
  expect(screen.getByRole('button').textContent).toBe('Follow Alan');
});

test('"Install" quotes a real error', () => {
  const { code } = sampleWith('docs/install.md', 'enfold: withState');
  expect(() => withState('count', 0)).toThrow(code);
});
