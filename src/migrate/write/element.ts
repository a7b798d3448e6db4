import type { Body } from './Body.js';
import { attributes, call, indent, object } from './code.js';
import type { Code } from './code.js';
import type { Layer } from './Props.js';
import { print } from './print.js';
import { ANY_OBJECT, castTo, elementType, isSameType, mayNotSpread } from './propsType.js';
import type { PropsType } from './propsType.js';
import type { Tag } from './tags.js';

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

/** The `children`, if no later part could replace them. */
function childrenAmong(parts: Layer[]): (Layer & { kind: 'value' }) | undefined {
  const last = parts.filter((part) => part.kind !== 'value' || part.key === 'children').pop();
  return last?.kind === 'value' ? last : undefined;
}

export interface Target {
  tag: Tag;
  /** The type of its props, where they must be cast to that. */
  type?: PropsType;
  /** Tells the element from another of the same type. */
  key?: () => string | undefined;
}

/** `return <Tag {...props} />` */
export function returnElement(body: Body, { tag, type: given, key }: Target): Code {
  const { output, props } = body;
  const type = given && elementType(output, given);
  const parts = props.parts();
  const isOfType =
    isSameType(output, props.sole()?.type, type) || (type === ANY_OBJECT && props.sole());
  const cast = type ? (isOfType ? '' : castTo(type)) : props.lostAny ? ' as any' : '';
  const entries = (): Code[] => [
    ...(key?.() ? [`key: ${output.string(key() ?? '')}`] : []),
    ...parts.map((part) => props.entry(part)),
  ];
  const asObject = (): Code => {
    const [first] = parts;
    const isOne = entries().length === 1 && first?.kind === 'bag';
    return [isOne ? first.bag.whole : object(entries()), cast];
  };

  if (!output.usesJsx || (type && mayNotSpread(output, type))) {
    const element = 'dom' in tag ? output.string(tag.dom) : tag.name;
    return output.statement('return ', call(output.react('createElement'), element, asObject));
  }

  const name = 'dom' in tag ? tag.dom : tag.name;
  const content = cast ? undefined : childrenAmong(parts);
  const element = (): Code => {
    const others = parts.filter((part) => part !== content).map((part) => attribute(body, part));
    const own = cast
      ? [['{...(', asObject, ')}']]
      : [...(key?.() ? [`key="${key()}"`] : []), ...others];
    const rest = content
      ? [attributes(own, '>'), '{', content.value, '}</', name, '>']
      : attributes(own);
    return [output.jsxRuntime(), '<', name, rest];
  };
  return () => {
    const isTall = print(element, output.style, '    return ;').includes('\n');
    return output.statement(
      'return ',
      isTall ? { kind: 'align', body: ['(', indent(['\n', element]), '\n)'] } : element,
    );
  };
}
