import { Variable, markUsed, object } from './code.js';
import type { Code } from './code.js';
import type { Output } from './Output.js';
import { ANY_OBJECT, operand, surelyHas } from './propsType.js';
import type { PropsType } from './propsType.js';
import { capitalise, toName } from './words.js';

/** A property of a pattern that is written as the source had it, such as `size = 1`. */
export interface Extra {
  code: Code;
  variables: Variable[];
}

/** An object of props, such as `props` or `state`. It is taken apart only as far as is needed. */
export class Bag {
  readonly fields = new Map<string, Variable>();
  readonly extras: Extra[] = [];
  /** The type that it is given, in TypeScript. */
  type?: PropsType;
  /** By key, the props that the new code reads though `type` may lack them. */
  private readonly expected = new Map<string, string>();

  /** `isDeclared` is false for an object from outside the component, which has no pattern. */
  constructor(
    private readonly output: Output,
    readonly whole: Variable,
    readonly isDeclared = true,
  ) {}

  field(key: string): Variable {
    let field = this.fields.get(key);
    if (!field) {
      const name = toName(key);
      field = new Variable(name, /^[A-Z]/.test(name) ? `Own${name}` : `own${capitalise(name)}`);
      if (!this.isDeclared) field.standIn = this.output.member(this.whole, key);
      this.fields.set(key, field);
    }
    return field;
  }

  expect(key: string, type = 'unknown'): void {
    if (type !== 'unknown' || !(surelyHas(this.type, key) || this.expected.has(key))) {
      this.expected.set(key, type);
    }
  }

  /** `type`, with the props that are expected of it. */
  fullType(): PropsType | undefined {
    const { output, type } = this;
    if (this.expected.size === 0) return type;
    const more = [...this.expected].map(([key, value]) => `${output.key(key)}?: ${value}`);
    const literal = ['{', output.style.padding, more.join('; '), output.style.padding, '}'];
    const isKnown = type && type !== ANY_OBJECT;
    return { code: isKnown ? [operand(type), ' & ', literal] : literal, path: type?.path };
  }

  private liveExtras(): Extra[] {
    return this.extras.filter((extra) => extra.variables.some((each) => each.isUsed));
  }

  /** Call it when every use is known. Chooses between `a` and `props.a` for each field. */
  settle(prefersPattern: boolean): void {
    markUsed(this.liveExtras().map((extra) => extra.code));
    const used = [...this.fields].filter(([, field]) => field.isUsed);
    const hasNames = used.some(([, field]) => field.isNamed) || this.liveExtras().length > 0;
    if (!this.whole.isUsed && (hasNames || prefersPattern)) return;
    for (const [key, field] of used) {
      this.whole.sites.push(...field.sites);
      this.whole.isUsed = true;
      if (!field.isNamed) field.standIn = this.output.member(this.whole, key);
    }
  }

  private entries(): Code[] {
    const fields = [...this.fields]
      .filter(([, field]) => field.isUsed && !field.standIn)
      .map(([key, field]) => ({ code: this.output.property(key, field), variables: [field] }));
    const position = ({ variables }: Extra): number =>
      Math.min(Number.MAX_SAFE_INTEGER, ...variables.map((each) => each.position));
    return [...fields, ...this.liveExtras()]
      .sort((a, b) => position(a) - position(b))
      .map((each) => each.code);
  }

  get isUsed(): boolean {
    return this.whole.isUsed || this.entries().length > 0;
  }

  /** What receives the object: a name, a pattern or nothing. */
  target(): Code {
    if (this.whole.isUsed) return this.whole;
    return this.isUsed ? object(this.entries()) : '';
  }

  /** The line that takes the object apart, if `target` has not. */
  unpacking(): Code[] {
    const entries = this.entries();
    if (!this.whole.isUsed || entries.length === 0) return [];
    return [this.output.statement('const ', object(entries), ' = ', this.whole)];
  }
}
