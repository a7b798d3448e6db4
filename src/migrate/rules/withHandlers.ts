import type { NodePath } from '@babel/traverse';
import type { Rule } from '../plan/step.js';
import { isDomEventOf } from '../read/domEvents.js';
import type { Link } from '../read/links.js';
import { soleResult } from '../read/mapper.js';
import { readPropsFunction, withoutAnnotation } from '../read/propsUse.js';
import type { PropsFunction } from '../read/propsUse.js';
import {
  child,
  children,
  isFunction,
  rangeOf,
  subtree,
  valueOf,
  variableName,
} from '../read/syntax.js';
import { takeIn } from '../read/takeIn.js';
import { annotationOf, hasKey, unlessAny } from '../read/types.js';
import { literalKeys, propertyName, resolve } from '../read/values.js';
import type { Body } from '../write/Body.js';
import { call, code } from '../write/code.js';
import type { Code, Variable } from '../write/code.js';
import { copy, copyRange, parameterTypes } from '../write/copy.js';
import { callOn, functionBody, propsFor, thunk } from '../write/functions.js';
import { move } from '../write/move.js';
import type { Output } from '../write/Output.js';
import { otherName } from '../write/results.js';
import { capitalise, uncapitalise } from '../write/words.js';
import { argument, checkKeys, provide, typeArgument, unknownArgument } from './arguments.js';

/** The `(event) => ...` of `(props) => (event) => ...`, if it can stand alone. */
function innerFunction({ movable, use }: PropsFunction): NodePath | undefined {
  const inner = movable && soleResult(movable);
  if (!movable || !inner || !isFunction(inner)) return undefined;
  const outerBody = child(movable, 'body');
  if (outerBody.isBlockStatement() && outerBody.node.body.length > 1) return undefined;
  // What is left of the outer pattern moves inside, where its names must mean the same.
  const moved = use.patterns
    .filter((each) => !each.declaration)
    .flatMap((each) => (each.isWhole ? [each.path] : each.kept));
  const clashes = moved
    .flatMap(subtree)
    .some((path) => inner.scope.hasOwnBinding(variableName(path) ?? ''));
  const hasDefaults = children(inner, 'params')
    .flatMap(subtree)
    .some((path) => path.isAssignmentPattern());
  return clashes || (moved.length > 0 && hasDefaults) ? undefined : inner;
}

function closure(body: Body, creator: PropsFunction, inner: NodePath, hasType: boolean): Code {
  const { output } = body;
  const moved = move(body, creator.path, creator.use, { into: child(inner, 'body') });
  const result = child(inner, 'body');
  if (!hasType && (creator.use.type || body.hoists.typing.isTyped)) {
    moved.edits.push(
      ...parameterTypes(output, inner).filter(({ end }) => end <= rangeOf(result).start),
    );
  }
  const startsBelow = result.node.loc?.start.line !== inner.node.loc?.start.line;
  const isOneLine = result.node.loc?.start.line === result.node.loc?.end.line;
  if (moved.preamble.length === 0 && !(startsBelow && isOneLine))
    return copy(output, inner, moved.edits);
  const { start } = rangeOf(inner);
  const end = (result.node.extra?.parenStart as number | undefined) ?? rangeOf(result).start;
  const head = output.file.text.slice(start, end).replace(/\s+$/, '');
  return [
    copyRange(output, { start, end: start + head.length }, moved.edits),
    ' ',
    functionBody(output, inner, moved),
  ];
}

/** `(...args) => creator(props)(...args)` */
function forwarding(body: Body, creator: Code, fn: PropsFunction, hasType: boolean): Code {
  const { output, hoists, args } = body;
  const handler = hasType ? call(creator, propsFor(body, fn)) : callOn(body, creator, fn);
  const [list, type] = hoists.typing.isTyped
    ? ['unknown[]', '(...args: unknown[]) => unknown']
    : ['any[]', 'any'];
  const callee = output.file.isTypeScript ? code`(${handler} as ${type})` : handler;
  return code`(...${args}${output.typed(': ', list)}) => ${callee}(...${args})`;
}

