import type { Binding, NodePath } from '@babel/traverse';
import { keysRead, usesWhole } from '../read/propsUse.js';
import type { PropsUse } from '../read/propsUse.js';
import { rangeOf } from '../read/syntax.js';
import { Bag } from './Bag.js';
import { Variable, join, markUsed, note } from './code.js';
import type { Code } from './code.js';
import type { Hoists } from './Hoists.js';
import type { Output } from './Output.js';
import { Props } from './Props.js';
import { declaredType } from './propsType.js';
import { toName } from './words.js';

export interface Statement {
  origin?: NodePath;
  /** Its lines, or none if it is dead. Called once every later use is known. */
  lines: () => Code[];
  /** Called just before that. */
  settle?: () => void;
  /** A state whose setter may be given a callback. */
  takesCallbacks?: boolean;
}

/** The body of one component, which the rules fill in link by link. */
export class Body {
  readonly statements: Statement[] = [];
  readonly variables: Variable[] = [];
  readonly bags: Bag[] = [];
  /** The source's variables that are gone, or have become variables of the component. */
  readonly absorbed = new Set<Binding>();
  /** The components that it may render, as the source names them. */
  readonly tags: string[] = [];
  /** It renders a base that is given later, which could be any of those. */
  rendersAnyBase = false;
  readonly input: Bag;
  readonly props: Props;
  /** An early return has been written, so later code may rely on its test. */
  hasExit = false;
  /** The function of the base, once its code has been written here. */
  base?: NodePath;
  /** The rest parameter of its handlers, which must hide nothing that they use. */
  readonly args: Variable;

  constructor(
    readonly output: Output,
    readonly hoists: Hoists,
    /** The `ref` of a component that forwards it. */
    readonly ref?: Variable,
  ) {
    if (ref) this.variables.push(ref);
    this.args = this.variable('args');
    this.input = this.bag('props', 'ownProps');
    this.props = new Props(output, this.input, hoists.typing.isTyped, this.declareProps);
  }

  private readonly declareProps = (name: string, value: (bag: Bag) => Code): Bag => {
    const bag = this.bag(name);
    return this.declareBag(bag, () => value(bag));
  };

  /** The props for code that moves here, with the type that they had where it stood. */
  propsOf(use: PropsUse): Props {
    if (!use.type || (!usesWhole(use) && keysRead(use).length === 0)) return this.props;
    const keys = usesWhole(use) ? undefined : keysRead(use);
    const bag = this.props.as(declaredType(this.output, use.type), keys);
    return new Props(this.output, bag, false, this.declareProps);
  }

  variable(name: string, alternative = name): Variable {
    const variable = new Variable(toName(name), toName(alternative));
    this.variables.push(variable);
    return variable;
  }

  bag(name: string, alternative = name): Bag {
    const bag = new Bag(this.output, this.variable(name, alternative));
    this.bags.push(bag);
    return bag;
  }

  /** Adds code that always stays. */
  add(line: Code, origin?: NodePath): void {
    this.statements.push({ origin, lines: () => [line] });
  }

  /** `const variable = value`. If nothing uses it, it goes, or leaves just the work that it `mustRun`. */
  declare(variable: Variable, value: Code, origin?: NodePath, mustRun = false): Variable {
    const { output } = this;
    const type = variable.type ? [': ', variable.type] : '';
    const lines = (): Code[] => {
      if (variable.standIn) return [];
      if (variable.isUsed) return [output.statement('const ', variable, type, ' = ', value)];
      return mustRun ? [this.effect(value, origin)] : [];
    };
    this.statements.push({ origin, lines });
    return variable;
  }

  declareBag(bag: Bag, value: Code, origin?: NodePath, mustRun = false): Bag {
    const lines = (): Code[] => {
      if (!bag.isUsed) return mustRun ? [this.effect(value, origin)] : [];
      return [this.output.statement('const ', bag.target(), ' = ', value), ...bag.unpacking()];
    };
    this.statements.push({ origin, lines, settle: () => bag.settle(true) });
    return bag;
  }

  /** An expression as a statement. `void` keeps a bracket from joining the line above. */
  private effect(value: Code, origin?: NodePath): Code {
    const source = origin?.isObjectProperty() ? (origin.get('value') as NodePath) : undefined;
    const startsWithName =
      !source || /^[\w$]/.test(this.output.file.text.charAt(rangeOf(source).start));
    return this.output.statement(startsWithName ? value : ['void (', value, ')']);
  }

  /** Drops what is dead, from the last statement up, and returns the others. */
  finish(): Code[] {
    const live: Code[] = [];
    for (const { origin, lines, settle } of [...this.statements].reverse()) {
      settle?.();
      if (lines().length === 0) continue;
      const text = (): Code => join(lines(), '\n');
      markUsed(text);
      live.unshift(origin ? note(rangeOf(origin), text) : text);
    }
    this.input.settle(false);
    return live;
  }
}
