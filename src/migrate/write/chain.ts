import type { NodePath } from '@babel/traverse';
import type { Plan } from '../plan/plan.js';
import type { Chain } from '../read/chains.js';
import { isAnnotated } from '../read/propsUse.js';
import { child, children, rangeOf, variableName, withCasts } from '../read/syntax.js';
import { bindingOf } from '../read/values.js';
import { Unsafe } from '../reasons.js';
import { baseOfEnhancer, resultCast } from './casts.js';
import { Variable, block, code, join } from './code.js';
import { placeComments, withLeadingComments } from './comments.js';
import type { Surroundings } from './component.js';
import { Hoists } from './Hoists.js';
import { hoistInPlace } from './hoistStatics.js';
import { addLayers } from './layers.js';
import type { Edit, Output } from './Output.js';
import { insertBefore, joinNeighbours, place, removal, replacing } from './place.js';
import type { Rewrite } from './place.js';
import { componentType } from './propsType.js';
import { recomposed } from './recomposed.js';
import { subjectOf } from './subject.js';
import { expectedCast } from './types.js';
import { Wrapped } from './Wrapped.js';
import type { Declared } from './Wrapped.js';
import { freeName, isComponentName } from './words.js';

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

function applied(around: Surroundings, plan: Plan): Rewrite {
  const { output, chain } = around;
  const keepsType =
    !chain.compose && chain.links.every(({ name }) => /^(pure|set)/.test(name ?? ''));
  const needsCast =
    output.file.isTypeScript && (!keepsType || expectedCast(output, chain) !== undefined);
  const declared = needsCast ? undefined : declarationOf(chain);
  const wrapped = new Wrapped(around, undefined, declared);
  const result = addLayers(around, plan, wrapped);
  const { statements, declaredAt } = wrapped;
  if (declared && declaredAt !== undefined) {
    const own = statements.splice(declaredAt);
    return { statements, edit: { ...rangeOf(declared.statement), code: join(own, '\n') } };
  }
  const cast = needsCast ? resultCast(output, plan, wrapped) : undefined;
  const isPrimary = !cast || withCasts(chain.path) !== chain.path;
  return { statements, edit: replacing(chain.path, [result, cast ?? ''], isPrimary) };
}

/** An enhancer that is applied elsewhere stays one: `(Component) => ...`. */
function enhancer(around: Surroundings, plan: Plan): Rewrite {
  const { output, chain } = around;
  const inside = [chain.path, ...plan.declarations].map((path) => output.textOf(path)).join();
  const isFree = (name: string): boolean => !new RegExp(`\\b${name}\\b`).test(inside);
  const name = new Variable(freeName('Component', 'BaseComponent', isFree));
  const { type, generic } = output.file.isTypeScript ? baseOfEnhancer(output, plan) : {};
  const wrapped = new Wrapped(around, { tag: { name }, type });
  const result = addLayers(around, plan, wrapped);
  const { statements } = wrapped;

  const expected = expectedCast(output, chain);
  const needsCast = output.file.isTypeScript && expected === undefined;
  const cast = needsCast ? resultCast(output, plan, wrapped) : undefined;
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

/** The edits that turn a chain into hooks. Throws `Unsafe` if there is no place for the new code. */
export function writeChain(output: Output, plan: Plan): Edit[] {
  const { chain, declarations } = plan;
  if (chain.path.findParent((parent) => parent.isDecorator()))
    throw new Unsafe('position', 'It is a decorator.');
  const hoists = new Hoists(output, subjectOf(chain, output.file.name), plan.typing);
  const around = { output, hoists, chain, present: plan.present };

  const hoisting = hoistInPlace(around);
  const inPlace = hoisting ? replacing(chain.path, hoisting, false) : recomposed(around, plan);
  const { statements, edit } = inPlace
    ? { statements: [], edit: inPlace }
    : (chain.base ? applied : enhancer)(around, plan);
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
