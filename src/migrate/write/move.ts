// Rewrites code that read its props from a parameter to read the variables of a component.
import type { Binding, NodePath } from '@babel/traverse';
import { getBindingIdentifiers } from '@babel/types';
import { mentionsOf } from '../read/propsUse.js';
import type { Pattern, PropsUse } from '../read/propsUse.js';
import { child, isInside, keyOf, rangeOf, variableName } from '../read/syntax.js';
import { bindingOf, hasEffects } from '../read/values.js';
import { Bag } from './Bag.js';
import type { Body } from './Body.js';
import { code, join, markUsed, object } from './code.js';
import type { Code, Variable } from './code.js';
import { copy, parameterTypes, withSpaceAfter } from './copy.js';
import type { Edit } from './Output.js';
import type { Props } from './Props.js';

export interface Moved {
  edits: Edit[];
  /** Statements that do what is left of the parameter's pattern. */
  preamble: Code[];
  /** What each rewritten place now names. */
  variables: Map<NodePath, Variable>;
}

/** The property if `path` is the `a` of `{ a }` or `{ a = 1 }`. */
function shorthandOf(path: NodePath): NodePath | undefined {
  const value =
    path.key === 'left' && path.parentPath?.isAssignmentPattern() ? path.parentPath : path;
  return value.parentPath?.isObjectProperty({ shorthand: true }) ? value.parentPath : undefined;
}

class Mover implements Moved {
  readonly edits: Edit[] = [];
  readonly preamble: Code[] = [];
  readonly variables = new Map<NodePath, Variable>();
  private readonly kept: NodePath[];

  constructor(
    private readonly body: Body,
    private readonly props: Props,
    use: PropsUse,
    /** The function whose own variables become the component's. */
    private readonly spliced?: NodePath,
  ) {
    this.kept = use.patterns.flatMap((pattern) => pattern.kept);
  }

  replace(path: NodePath, variable: Variable): void {
    variable.sites.push(path);
    this.variables.set(path, variable);
    const shorthand = shorthandOf(path);
    const needsKey = shorthand && !this.kept.includes(shorthand);
    const { output } = this.body;
    const name = variableName(path) ?? '';
    this.edits.push({
      ...rangeOf(path),
      code: needsKey ? output.property(name, variable) : variable,
      value: variable,
    });
  }

  adopt(binding: Binding): void {
    const { name } = binding.identifier;
    const variable = this.body.variable(name, `${name}Value`);
    variable.position = binding.identifier.start ?? Infinity;
    this.body.absorbed.add(binding);
    for (const path of mentionsOf(binding)) this.replace(path, variable);
  }

  private copy(path: NodePath): Code {
    return () => copy(this.body.output, path, this.edits);
  }

  private property(property: NodePath): Code {
    const key = keyOf(property) ?? '';
    const value = child(property, 'value');
    const target = value.isAssignmentPattern() ? child(value, 'left') : value;
    return () => {
      const name = this.variables.get(target)?.name ?? variableName(target);
      return [name === key ? '' : `${this.body.output.key(key)}: `, this.copy(value)];
    };
  }

  /** Adds it to the pattern of its object, if it is no less safe to evaluate there. */
  private joins(bag: Bag, property: NodePath): boolean {
    const inside = [...this.variables].filter(([path]) => isInside(path, property));
    const declared = inside.filter(([path]) => path.isBindingIdentifier()).map(([, each]) => each);
    const readsOthers = inside.length > declared.length;
    if (!this.spliced || !bag.isDeclared || this.body.hasExit || readsOthers) return false;
    if (!this.isConstant(property) || declared.length === 0) return false;
    if (hasEffects(property)) markUsed(declared);
    bag.extras.push({ code: this.property(property), variables: declared });
    return true;
  }

  private isConstant(pattern: NodePath): boolean {
    return Object.keys(getBindingIdentifiers(pattern.node)).every(
      (name) => pattern.scope.getBinding(name)?.constant,
    );
  }

  /** The statements that bind what a pattern still has to. */
  unpack({ path, kept, isWhole, declaration }: Pattern, sites: NodePath[]): Code[] {
    const { props } = this;
    const { output } = this.body;
    const declare = (target: Code, value: Code, source: Variable): Code => {
      source.sites.push(path, ...sites);
      source.isPassedOn = true;
      return output.statement(this.isConstant(path) ? 'const ' : 'let ', target, ' = ', value);
    };
    if (isWhole) {
      const { whole } = props.whole();
      return [declare(this.copy(path), whole, whole)];
    }

    const lines: Code[] = [];
    let open: { bag: Bag; items: Code[] } | undefined;
    for (const property of kept) {
      const place = props.locate(keyOf(property) ?? '');
      const value = child(property, 'value');
      if (!(place instanceof Bag)) {
        open = undefined;
        const hasDefault = value.isAssignmentPattern();
        const given = hasDefault
          ? code`${place} === undefined ? ${this.copy(child(value, 'right'))} : ${place}`
          : place;
        lines.push(declare(this.copy(hasDefault ? child(value, 'left') : value), given, place));
      } else if (declaration || !this.joins(place, property)) {
        if (open?.bag !== place) {
          open = { bag: place, items: [] };
          lines.push(declare(object(open.items), place.whole, place.whole));
        }
        open.items.push(this.property(property));
      }
    }
    return lines;
  }
}

interface Options {
  /** The function's statements go into the component itself. */
  isSpliced?: boolean;
  /** The code before which the preamble goes, if that is not the function's own body. */
  into?: NodePath;
}

export function move(body: Body, fn: NodePath, use: PropsUse, options: Options = {}): Moved {
  const { output, hoists } = body;
  const props = body.propsOf(use);
  const mover = new Mover(body, props, use, options.isSpliced ? fn : undefined);
  for (const binding of use.aliases) body.absorbed.add(binding);

  for (const { key, path } of use.reads) {
    const variable = props.read(key);
    if (variableName(path)) variable.isNamed = true;
    if (options.isSpliced)
      variable.position = bindingOf(path)?.identifier.start ?? variable.position;
    mover.replace(path, variable);
  }
  for (const path of use.whole) mover.replace(path, props.whole().whole);
  if (options.isSpliced) {
    const own = Object.values(fn.scope.bindings).filter(({ kind }) => (kind as string) !== 'local');
    for (const binding of own) if (!use.aliases.includes(binding)) mover.adopt(binding);
  }

  for (const pattern of use.patterns) {
    const lines = mover.unpack(pattern, options.into ? [options.into] : []);
    if (!pattern.declaration) {
      mover.preamble.push(...lines);
      continue;
    }
    const range = rangeOf(pattern.declaration);
    const replaced = lines.length > 0 ? range : withSpaceAfter(output, range);
    mover.edits.push({ ...replaced, code: join(lines, '\n') });
  }
  if (!use.type && !hoists.typing.isTyped) mover.edits.push(...parameterTypes(output, fn));
  return mover;
}
