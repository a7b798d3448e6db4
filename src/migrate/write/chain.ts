import type { NodePath } from '@babel/traverse';
import type { Plan } from '../plan/plan.js';
import type { Chain } from '../read/chains.js';
import { isAnnotated } from '../read/propsUse.js';
import {
  child,
  children,
  rangeOf,
  typeArguments,
  variableName,
  withCasts,
} from '../read/syntax.js';
import { bindingOf } from '../read/values.js';
import { Unsafe } from '../reasons.js';
import { baseOfEnhancer, resultCast, resultProps } from './casts.js';
import { Variable, block, code, join } from './code.js';
import type { Code } from './code.js';
import { placeComments, withLeadingComments } from './comments.js';
import type { Surroundings } from './component.js';
import { copy, copyOperand } from './copy.js';
import { applyForeign, looksLikeHoc, otherCompose } from './foreign.js';
import { Hoists } from './Hoists.js';
import { hoistInPlace } from './hoistStatics.js';
import { Layers } from './layers.js';
import type { Declared } from './layers.js';
import type { Edit, Output } from './Output.js';
import { insertBefore, joinNeighbours, place, removal } from './place.js';
import { componentType } from './propsType.js';
import { subjectOf } from './subject.js';
import { expectedCast } from './types.js';
import { freeName, isComponentName } from './words.js';

interface Rewrite {
  /** What must come before the edit. */
  statements: Code[];
  edit: Edit;
}

/** `const Name = chain` or `export default chain`, which a function declaration can replace. */
function declarationOf({ path }: Chain): (Declared & { statement: NodePath }) | undefined {
  const parent = path.parentPath as NodePath;
  if (parent.isExportDefaultDeclaration()) return { statement: parent, prefix: 'export default ' };
  if (path.key !== 'init') return undefined;
  const id = child(parent, 'id');
  const name = variableName(id) ?? '';
  const declaration = parent.parentPath as NodePath;
  const isExported = declaration.parent.type === 'ExportNamedDeclaration';
  const statement = isExported ? (declaration.parentPath as NodePath) : declaration;
  const isPlain = isComponentName(name) && !isAnnotated(id) && bindingOf(id)?.constant;
  if (!isPlain || !statement.inList || children(declaration, 'declarations').length > 1) return;
  return { statement, name, prefix: isExported ? 'export ' : '' };
}

/** In brackets, unless any expression may stand there. */
function replacing(path: NodePath, value: Code, isPrimary: boolean): Edit {
  const takesAny =
    /^(init|argument|declaration|value|body|consequent|alternate|right)$/.test(String(path.key)) &&
    !/^(Logical|Binary|Unary|Await)/.test(path.parent.type);
  const isBare = isPrimary || takesAny || path.inList || !!path.node.extra?.parenthesized;
  return { ...rangeOf(path), code: isBare ? value : ['(', value, ')'] };
}

function applied(around: Surroundings, plan: Plan): Rewrite {
  const { output, chain } = around;
  const keepsType =
    !chain.compose && chain.links.every(({ name }) => /^(pure|set)/.test(name ?? ''));
  const needsCast =
    output.file.isTypeScript && (!keepsType || expectedCast(output, chain) !== undefined);
  const declared = needsCast ? undefined : declarationOf(chain);
  const layers = new Layers(around, plan, undefined, declared);
  const { statements, result, declaredAt } = layers.build();
  if (!result && declared) {
    const own = statements.splice(declaredAt ?? 0);
    return { statements, edit: { ...rangeOf(declared.statement), code: join(own, '\n') } };
  }
  const cast = needsCast ? resultCast(output, plan, layers) : undefined;
  const isPrimary = !cast || withCasts(chain.path) !== chain.path;
  return { statements, edit: replacing(chain.path, [result ?? '', cast ?? ''], isPrimary) };
}

/** An enhancer that is applied elsewhere stays one: `(Component) => ...`. */
function enhancer(around: Surroundings, plan: Plan): Rewrite {
  const { output, chain } = around;
  const inside = [chain.path, ...plan.declarations].map((path) => output.textOf(path)).join();
  const isFree = (name: string): boolean => !new RegExp(`\\b${name}\\b`).test(inside);
  const name = new Variable(freeName('Component', 'BaseComponent', isFree));
  const { type, generic } = output.file.isTypeScript ? baseOfEnhancer(output, plan) : {};
  const layers = new Layers(around, plan, { tag: { name }, type });
  const { statements, result = '' } = layers.build();

  const expected = output.file.isTypeScript ? expectedCast(output, chain) : undefined;
  const needsCast = output.file.isTypeScript && expected === undefined;
  const cast = needsCast ? resultCast(output, plan, layers) : undefined;
  const returned = [result, cast ?? ''];
  const body =
    statements.length > 0
      ? block([join([...statements, output.statement('return ', returned)], '\n\n')])
      : returned;
  const annotation = output.file.isTypeScript
    ? [': ', componentType(output, type?.code ?? 'any')]
    : '';
  const hoc = code`${generic ? `<${generic} extends object>` : ''}(${name}${annotation}) => ${body}`;
  return {
    statements: [],
    edit: replacing(chain.path, expected ? code`(${hoc})${expected}` : hoc, false),
  };
}

