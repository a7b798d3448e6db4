import type { Body } from './Body.js';
import { attributes, call, indent, object } from './code.js';
import type { Code, Variable } from './code.js';
import type { Layer } from './Props.js';
import { print } from './print.js';

/** What an element is of: a name that JSX takes for a component, or a DOM tag. */
export type Tag = { name: Code } | { dom: string };

function attribute(body: Body, part: Layer): Code {
  const entry = body.props.entry(part);
  if (part.kind === 'bag' || part.kind === 'spread') return ['{', entry, '}'];
  if (part.kind === 'computed' || !/^[a-z_$][\w$-]*$/i.test(part.key))
    return ['{...', object([entry]), '}'];
  const { key, value } = part;
  return () => {
    const printed = print(value, body.output.style);
    if (printed === 'true') return key;
    const [, text] = /^['"]([^'"\\&\n]*)['"]$/.exec(printed) ?? [];
    return text === undefined
      ? [key, '={', value, '}']
      : [key, `="${text}"`, { kind: 'unprinted', body: value }];
  };
}

/** `return <Tag {...props} />`. `key` tells the element from another of the same type. */
export function returnElement(
  body: Body,
  tag: Tag,
  key?: () => string | undefined,
  ref?: Variable,
): Code {
  const { output, props } = body;
  const parts = props.parts();
  // On React 19 even an empty ref would be a prop.
  if (ref)
    parts.push({
      kind: 'spread',
      value: ['(', ref, ' && ', object([output.property('ref', ref)]), ')'],
    });
  const needsCast = output.file.isTypeScript && !props.needsNoCast;
  const entries = (): Code[] => [
    ...(key?.() ? [`key: ${output.string(key() ?? '')}`] : []),
    ...parts.map((part) => props.entry(part)),
  ];
  const asObject = (): Code => {
    const [first] = parts;
    const isOne = entries().length === 1 && first?.kind === 'bag';
    return [isOne ? first.bag.whole : object(entries()), needsCast ? ' as any' : ''];
  };

  if (!output.usesJsx) {
    const type = 'dom' in tag ? output.string(tag.dom) : tag.name;
    return output.statement('return ', call(output.react('createElement'), type, asObject));
  }

  const element = (): Code => {
    const own = needsCast
      ? [['{...(', asObject, ')}']]
      : [...(key?.() ? [`key="${key()}"`] : []), ...parts.map((part) => attribute(body, part))];
    return [output.jsxRuntime(), '<', 'dom' in tag ? tag.dom : tag.name, attributes(own)];
  };
  return () => {
    const isTall = print(element, output.style, '    return ;').includes('\n');
    return output.statement(
      'return ',
      isTall ? { kind: 'align', body: ['(', indent(['\n', element]), '\n)'] } : element,
    );
  };
}
