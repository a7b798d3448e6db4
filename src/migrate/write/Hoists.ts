import type { NodePath } from '@babel/traverse';
import { isFunction, rangeOf, subtree, uncast, withCasts } from '../read/syntax.js';
import { hasEffects, isFixed } from '../read/values.js';
import type { Typing } from '../types.js';
import { markUsed, note } from './code.js';
import type { Code, Variable } from './code.js';
import { copyOperand, copyValue, parameterTypes } from './copy.js';
import type { Output } from './Output.js';
import { toName } from './words.js';

interface Hoist {
  path: NodePath;
  variable: Variable;
  line: Code;
}

/** TypeScript infers no type for `[]` or `null` in a const, where in an argument it needed none. */
export const hasUntypedPart = (path: NodePath): boolean =>
  (path.isArrayExpression() || path.isObjectExpression()) &&
  subtree(path).some(
    (each) =>
      each.getFunctionParent() === path.getFunctionParent() &&
      withCasts(each) === each &&
      (each.isNullLiteral() || (each.isArrayExpression() && each.node.elements.length === 0)),
  );

/** The arguments of a chain that were evaluated once, and so must stay outside its components. */
export class Hoists {
  private readonly all: Hoist[] = [];

  constructor(
    private readonly output: Output,
    /** What the chain is called, such as `Report` or `WithUser`. */
    readonly title: string,
    readonly typing: Typing,
  ) {}

  /** What new names start from: `Report`, or `User`. */
  get subject(): string {
    return this.title.replace(/^With(?=[A-Z])/, '');
  }

  private looseType(path: NodePath): string | undefined {
    if (!hasUntypedPart(path)) return undefined;
    if (!this.typing.isTyped) return 'any';
    if (path.isArrayExpression()) return 'unknown[]';
    return this.typing.isInferred ? undefined : 'Record<string, unknown>';
  }

  /** Gives `path` a const. With a `type`, its parameters take theirs from that. */
  add(name: string, path: NodePath, type?: Code): Variable {
    const { output } = this;
    const variable = output.fresh(toName(name));
    const takesTypes = !type && subtree(path).some(isFunction);
    const value = copyValue(output, path, takesTypes ? parameterTypes(output, path) : []);
    const annotation = type ?? this.looseType(path);
    const line = output.statement(
      'const ',
      variable,
      annotation ? output.typed(': ', annotation) : '',
      ' = ',
      value,
    );
    this.all.push({ path, variable, line });
    return variable;
  }

  /** `path` itself if it is the same whenever it is evaluated, and a const otherwise. */
  once(name: string, path: NodePath, type?: Code): Code {
    if (!isFixed(path)) return this.add(name, path, type);
    const { output } = this;
    return uncast(path).isIdentifier() ? copyOperand(output, path) : copyValue(output, path);
  }

  /** The consts that `user` needs or that do something, in the order of the source. */
  finish(user: Code): Code[] {
    markUsed(user);
    return this.all
      .filter(({ path, variable }) => variable.isUsed || hasEffects(path))
      .sort((a, b) => rangeOf(a.path).start - rangeOf(b.path).start)
      .map(({ path, line }) => note(rangeOf(path), line));
  }
}
