// Builds a chain's components from the base outwards.
import type { Component, Plan } from '../plan/plan.js';
import type { Boundary } from '../plan/step.js';
import type { Link } from '../read/chains.js';
import { isFunction, rangeOf } from '../read/syntax.js';
import type { Range } from '../read/syntax.js';
import { resolve } from '../read/values.js';
import { Variable, call, note } from './code.js';
import type { Code } from './code.js';
import { withLeadingComments } from './comments.js';
import { writeComponent } from './component.js';
import type { Surroundings } from './component.js';
import { copy } from './copy.js';
import type { Target } from './element.js';
import { applyForeign } from './foreign.js';
import { withStatics } from './hoistStatics.js';
import { ANY_OBJECT, componentType, propsOf } from './propsType.js';
import type { PropsType } from './propsType.js';
import { writeStatic } from './statics.js';
import { componentName, viewName } from './subject.js';
import { tagFor } from './tags.js';
import type { Tag } from './tags.js';
import { composeTypes } from './types.js';

/** The const that the chain's result is given to. The outermost layer may declare it. */
export interface Declared {
  name?: string;
  /** `export ` or `export default `, if the statement had it. */
  prefix: string;
}

export interface Built {
  statements: Code[];
  /** The expression for the result, unless a statement has declared it. */
  result?: Code;
  /** Where in `statements` that declaration is. */
  declaredAt?: number;
}

export class Layers {
  readonly statements: Code[] = [];
  private declaredAt?: number;
  /** The component so far, or nothing while it is the base as the source wrote it. */
  private value?: Code;
  /** Set while `value` is a name. */
  private tag?: Tag;
  private nameHint: string;
  /** The links that `value` applies, whose comments go above its const. */
  private origin?: Range;
  private baseTag?: Tag;
  /** `value` is a function declaration. */
  isFunction = false;
  /** The type of the props that `value` takes, unless they are `any`. */
  type?: PropsType;

  constructor(
    private readonly around: Surroundings,
    private readonly plan: Plan,
    /** The parameter that stands for the base of an enhancer that is applied elsewhere. */
    private readonly parameter?: Target,
    private readonly declared?: Declared,
  ) {
    this.nameHint = viewName(around.hoists.subject);
    this.baseTag = parameter?.tag;
  }

