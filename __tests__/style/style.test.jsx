import { render } from '@testing-library/react';
import { compose, Style, styleHoc, ThemeProvider, useStyle } from 'enfold';
import { withHook, withStyle, withToggle } from 'enfold';
import { createRef } from 'react';
import { expectRenderError } from '../support/console.js';
import { observe, observeEnhancer, observeHook } from '../support/forms.jsx';

const styles = { default: { color: 'black' }, primary: { color: 'blue' } };
const styleOf = (...args) => observeHook(() => useStyle(...args)).current;
const htmlOf = (element) => render(element).container.innerHTML;

test.each([
  ['styleHoc(Base)', styleHoc],
  ['styleHoc()(Base)', styleHoc()],
  ['withStyle(Base)', withStyle],
])('%s has a light and a dark look', (_, enhancer) => {
  const light = { backgroundColor: '#ffffff', color: '#18181b' };
  const dark = { backgroundColor: '#18181b', color: '#fafafa' };
  const Root = (props) => <ThemeProvider defaultMode="dark" {...props} />;
  const look = (options) => observeEnhancer(enhancer, options).current.style;
  expect(look()).toEqual(light);
  expect(look({ props: { darkMode: true } })).toEqual(dark);
  expect(look({ Root })).toEqual(dark);
  expect(look({ Root, props: { darkMode: false } })).toEqual(light);
});

describe('variant props', () => {
  test('never reach a DOM tag, which gets the other props and the ref', () => {
    const Button = styleHoc({ ...styles, title: {} })('button');
    const ref = createRef();
    expect(htmlOf(<Button primary darkMode title="variant" id="a" ref={ref} />)).toBe(
      '<button id="a" style="color: blue;"></button>',
    );
    expect(ref.current.id).toBe('a');
    expect([Button.displayName, Button.WrappedComponent]).toEqual(['styleHoc(button)', 'button']);
  });

  test.each([
    ['button', 'disabled'],
    ['fieldset', 'disabled'],
    ['select', 'required'],
    ['input', 'readOnly'],
    ['textarea', 'required'],
  ])('except that a <%s> still gets %s', (tag, state) => {
    const Control = styleHoc({ ...styles, [state]: { top: 0 } })(tag);
    const on = render(<Control primary {...{ [state]: true }} />).container.firstChild;
    expect([on[state], on.style.top, on.attributes.length]).toEqual([true, '0px', 2]);
    expect(render(<Control {...{ [state]: false }} />).container.firstChild[state]).toBe(false);
    const Plain = styleHoc({ [state]: { top: 0 } })('div');
    expect(htmlOf(<Plain {...{ [state]: true }} />)).toBe('<div style="top: 0px;"></div>');
  });

  test('reach a component', () => {
    const props = { primary: 1, darkMode: false };
    expect(observeEnhancer(styleHoc(styles), { props }).current).toMatchObject(props);
  });

  test('reach the enhancers on the way to a tag, and still not the tag', () => {
    const Inner = withHook(({ primary }) => ({ id: `is-${primary}` }))('b');
    const Outer = compose(styleHoc(styles), styleHoc({ primary: { top: 0 } }))(Inner);
    expect(htmlOf(<Outer primary />)).toBe('<b style="top: 0px; color: blue;" id="is-true"></b>');
    expect(Outer.displayName).toBe('styleHoc(styleHoc(withHook(b)))');
    expect(htmlOf(<Inner primary="x" />)).toBe('<b primary="x" id="is-x"></b>');
  });
});

test.each([
  ['a tag', 'i', 1],
  ['a component', ({ style }) => <i style={style} />, 2],
])('styleHoc folds with its neighbours, around %s', (_, Base, components) => {
  const Chain = compose(
    withToggle({ initial: true, name: 'toggle' }),
    withHook(({ toggle }) => ({ primary: toggle.on })),
    styleHoc({ ...styles, toggle: {} }),
    withHook(() => ({})),
  )(Base);
  const node = render(<Chain />).container.firstChild;
  expect(node.style.color).toBe('blue');
  const types = [];
  let fiber = node[Object.keys(node).find((key) => /^__react(Fiber|InternalInstance)/.test(key))];
  while ((fiber = fiber.return).type) types.push(fiber.type);
  expect(types).toHaveLength(components);
});

test('a later longhand comes after an earlier shorthand', () => {
  const style = styleOf({ default: { paddingTop: 1, padding: 2 }, a: { paddingTop: 3 } }, { a: 1 });
  expect(Object.entries(style).join(' ')).toBe('padding,2 paddingTop,3');
});

test('undefined values and empty entries add and remove nothing', () => {
  const more = { ...styles, a: () => false, b: null, c: { color: undefined } };
  expect(styleOf(more, { a: 1, b: 1, c: 1, style: { color: undefined } })).toEqual(styles.default);
});

test('a theme prop wins over the context, as in Emotion', () => {
  expect(styleOf({ default: ({ theme }) => theme }, { theme: { top: 1 } })).toEqual({ top: 1 });
});

test('inline styles keep the identity of the result, and of what <Style> passes', () => {
  const view = observe((report) => () => (
    <Style styles={{ default: { top: 1 } }} render={report} />
  ));
  view.rerender();
  expect(view.seen).toHaveLength(2);
  expect(view.seen[1]).toBe(view.seen[0]);
});

test.each([
  [() => styleOf(), /useStyle needs an object of styles, but got undefined/],
  [() => styleOf({ color: 'red' }), /useStyle needs an object or a function as the entry "color"/],
  [() => styleOf({ default: () => 'top: 0' }), /useStyle needs a style object.*css`/],
  [() => styleOf({ default: [{}] }), /useStyle needs a style object, but got an array/],
  [() => styleOf({ default: { '&:hover': {} } }), /"&:hover".*enfold\/emotion/],
  [() => styleOf({ default: { '@media print': {} } }), /"@media print".*enfold\/emotion/],
  [() => styleOf({ default: { span: { top: 0 } } }), /"span".*enfold\/emotion/],
  [() => render(<Style styles={styles} />), /<Style> needs a function/],
  [() => render(<Style>{() => null}</Style>), /<Style> needs an object of styles/],
  [() => styleHoc({ color: 'red' }), /styleHoc needs an object or a function as the entry/],
  [() => styleHoc(undefined), /styleHoc needs a component.*import/],
  [() => styleHoc(styles)(undefined), /styleHoc needs a component.*import/],
  [() => styleHoc(<b />), /styleHoc needs a component.*the element <b \/>/],
])('misuse %# names the export', (misuse, message) => expectRenderError(misuse, message));
