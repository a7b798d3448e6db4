// Builds a chain's components from the base outwards.
import type { Component, Plan } from '../plan/plan.js';
import type { Boundary } from '../plan/step.js';
import type { Link } from '../read/chains.js';
import { isFunction, rangeOf, variableName } from '../read/syntax.js';
import type { Range } from '../read/syntax.js';
import { resolve } from '../read/values.js';
import { Variable, call, code, note, object } from './code.js';
import type { Code } from './code.js';
import { writeComponent } from './component.js';
import type { Surroundings } from './component.js';
import { copy } from './copy.js';
import type { Tag } from './element.js';
import { applyForeign } from './foreign.js';
import { withStatics } from './hoistStatics.js';
import { displayNameOf, roleName, viewName } from './subject.js';
import { tagFor } from './tags.js';
import { composeTypes } from './types.js';
import { isWord } from './words.js';
import { withLeadingComments } from './comments.js';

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
  private isFunctionDeclared = false;

  constructor(
    private readonly around: Surroundings,
    private readonly plan: Plan,
    /** The parameter that stands for the base of an enhancer that is applied elsewhere. */
    parameter?: Variable,
    private readonly declared?: Declared,
  ) {
    this.nameHint = viewName(around.hoists.subject);
    this.baseTag = parameter && { name: parameter };
  }

  private base(): Tag {
    const { output, hoists, chain } = this.around;
    this.baseTag ??= tagFor(output, hoists, chain.base ?? chain.path, viewName(hoists.subject));
    return this.baseTag;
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
    this.isFunctionDeclared = false;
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

  private componentName(component: Component, isOutermost: boolean): Variable {
    const { output, hoists, chain } = this.around;
    if (isOutermost && this.declared?.name) return new Variable(this.declared.name);
    const baseName = component.holdsBase && chain.base && variableName(chain.base);
    if (baseName && /^[A-Z]/.test(baseName)) return new Variable(baseName);
    const hasSiblings = this.plan.layers.filter(({ kind }) => kind === 'component').length > 1;
    const isNamedAfterChain =
      component.holdsBase ||
      (chain.base ? isOutermost && !!displayNameOf(chain) : isOutermost || !hasSiblings);
    const role = roleName(hoists.title, component, hasSiblings);
    return output.fresh(isNamedAfterChain ? hoists.title : role, role);
  }

  private addComponent(component: Component, isOutermost: boolean): void {
    const { output, chain } = this.around;
    const propsType = this.value || !chain.base ? undefined : composeTypes(output, chain).inner;
    const inner = component.holdsBase
      ? undefined
      : { isBase: !this.value, tag: this.named(), propsType };
    const name = this.componentName(component, isOutermost);
    const definition = writeComponent(this.around, component, name, inner);

    const isExpression = component.forwardsRef;
    this.isFunctionDeclared = !isExpression;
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
    const test = areEqual ? [areEqual(output, hoists, present.get(memo) ?? [])] : [];
    this.become(call(output.react('memo'), inner, ...test), `Pure${hoists.subject}`, [link]);
  }

  private addStatic(
    { link, name, value }: Boundary & { kind: 'static' },
    isOutermost: boolean,
  ): void {
    const { output, hoists, chain } = this.around;
    const component = this.expression(this.named(isOutermost));
    const given = (path: typeof value, hint: string): Code =>
      chain.base ? copy(output, path) : hoists.once(hint, path);
    const key =
      name === undefined ? code`[${given(link.args[0] ?? value, 'staticName')}]` : output.key(name);
    const assigned = given(value, name ?? 'staticValue');
    const target = name === undefined ? [component, key] : output.member(component, name);
    // TypeScript lets only a declared function take new properties.
    const line =
      output.file.isTypeScript && !(this.isFunctionDeclared && name !== undefined && isWord(name))
        ? call('Object.assign', component, object([[key, ': ', assigned]]))
        : [target, ' = ', assigned];
    this.statements.push(note(rangeOf(link.path), output.statement(line)));
  }

  private addForeign(run: Link[]): void {
    const { output, hoists } = this.around;
    const isConnect =
      run.length === 1 && run.every(({ path }) => /^connect\b/.test(output.textOf(path)));
    this.become(
      applyForeign(this.around, run, this.current()),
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
        this.addForeign(run);
      }
    }
    const result = chain.hoistStatics
      ? withStatics(this.around, this.current(), this.expression(this.base()))
      : this.current();
    const { statements, declaredAt } = this;
    return declaredAt === undefined ? { statements, result } : { statements, declaredAt };
  }
}
