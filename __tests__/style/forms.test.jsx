import { Style, styleHoc, ThemeProvider, useStyle } from 'enfold';
import fc from 'fast-check';
import { MODES, observe } from '../support/forms.jsx';

const FORMS = {
  hook: (styles, report) =>
    function Reader(props) {
      return report(useStyle(styles, props));
    },
  HOC: (styles, report) => styleHoc(styles)(({ style }) => report(style)),
  'render prop': (styles, report) => (props) => (
    <Style styles={styles} {...props} render={({ style }) => report(style)} />
  ),
};

const property = fc.constantFrom('top', 'left', 'width');
/** Each property is a number, or says where its number comes from. */
const entry = fc.dictionary(property, fc.oneof(fc.nat(3), fc.constantFrom('prop', 'token')));
const sheet = fc.uniqueArray(fc.tuple(fc.constantFrom('default', 'darkMode', 'a', 'b'), entry), {
  selector: ([name]) => name,
});
const flag = fc.constantFrom(true, false, undefined, null, 0, 'yes');
const scene = fc.record({
  mode: fc.constantFrom('light', 'dark'),
  token: fc.nat(2),
  props: fc.record(
    {
      a: flag,
      b: flag,
      darkMode: flag,
      size: fc.nat(2),
      style: fc.dictionary(property, fc.nat(3)),
    },
    { requiredKeys: ['size'] },
  ),
});

function model(entries, { mode, token, props }) {
  const on = { ...props, darkMode: props.darkMode ?? mode === 'dark' };
  const strongestFirst = [
    props.style,
    ...entries.flatMap(([name, values]) => (on[name] ? [values] : [])).reverse(),
    new Map(entries).get('default'),
  ];
  const expected = {};
  for (const key of ['top', 'left', 'width']) {
    const value = strongestFirst.find((values) => values && key in values)?.[key];
    if (value !== undefined) expected[key] = { prop: props.size, token }[value] ?? value;
  }
  return expected;
}

function toEntry(values) {
  if (Object.values(values).every(Number.isInteger)) return values;
  return ({ size, theme }) => {
    const read = (value) => ({ prop: size, token: theme.number.radius })[value] ?? value;
    return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, read(value)]));
  };
}

describe.each(MODES)('%s', (_, Root) => {
  test.each(Object.entries(FORMS))('the %s follows the model of a style', (_, form) => {
    fc.assert(
      fc.property(sheet, scene, fc.array(scene), (entries, first, scenes) => {
        const styles = Object.fromEntries(entries.map(([name, values]) => [name, toEntry(values)]));
        const inProvider = (report) => {
          const Form = form(styles, report);
          return ({ mode, token, props }) => (
            <ThemeProvider defaultMode={mode} theme={{ number: { radius: token } }} scope="none">
              <Form {...props} />
            </ThemeProvider>
          );
        };
        const view = observe(inProvider, { props: first, Root });
        try {
          expect(view.current).toEqual(model(entries, first));
          for (const next of scenes) {
            view.rerender(next);
            const style = view.current;
            expect(style).toEqual(model(entries, next));
            view.rerender(next);
            expect(view.current).toBe(style);
          }
        } finally {
          view.unmount();
        }
      }),
    );
  });
});