/** The least that frees a `compose` of other HOCs from recompose. */
function recomposed(around: Surroundings, plan: Plan): Rewrite | undefined {
  const { output, chain } = around;
  const { path, links, base, compose } = chain;
  const [first] = links;
  if (!compose || chain.hoistStatics || links.some(({ name }) => name)) return undefined;
  const isSingle = links.length === 1 && !first?.path.isSpreadElement();
  const other = isSingle || links.length === 0 ? undefined : otherCompose(output, chain);
  if (other) {
    const isExpected = expectedCast(output, chain) !== undefined;
    const type = (): Code =>
      isExpected && !base ? 'never' : componentType(output, resultProps(output, plan));
    const cast = base && expectedCast(output, chain);
    if (cast) return undefined;
    const callee = rangeOf(child(compose, 'callee'));
    const typesEnd = typeArguments(compose)
      .map((each) => rangeOf(each.parentPath as NodePath).end)
      .pop();
    return {
      statements: [],
      edit: {
        ...callee,
        end: typesEnd ?? callee.end,
        code: [
          other,
          output.file.isTypeScript ? ['<', isExpected && base ? 'unknown' : type(), '>'] : '',
        ],
      },
    };
  }
  if (base && first && isSingle && !output.file.isTypeScript) {
    return { statements: [], edit: { ...rangeOf(compose), code: copyOperand(output, first.path) } };
  }
  const isCast = withCasts(path) !== path;
  if (base || (output.file.isTypeScript && !(isCast && isSingle))) return undefined;
  if (first && isSingle)
    return {
      statements: [],
      edit: replacing(
        path,
        copy(output, first.path),
        first.path.isCallExpression() || first.path.isIdentifier(),
      ),
    };
  const last = links[links.length - 1];
  if (!last || looksLikeHoc(last)) return undefined;
  // The last function of a `compose` gets every argument.
  const args = output.fresh('args');
  return {
    statements: [],
    edit: replacing(
      path,
      code`(...${args}) => ${applyForeign(around, links, ['...', args])}`,
      false,
    ),
  };
}

/** The edits that turn a chain into hooks. Throws `Unsafe` if there is no place for the new code. */
export function writeChain(output: Output, plan: Plan): Edit[] {
  const { chain, declarations } = plan;
  if (chain.path.findParent((parent) => parent.isDecorator()))
    throw new Unsafe('position', 'It is a decorator.');
  const hoists = new Hoists(output, subjectOf(chain, output.file.name), plan.typing);
  const around = { output, hoists, chain, present: plan.present };

  const hoisting = hoistInPlace(around);
  const { statements, edit } = hoisting
    ? { statements: [], edit: replacing(chain.path, hoisting, false) }
    : (recomposed(around, plan) ?? (chain.base ? applied : enhancer)(around, plan));
  const consts = hoists.finish([statements, edit.code]);
  const isHarmless =
    consts.length === 0 &&
    statements.length === plan.layers.length &&
    plan.layers.every(({ kind }) => kind === 'component');
  const before = [...(consts.length > 0 ? [join(consts, '\n')] : []), ...statements];
  const removed = joinNeighbours(
    output,
    declarations.map((each) => withLeadingComments(output, each)),
  ).map((range) => removal(output, range));
  const edits = [...removed, ...place(output, chain.path, before, edit, isHarmless)];

  const ends = [...chain.links.map(({ path }) => path), ...declarations].map(
    (path) => rangeOf(path).end,
  );
  const starts = declarations.map((path) => rangeOf(path).start);
  const stray = placeComments(output, edits, [...ends, ...starts]).map((comment) => [
    comment,
    '\n',
  ]);
  const statement = chain.path.find((each) => each.isStatement() && each.inList);
  return stray.length > 0 && statement ? [...edits, insertBefore(output, statement, stray)] : edits;
}