  private base(): Tag {
    const { output, hoists, chain } = this.around;
    this.baseTag ??= tagFor(output, hoists, chain.base ?? chain.path, viewName(hoists.subject));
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

  private propsType(): PropsType | undefined {
    return this.value ? this.type : this.baseProps();
  }

  private expression(tag: Tag): Code {
    return 'dom' in tag ? this.around.output.string(tag.dom) : tag.name;
  }

  private current(): Code {
    const { output, chain } = this.around;
    if (this.value) return this.value;
    return chain.base && !this.baseTag && !chain.hoistStatics
      ? copy(output, chain.base)
      : this.expression(this.base());
  }

  private become(value: Code, nameHint: string, links: Link[]): void {
    const ranges = links.map(({ path }) => rangeOf(path));
    this.origin = { start: ranges[0]?.start ?? 0, end: ranges[ranges.length - 1]?.end ?? 0 };
    this.value = value;
    this.nameHint = nameHint;
    this.tag = undefined;
    this.isFunction = false;
  }

  private declare(name: Variable, statement: Code, isResult: boolean): Tag {
    if (isResult) this.declaredAt = this.statements.length;
    this.statements.push(statement);
    this.value = name;
    this.tag = { name };
    return this.tag;
  }

  /** Gives the component so far a name, if it has none. */
  private named(isOutermost = false): Tag {
    const { output } = this.around;
    if (!this.value) return this.base();
    if (this.tag) return this.tag;
    const own = isOutermost ? this.declared?.name : undefined;
    const name = own ? new Variable(own) : output.fresh(this.nameHint);
    const prefix = own ? (this.declared?.prefix ?? '') : '';
    const statement = output.statement(prefix, 'const ', name, ' = ', this.value);
    return this.declare(name, this.origin ? note(this.origin, statement) : statement, !!own);
  }

  private addComponent(component: Component, isOutermost: boolean): void {
    const { output, hoists, chain } = this.around;
    const isBase = !this.value;
    const tag = component.holdsBase ? undefined : this.named();
    // Props that are `any` need no cast, but a type that only `compose` named would be lost.
    const isCast =
      hoists.typing.isTyped || (isBase && chain.base && composeTypes(output, chain).inner);
    const inner = tag && { isBase, tag, type: isCast ? this.propsType() : undefined };
    const name =
      isOutermost && this.declared?.name
        ? new Variable(this.declared.name)
        : componentName(output, this.plan, hoists.title, component, isOutermost);
    const { definition, type } = writeComponent(
      this.around,
      component,
      { name, isOutermost },
      inner,
    );
    this.type = type;

    const isExpression = component.forwardsRef;
    this.isFunction = !isExpression;
    const isResult = isOutermost && !!this.declared && (!!this.declared.name || !isExpression);
    const declaration = isExpression
      ? output.statement('const ', name, ' = ', definition)
      : definition;
    const statement = [isResult ? (this.declared?.prefix ?? '') : '', declaration];
    const source = component.holdsBase && chain.base && resolve(chain.base);
    const origin =
      source &&
      withLeadingComments(
        output,
        source === chain.base ? source : (source.getStatementParent() ?? source),
      );
    this.declare(name, origin ? note(origin, statement) : statement, isResult);
  }

  private addMemo(memo: Boundary & { kind: 'memo' }): void {
    const { output, hoists, chain, present } = this.around;
    const { link, areEqual } = memo;
    const isAnonymous = !this.value && chain.base && isFunction(chain.base);
    const inner =
      isAnonymous || output.file.isTypeScript ? this.expression(this.named()) : this.current();
    this.type = this.propsType();
    const site = { output, hoists, present: present.get(memo) ?? [], type: this.type };
    const test = areEqual ? [areEqual(site)] : [];
    this.become(call(output.react('memo'), inner, ...test), `Pure${hoists.subject}`, [link]);
  }

  private addStatic(layer: Boundary & { kind: 'static' }, isOutermost: boolean): void {
    const component = this.expression(this.named(isOutermost));
    this.statements.push(writeStatic(this.around, layer, component, this.isFunction));
  }

  private addForeign(run: Link[], isOutermost: boolean): void {
    const { output, hoists } = this.around;
    this.type = hoists.typing.isTyped ? ANY_OBJECT : undefined;
    const needsCast = output.file.isTypeScript && !isOutermost;
    const cast = needsCast
      ? [' as unknown as ', componentType(output, this.type?.code ?? 'any')]
      : '';
    const isConnect =
      run.length === 1 && run.every(({ path }) => /^connect\b/.test(output.textOf(path)));
    this.become(
      [applyForeign(this.around, run, this.current()), cast],
      `${isConnect ? 'Connected' : 'Enhanced'}${hoists.subject}`,
      run,
    );
  }

  build(): Built {
    const { chain } = this.around;
    const layers = [...this.plan.layers];
    const isOutermost = (): boolean =>
      !chain.hoistStatics && layers.every(({ kind }) => kind === 'static');
    for (let layer = layers.pop(); layer; layer = layers.pop()) {
      if (layer.kind === 'component') this.addComponent(layer, isOutermost());
      else if (layer.kind === 'memo') this.addMemo(layer);
      else if (layer.kind === 'static') this.addStatic(layer, isOutermost());
      else {
        const run = [layer.link];
        while (layers[layers.length - 1]?.kind === 'foreign')
          run.unshift((layers.pop() as Boundary).link);
        this.addForeign(run, layers.length === 0);
      }
    }
    const result = chain.hoistStatics
      ? withStatics(this.around, this.current(), this.expression(this.base()))
      : this.current();
    const { statements, declaredAt } = this;
    return declaredAt === undefined ? { statements, result } : { statements, declaredAt };
  }
}
