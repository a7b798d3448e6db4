import type { NodePath } from '@babel/traverse';
import type { MemoSite, Rule } from '../plan/step.js';
import { soleResult } from '../read/mapper.js';
import { child, children, isFunction, keyOf, subtree, variableName } from '../read/syntax.js';
import { parameterType } from '../read/types.js';
import { resolve, stringsOf } from '../read/values.js';
import { Unsafe } from '../reasons.js';
import { align, call, code, indent, join } from '../write/code.js';
import type { Code } from '../write/code.js';
import { uncapitalise } from '../write/words.js';
import { declaredType, isSameType, surelyHas } from '../write/propsType.js';
import { argument, testType } from './arguments.js';

function comparison({ output, hoists }: MemoSite, result: Code): Code {
  const type = hoists.typing.isTyped ? '' : output.typed(': any');
  return code`(previous${type}, next${type}) =>${result}`;
}

/** `a && b` after an arrow, a line each. */
const all = (tests: Code[]): Code =>
  tests.length > 1 ? align(indent(['\n', join(tests, ' &&\n')])) : [' ', tests];

export const pure: Rule = (link) => ({ kind: 'memo', link, uses: [] });

export const onlyUpdateForKeys: Rule = (link) => {
  const list = argument(link, 0);
  const keys = stringsOf(list);
  return {
    kind: 'memo',
    link,
    uses: [],
    areEqual(site) {
      const { output, hoists, present, type } = site;
      const { isTyped } = hoists.typing;
      // A prop that goes from missing to `undefined` has changed, and lets the others through.
      const mayBeMissing = !keys?.every((key) => present.includes(key));
      const same = (key: string, read: (props: string) => Code): Code[] => [
        code`Object.is(${read('previous')}, ${read('next')})`,
        ...(mayBeMissing ? [`(${key} in previous) === (${key} in next)`] : []),
      ];
      if (keys?.length === 0) return '() => true';
      if (keys && keys.length <= (mayBeMissing ? 1 : 2)) {
        const tests = keys.flatMap((key) =>
          same(output.string(key), (props) =>
            isTyped && !surelyHas(type, key)
              ? `Reflect.get(${props}, ${output.string(key)})`
              : output.member(props, key),
          ),
        );
        return comparison(site, all(tests));
      }
      const name = hoists.once(`${uncapitalise(hoists.subject)}Keys`, list);
      const test = all(
        same('key', (props) => (isTyped ? `Reflect.get(${props}, key)` : `${props}[key]`)),
      );
      return comparison(site, [
        ' ',
        call([name, '.every'], code`(key${output.typed(': string')}) =>${test}`),
      ]);
    },
  };
};

/** The tokens of an expression, with the props that it reads from as a blank. */
function shape(path: NodePath, own: string, other: string): string | undefined {
  const names = subtree(path).map(variableName);
  if (!names.includes(own) || names.includes(other)) return undefined;
  const tokens = subtree(path).map(({ node }, index) => {
    const { name, value, operator } = node as { name?: string; value?: unknown; operator?: string };
    return names[index] === own
      ? ''
      : [node.type, name, operator, typeof value === 'object' ? '' : value];
  });
  return JSON.stringify(tokens);
}

/** Whether a test only asks if something differs between its two arguments. */
function asksForDifference(test: NodePath, first: string, second: string): boolean {
  const mirror = (a?: NodePath, b?: NodePath): boolean =>
    !!a &&
    !!b &&
    [
      [first, second],
      [second, first],
    ].some(([x = '', y = '']) => {
      const left = shape(a, x, y);
      return left !== undefined && left === shape(b, y, x);
    });
  if (test.isBooleanLiteral()) return true;
  if (test.isLogicalExpression({ operator: '||' })) {
    return ['left', 'right'].every((side) => asksForDifference(child(test, side), first, second));
  }
  if (test.isBinaryExpression({ operator: '!==' }))
    return mirror(child(test, 'left'), child(test, 'right'));
  const negated = test.isUnaryExpression({ operator: '!' }) ? child(test, 'argument') : undefined;
  if (!negated?.isCallExpression()) return false;
  const callee = child(negated, 'callee');
  const [a, b] = children(negated, 'arguments');
  return (
    /^(isEqual|equals|shallowEqual|deepEqual|is)$/.test(
      variableName(callee) ?? keyOf(callee) ?? '',
    ) && mirror(a, b)
  );
}

/** `memo` compares with the props last rendered, and recompose with those last received. */
export const shouldUpdate: Rule = (link) => {
  const given = argument(link, 0);
  const fn = resolve(given);
  const test = isFunction(fn) ? soleResult(fn) : undefined;
  const [first = '', second = ''] = test ? children(fn, 'params').map(variableName) : [];
  if (!test || !asksForDifference(test, first, second)) {
    throw new Unsafe(
      'history-dependent-test',
      'The test of shouldUpdate may do more than look for a difference.',
    );
  }
  return {
    kind: 'memo',
    link,
    uses: [],
    areEqual(site) {
      const { output, hoists, type } = site;
      if (test.isBooleanLiteral()) return `() => ${!test.node.value}`;
      const callee = hoists.once(`shouldUpdate${hoists.subject}`, given, testType(output, link, 0));
      const own = link.types[0] ?? parameterType(fn);
      const fits =
        !hoists.typing.isTyped || isSameType(output, type, own && declaredType(output, own));
      const cast = fits ? '' : ' as never';
      return comparison(site, [' !', call(callee, `previous${cast}`, `next${cast}`)]);
    },
  };
};
