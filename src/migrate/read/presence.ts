// recompose tells a prop that is missing from one that is `undefined`. Mostly, nothing else can.
import type { NodePath } from '@babel/traverse';
import { soleResult } from './mapper.js';
import type { PropsFunction } from './propsUse.js';
import { child, keyOf } from './syntax.js';

/** The props that are surely truthy when `test` has given `outcome`. */
export function truthyKeys({ source, use }: PropsFunction, outcome: boolean): string[] {
  const keysOf = (path: NodePath, isTrue: boolean): string[] => {
    if (path.isUnaryExpression({ operator: '!' })) return keysOf(child(path, 'argument'), !isTrue);
    if (path.isLogicalExpression({ operator: isTrue ? '&&' : '||' })) {
      return ['left', 'right'].flatMap((side) => keysOf(child(path, side), isTrue));
    }
    return use.reads.flatMap((read) => (isTrue && read.path === path ? [read.key] : []));
  };
  const result = source && soleResult(source);
  return result ? keysOf(result, outcome) : [];
}

const ALWAYS_RUNS =
  /^((Member|Call|New|Object|Array|Binary|Unary)Expression|ObjectProperty|SpreadElement|TemplateLiteral|Variable(Declarator|Declaration)|(Return|Expression|Block)Statement)$/;

/** The props without which the function throws, as it always looks into them or calls them. */
export function neededKeys({ source, use }: PropsFunction): string[] {
  if (!source || !soleResult(source)) return [];
  const alwaysRuns = ({ parentPath: parent }: NodePath): boolean =>
    parent === source || (!!parent && ALWAYS_RUNS.test(parent.type) && alwaysRuns(parent));
  const read = use.reads
    .filter(({ path }) => (path.key === 'object' || path.key === 'callee') && alwaysRuns(path))
    .map(({ key }) => key);
  const takenApart = use.patterns
    .filter(({ declaration }) => !declaration || alwaysRuns(declaration))
    .flatMap(({ kept }) => kept.filter((each) => child(each, 'value').isObjectPattern()))
    .flatMap((each) => keyOf(each) ?? []);
  return [...read, ...takenApart];
}
