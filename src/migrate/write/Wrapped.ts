import type { Link } from '../read/links.js';
import { isAnnotated } from '../read/propsUse.js';
import { children, isFunction, rangeOf } from '../read/syntax.js';
import type { Range } from '../read/syntax.js';
import { Variable, note } from './code.js';
import type { Code } from './code.js';
import type { Surroundings } from './component.js';
import { copy } from './copy.js';
import type { Target } from './element.js';
import { componentType, propsOf } from './propsType.js';
import type { PropsType } from './propsType.js';
import { viewName } from './subject.js';
import { tagFor } from './tags.js';
import type { Tag } from './tags.js';
import { composeTypes } from './types.js';

/** The const that the chain's result is given to. The outermost layer may declare it. */
export interface Declared {
  name?: string;
  /** `export ` or `export default `, if the statement had it. */
  prefix: string;
}

/** The base with the layers that are around it so far. It gets a name only when one is needed. */
export class Wrapped {
  readonly statements: Code[] = [];
  /** Where in `statements` the chain's result is declared, if it is. */
  declaredAt?: number;
  /** It is a function declaration. */
  isFunction = false;
  /** The type of the props that the outermost layer takes, unless they are `any`. */
  type?: PropsType;
  /** Missing while it is the base as the source wrote it. */
  private value?: Code;
  /** Set while `value` is a name. */
  private tag?: Tag;
  private nameHint = '';
  /** The links that `value` applies, whose comments go above its const. */
  private origin?: Range;
  private baseTag?: Tag;

  constructor(
    private readonly around: Surroundings,
    /** The parameter that stands for the base of an enhancer that is applied elsewhere. */
    private readonly parameter?: Target,
    readonly declared?: Declared,
  ) {
    this.baseTag = parameter?.tag;
  }

  get isBase(): boolean {
    return !this.value;
  }

  base(): Tag {
    const { output, hoists, chain } = this.around;
    if (this.baseTag) return this.baseTag;
    const path = chain.base ?? chain.path;
    // A function that is written in place took the types of its parameters from `compose`.
    const { inner } = composeTypes(output, chain);
    const isBare = isFunction(path) && !children(path, 'params').every(isAnnotated);
    const type = inner && isBare ? componentType(output, inner.code) : undefined;
    this.baseTag = tagFor(output, hoists, path, viewName(hoists.subject), type);
    return this.baseTag;
  }

  /** The type of the base's props, if it can be named. */
  baseProps(): PropsType | undefined {
    const { output, chain } = this.around;
    if (!chain.base || !output.file.isTypeScript) return this.parameter?.type;
    const { inner } = composeTypes(output, chain);
    const isNamed = !!this.baseTag || chain.base.isIdentifier();
    return inner ?? (isNamed ? propsOf(output, chain.base, this.base()) : undefined);
  }

  props(): PropsType | undefined {
    return this.isBase ? this.baseProps() : this.type;
  }

  expression(tag?: Tag): Code {
    const { output, chain } = this.around;
    if (tag) return 'dom' in tag ? output.string(tag.dom) : tag.name;
    if (this.value) return this.value;
    return chain.base && !this.baseTag && !chain.hoistStatics
      ? copy(output, chain.base)
      : this.expression(this.base());
  }

  /** Becomes an expression that applies `links` to what it was. */
  become(value: Code, nameHint: string, links: Link[]): void {
    const ranges = links.map(({ path }) => rangeOf(path));
    this.origin = { start: ranges[0]?.start ?? 0, end: ranges[ranges.length - 1]?.end ?? 0 };
    this.value = value;
    this.nameHint = nameHint;
    this.tag = undefined;
    this.isFunction = false;
  }

  /** Becomes what `statement` declares. */
  declare(name: Variable, statement: Code, isResult: boolean): Tag {
    if (isResult) this.declaredAt = this.statements.length;
    this.statements.push(statement);
    this.value = name;
    this.tag = { name };
    return this.tag;
  }

  /** Gives it a name, if it has none. */
  named(isOutermost = false): Tag {
    const { output } = this.around;
    if (!this.value) return this.base();
    if (this.tag) return this.tag;
    const own = isOutermost ? this.declared?.name : undefined;
    const name = own ? new Variable(own) : output.fresh(this.nameHint);
    const prefix = own ? (this.declared?.prefix ?? '') : '';
    const statement = output.statement(prefix, 'const ', name, ' = ', this.value);
    return this.declare(name, this.origin ? note(this.origin, statement) : statement, !!own);
  }
}
