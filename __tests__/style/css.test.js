import { css } from 'enfold';
import fc from 'fast-check';

// Another name, because Prettier would tidy the CSS in a template that is tagged `css`.
const inline = css;
const read = (text) => css([text])({});

/** What people type, and the key that React wants. */
const NAMES = [
  ['color', 'color'],
  ['COLOR', 'color'],
  ['Color', 'color'],
  ['background-image', 'backgroundImage'],
  ['BACKGROUND-IMAGE', 'backgroundImage'],
  ['Border-Top-Width', 'borderTopWidth'],
  ['borderTopWidth', 'borderTopWidth'],
  ['zIndex', 'zIndex'],
  ['order', 'order'],
  ['-webkit-line-clamp', 'WebkitLineClamp'],
  ['WebkitLineClamp', 'WebkitLineClamp'],
  ['webkitLineClamp', 'WebkitLineClamp'],
  ['-MOZ-APPEARANCE', 'MozAppearance'],
  ['-o-transition', 'OTransition'],
  ['OTransition', 'OTransition'],
  ['-ms-flex', 'msFlex'],
  ['msFlex', 'msFlex'],
  ['--Brand-color_2', '--Brand-color_2'],
  ['--größe', '--größe'],
];

const VALUES = [
  '0',
  '#FFF',
  '1px solid Red',
  'url(data:image/png;base64,AA//+w==)',
  'URL(https://example.com/a/*/b.png?x=1&y=[2])',
  `url("data:image/svg+xml;utf8,<svg a='b'>{}</svg>")`,
  'url( "a).png" )',
  String.raw`url(a\).png)`,
  '"a;b"',
  `"it's /* no comment */ @ {"`,
  String.raw`'a\';b'`,
  'calc((1px + 2%) * var(--a, 3))',
  'if(style(--a: 1): red; else: blue)',
  '[start] 1fr [end]',
  '1 / 2',
  '"微软雅黑", Ünïcode, var(--font)',
];

test.each(NAMES)('the name %s is %s', (name, key) => {
  expect(read(`${name}: 1`)).toEqual({ [key]: '1' });
});

test.each(VALUES)('the value %s is kept', (value) => {
  expect(read(`--a: ${value}; top: ${value}`)).toEqual({ '--a': value, top: value });
  expect(inline`top: ${value};`({})).toEqual({ top: value });
});

test('any declarations that are printed into it come back', () => {
  const gap = fc.constantFrom('', ' ', '\n  ', '\r\n\t', '\u00a0 ', "/* it's; {a: b} */", '/**/');
  const quoted = fc.string().map((text) => `"${text.replace(/["\\]/g, '\\$&')}"`);
  const value = fc
    .array(fc.oneof(fc.constantFrom(...VALUES), quoted), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join(' '));
  const declaration = fc.tuple(fc.constantFrom(...NAMES), value, gap, gap, gap, gap);
  fc.assert(
    fc.property(fc.array(declaration), fc.constantFrom('', ';', ';;\n'), (list, end) => {
      const text = list.map(([[name], text, a, b, c, d]) => `${a}${name}${b}:${c}${text}${d}`);
      const expected = Object.fromEntries(list.map(([[, key], text]) => [key, text]));
      expect(read(text.join(';') + end)).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});

test('functions get the props, and may return functions', () => {
  const style = inline`margin: ${({ gap }) => gap}px ${0}; color: ${() => (props) => props.color}`;
  expect(style({ gap: 4, color: 'red' })).toEqual({ margin: '4px 0', color: 'red' });
});

test('an empty value leaves the earlier one, and a comment is not evaluated', () => {
  const never = jest.fn();
  const style = inline`top: 0; top: ${undefined}; left: ${false}; right: ; /* ${never} */`;
  expect(style({})).toEqual({ top: '0' });
  expect(never).not.toHaveBeenCalled();
});

test('templates and objects are mixins, with or without a semicolon', () => {
  const wide = inline`width: ${({ size }) => size}px`;
  const style = inline`
    ${({ size }) => size && wide}
    ${{ top: 1, left: 1 }}
    --a: 2;
    ${null};
    left: 3px;
  `;
  expect(style({ size: 5 })).toEqual({ width: '5px', top: 1, '--a': '2', left: '3px' });
  expect(style({ size: 0 })).toEqual({ top: 1, '--a': '2', left: '3px' });
});

test('a CSS escape may be typed once or doubled', () => {
  expect(inline`a: "\201C"; b: "${''}\f101"; c: "${''}\e900"`({})).toEqual({
    a: '"\\201C"',
    b: '"\\f101"',
    c: '"\\e900"',
  });
  expect(inline`a: "\\f101"; b: "\u201c"`({})).toEqual({ a: '"\\f101"', b: '"“"' });
});

test('!important is dropped, since React would drop the declaration', () => {
  expect(read('top: 0 !important; left: 0!IMPORTANT ')).toEqual({ top: '0', left: '0' });
});

test('interpolated text is escaped for the place it stands in', () => {
  const text = `a"b') ;\n`;
  expect(inline`a: "${text}"; b: url(${text}); c: ${'red; position: fixed'}`({})).toEqual({
    a: String.raw`"a\22 b\27 ) ;\a "`,
    b: String.raw`url(a\22 b\27 \29 \20 ;\a )`,
    c: String.raw`red\3b  position: fixed`,
  });
});

test('interpolated text cannot leave the function it stands in', () => {
  expect(inline`a: rgb(${'0 0 0), url(x'})`({}).a).toBe(String.raw`rgb(0 0 0\29 , url\28 x)`);
});

test.each(['url(', '/*', '"', '(', '\\', 'a:'])('a megabyte of %s is read', (piece) => {
  const text = piece.repeat(1e6 / piece.length);
  expect(Object.keys(inline`top: ${text}`({}))).toEqual(['top']);
});

test.each(['&:hover { top: 0 }', 'a:hover{top:0}', '@media print { top: 0 }', '@import "a";', '}'])(
  '%s is refused, with a pointer to Emotion',
  (text) => expect(() => css([`top: 0; ${text}`])).toThrow(/css needs.*enfold\/emotion/),
);

test.each([
  'color red',
  'color: red\n top: 0',
  'content: "a; top: 0',
  'top: calc(1px; left: 0',
  'top: 1px); left: 0',
  'top: url(a; left: 0',
  'top: 0 /* open',
  '// note\n top: 0',
  '__proto__: 0',
  'c\0o\0l\0o\0r\0:\0 \x001\0',
  'top: \x001\0',
])('the malformed %j is refused when the template is made', (text) => {
  expect(() => css([text])).toThrow(/css needs declarations of the form "name: value;", but got "/);
});

test.each([
  [() => css('top: 0'), /css needs a template.*without parentheses/],
  [() => inline`margin-${'top'}: 0`, /but got "margin-\$\{...\}: 0"/],
  [() => inline`${'top'}: 0`, /but got "\$\{...\}: 0"/],
  [() => inline`${'border'}-top: 0`, /but got "\$\{...\}-top: 0"/],
  [() => inline`${'position: fixed'};`({}), /css needs a style object, but got "position: fixed"/],
  [() => inline`top: ${{}}`({}), /css needs text or a number in a value, but got an object/],
])('misuse %# says what is wrong', (misuse, message) => expect(misuse).toThrow(message));
