import type { Bag } from './Bag.js';
import { Variable, object } from './code.js';
import type { Code } from './code.js';
import type { Output } from './Output.js';
import { castTo, isSameType } from './propsType.js';
import type { PropsType } from './propsType.js';
import { capitalise, toName } from './words.js';

/** One part of `{ ...props, a, ...b, [c]: d }`. */
export type Layer =
  | { kind: 'value'; key: string; value: Variable }
  /** Without `keys`, it may hold any. */
  | { kind: 'bag'; bag: Bag; keys?: string[] }
  | { kind: 'spread'; value: Code }
  | { kind: 'computed'; key: Code; value: Variable };

function keysOf(layer: Layer): string[] | undefined {
  if (layer.kind === 'value') return [layer.key];
  return layer.kind === 'bag' ? layer.keys : undefined;
}

/** The props at one point of a chain. They become an object only where code needs one. */
export class Props {
  private layers: Layer[];
  /** An object that holds the first `count` layers. */
  private merged?: { bag: Bag; count: number };
  /** The objects that have a type, each with the keys that have been set since. */
  private typed = new Map<Bag, string[]>();

  constructor(
    private readonly output: Output,
    private readonly input: Bag,
    /** They have the types of the source, and are not `any`. */
    private readonly isTyped: boolean,
    /** Declares a const that holds an object. */
    private readonly declare: (name: string, value: (bag: Bag) => Code) => Bag,
  ) {
    this.layers = [{ kind: 'bag', bag: input }];
    this.typed.set(input, []);
  }

  add(layer: Layer): void {
    const keys = keysOf(layer);
    if (!keys) this.typed.clear();
    for (const changed of this.typed.values()) changed.push(...(keys ?? []));

    const from = this.merged?.count ?? 0;
    const hidden = this.layers.findIndex(
      (each, index) =>
        index >= from && each.kind === 'value' && layer.kind === 'value' && each.key === layer.key,
    );
    if (hidden < 0) {
      this.layers.push(layer);
    } else if (this.layers.slice(hidden).every((each) => each.kind === 'value')) {
      this.layers[hidden] = layer;
    } else {
      this.layers.splice(hidden, 1);
      this.layers.push(layer);
    }
  }

  set(key: string, value: Variable): void {
    this.add({ kind: 'value', key, value });
  }

  /** Drops every prop, as `mapProps` does. */
  clear(): void {
    this.layers = [];
    this.merged = undefined;
    this.typed.clear();
  }

  replaceWith(bag: Bag): void {
    this.clear();
    this.add({ kind: 'bag', bag });
  }

  /** The object that gives `key`, or else its value. */
  locate(key: string): Bag | Variable {
    for (const [index, layer] of [...this.layers.entries()].reverse()) {
      if (layer.kind === 'value' && layer.key === key) return layer.value;
      if (layer.kind === 'bag' && (layer.keys?.includes(key) ?? layer.bag === this.input))
        return layer.bag;
      if (keysOf(layer)) continue;
      return this.merged && this.merged.count > index ? this.merged.bag : this.whole();
    }
    const missing = new Variable('undefined');
    missing.isStable = true;
    return missing;
  }

  /** `type` is what the new code takes the prop for, if the type of its object does not say. */
  read(key: string, type?: string): Variable {
    const place = this.locate(key);
    if (place instanceof Variable) return place;
    if (this.isTyped) place.expect(key, type);
    return place.field(key);
  }

  /** Whether the rules of hooks know that the prop never changes. */
  isReactSetter(key: string): boolean {
    const last = this.layers.filter((layer) => keysOf(layer)?.includes(key) ?? true).pop();
    return last?.kind === 'value' && last.value.isReactSetter;
  }

  /** The test of whether there is such a prop, unless that is the same in every render. */
  has(key: string): Code | undefined {
    const place = this.locate(key);
    if (place instanceof Variable) return undefined;
    const isSure = this.layers.some((each) => each.kind === 'bag' && each.keys?.includes(key));
    return isSure ? undefined : [this.output.string(key), ' in ', place.whole];
  }

  /** An object that has at least these props. */
  pick(keys: string[]): Code {
    const [first, ...others] = keys.map((key) => this.locate(key));
    if (first && !(first instanceof Variable) && others.every((each) => each === first))
      return first.whole;
    const entries = keys.map((key) => {
      const value = this.read(key);
      value.isPassedOn = true;
      return this.output.property(key, value);
    });
    return object(entries);
  }

  /** The layers to write, each of which is then seen by others. */
  parts(): Layer[] {
    const { merged, layers } = this;
    const parts: Layer[] = merged
      ? [{ kind: 'bag', bag: merged.bag }, ...layers.slice(merged.count)]
      : [...layers];
    for (const part of parts) {
      if (part.kind === 'value' || part.kind === 'computed') part.value.isPassedOn = true;
    }
    return parts;
  }

  entry(part: Layer): Code {
    if (part.kind === 'value') return this.output.property(part.key, part.value);
    if (part.kind === 'computed') return ['[', part.key, ']: ', part.value];
    return ['...', part.kind === 'bag' ? part.bag.whole : part.value];
  }

  /** Whether TypeScript would check them against what takes them, with no `any` spread in. */
  get lostAny(): boolean {
    const [first] = this.layers;
    const hasInput = !!this.merged || (first?.kind === 'bag' && first.bag === this.input);
    return this.output.file.isTypeScript && !this.isTyped && !hasInput;
  }

  /** The one object that they are, if they are not made of several. */
  sole(): Bag | undefined {
    const [first, ...others] = this.parts();
    return first?.kind === 'bag' && others.length === 0 ? first.bag : undefined;
  }

  /** The props as an expression. */
  toObject(): Code {
    const sole = this.sole();
    // A mapper may have returned `null`.
    const isObject = sole === this.input || sole === this.merged?.bag;
    if (sole && isObject) return sole.whole;
    return [object(this.parts().map((part) => this.entry(part))), this.lostAny ? ' as any' : ''];
  }

  private merge(name?: string): Bag {
    const last = this.parts().pop();
    const topic = last?.kind === 'value' ? toName(last.key).replace(/^set(?=[A-Z])/, '') : '';
    const value = this.toObject();
    return this.declare(name ?? (topic ? `propsWith${capitalise(topic)}` : 'allProps'), (bag) => {
      const type = bag.fullType();
      return [value, !type ? '' : this.isTyped ? castTo(type) : [' as ', type.code]];
    });
  }

  /** The props as a variable. */
  whole(): Bag {
    const sole = this.sole();
    if (sole && (sole === this.input || sole === this.merged?.bag)) return sole;
    const bag = this.merge();
    this.merged = { bag, count: this.layers.length };
    return bag;
  }

  /** The props as a variable of that type. With `keys`, it need only be up to date in those. */
  as(type: PropsType, keys?: string[], name?: string): Bag {
    for (const [bag, changed] of this.typed) {
      const isCurrent = !changed.some((key) => keys?.includes(key) ?? true);
      if (isCurrent && isSameType(this.output, bag.type, type)) return bag;
    }
    const isNew = !this.sole();
    const bag = this.merge(name ?? (isNew ? undefined : 'typedProps'));
    bag.type = type;
    this.typed.set(bag, []);
    if (this.isTyped && isNew) this.merged = { bag, count: this.layers.length };
    return bag;
  }
}