/** `Handlers['name']`, where the link's type argument has it or the parameters depend on it. */
function handlerType(output: Output, link: Link, name: string, inner: NodePath): Code | undefined {
  const all = unlessAny(link.types[1]);
  const isBare = children(inner, 'params').some((each) => !annotationOf(each));
  if (!all || !(hasKey(all, name) ?? isBare)) return undefined;
  const owner = all.isTSIntersectionType() ? ['(', copy(output, all), ')'] : copy(output, all);
  return code`${owner}[${output.string(name)}]`;
}

function declare(body: Body, name: string, handler: Code, origin: NodePath, type?: Code): Variable {
  const variable = body.variable(name, otherName(name, true));
  variable.isStable = true;
  variable.type = type;
  // React calls the latest function for a DOM event, and cares nothing for its identity.
  const isPlain = (): boolean =>
    !variable.isPassedOn && variable.sites.every((site) => isDomEventOf(site, body.base));
  return body.declare(
    variable,
    () => (isPlain() ? handler : call(body.output.helper('useHandler'), handler)),
    origin,
  );
}

/** The object that holds the creators, where they are not moved out of it one by one. */
function holderOf(body: Body, link: Link, given: NodePath, factory?: PropsFunction): Code {
  const { output, hoists } = body;
  const [props, handlers] = [0, 1].map((index) => typeArgument(output, link, index));
  const result =
    handlers &&
    (link.types[1]?.isTSTypeLiteral() && link.types[1].node.members.length === 0
      ? code`Record<string, (props: ${props ?? 'any'}) => unknown>`
      : code`{ [Name in keyof ${handlers}]: (props: ${props ?? 'any'}) => ${handlers}[Name] }`);
  if (!factory) return hoists.once(`${uncapitalise(hoists.subject)}Handlers`, given, result);
  const type = result && code`(props: ${props ?? 'any'}) => ${result}`;
  const create = thunk(body, factory, { name: `create${hoists.subject}Handlers`, type });
  const creators = body.variable('handlerCreators');
  body.add(
    output.statement('const [', creators, '] = ', call(output.react('useState'), create)),
    link.path,
  );
  return creators;
}

export const withHandlers: Rule = (link) => {
  const declarations: NodePath[] = [];
  const given = takeIn(argument(link, 0), declarations);
  const factory = isFunction(resolve(given)) ? readPropsFunction(given, link.types[0]) : undefined;
  const map = factory?.source ? soleResult(factory.source) : resolve(given);
  const properties = map?.isObjectExpression() ? children(map, 'properties') : undefined;
  const isInPlace = map === given;
  const hasNames =
    map &&
    (literalKeys(map) || (isInPlace && properties?.every((each) => each.isObjectProperty())));
  if (!properties || !hasNames) throw unknownArgument(link, 'handlers');
  const names = properties.map(propertyName);
  checkKeys(link, names);
  const creators = properties.map((property) =>
    withoutAnnotation(readPropsFunction(valueOf(property), link.types[0])),
  );
  const known = names.filter((name): name is string => name !== undefined);

  return {
    kind: 'step',
    link,
    role: 'Handlers',
    uses: [...creators.map(({ use }) => use), ...(factory ? [factory.use] : [])],
    declarations,
    provides: known,
    actions: known,
    isOpen: known.length < names.length,
    hasHooks: true,
    runsCode: !!factory,
    write(body) {
      const { output, hoists } = body;
      // A creator that stays a function takes its types from the object around it.
      const needsHolder =
        link.types.length > 0 && literalKeys(given) && !creators.every(innerFunction);
      const isTakenApart = isInPlace && !needsHolder;
      const holder = isTakenApart ? undefined : holderOf(body, link, given, factory);
      // No handler sees its siblings, so all are written before any becomes a prop.
      const variables = creators.map((creator, index) => {
        const name = names[index] ?? 'handler';
        const inner = holder ? undefined : innerFunction(creator);
        const source = (): Code =>
          holder
            ? output.member(holder, name)
            : hoists.once(`create${capitalise(name)}`, creator.path);
        const type = inner && handlerType(output, link, name, inner);
        const handler = inner
          ? closure(body, creator, inner, !!type)
          : forwarding(body, source(), creator, !!holder && link.types.length > 0);
        return declare(body, name, handler, properties[index] ?? link.path, type);
      });
      properties.forEach((property, index) => {
        provide(
          body,
          { path: child(property, 'key'), text: names[index] },
          variables[index] as Variable,
        );
      });
    },
  };
};
