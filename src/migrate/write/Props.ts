import type { Bag } from './Bag.js';
import { Variable, object } from './code.js';
import type { Code } from './code.js';
import type { Output } from './Output.js';
import { capitalise, toName } from './words.js';

/** One part of `{ ...props, a, ...b, [c]: d }`. */
export type Layer =
  | { kind: 'value'; key: string; value: Variable }
  /** Without `keys`, it may hold any. */
  | { kind: 'bag'; bag: Bag; keys?: string[] }
  | { kind: 'spread'; value: Code }
  | { kind: 'computed'; key: Code; value: Variable };

const isOpen = (layer: Layer): boolean =>
  layer.kind !== 'value' && !(layer.kind === 'bag' && layer.keys);

/** The props at one point of a chain. They become an object only where code needs one. */
export class Props {
  private layers: Layer[];
  /** An object that holds the first `count` layers. */
  private merged?: { bag: Bag; count: number };

  constructor(
    private readonly output: Output,
    private trusted: Bag,
    /** Declares a const that holds an object. */
    private readonly declare: (name: string, value: Code) => Bag,
  ) {
    this.layers = [{ kind: 'bag', bag: trusted }];
  }

  add(layer: Layer): void {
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
  }

  /** The object that gives `key`, or else its value. */
  locate(key: string): Bag | Variable {
    for (const [index, layer] of [...this.layers.entries()].reverse()) {
      if (layer.kind === 'value' && layer.key === key) return layer.value;
      if (layer.kind === 'bag' && (layer.keys?.includes(key) ?? layer.bag === this.trusted))
        return layer.bag;
      if (!isOpen(layer)) continue;
      return this.merged && this.merged.count > index ? this.merged.bag : this.whole();
    }
    const missing = new Variable('undefined');
    missing.isStable = true;
    return missing;
  }

  read(key: string): Variable {
    const place = this.locate(key);
    return place instanceof Variable ? place : place.field(key);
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

  /** Makes `bag` all the props. Its type is one that the base is known to take. */
  replaceWith(bag: Bag): void {
    this.clear();
    this.add({ kind: 'bag', bag });
    this.trusted = bag;
  }

  /** Whether TypeScript lets them pass, as it does whatever has the `any` of the input spread in. */
  get needsNoCast(): boolean {
    const [first] = this.layers;
    return !!this.merged || (first?.kind === 'bag' && first.bag === this.trusted);
  }

  /** The props as an expression. */
  toObject(): Code {
    const parts = this.parts();
    const [first] = parts;
    if (parts.length === 1 && first?.kind === 'bag' && this.needsNoCast) return first.bag.whole;
    return [
      object(parts.map((part) => this.entry(part))),
      this.needsNoCast ? '' : this.output.typed(' as any'),
    ];
  }

  /** The props as a variable. */
  whole(): Bag {
    const parts = this.parts();
    const [first] = parts;
    if (
      parts.length === 1 &&
      first?.kind === 'bag' &&
      first.bag.isDeclared &&
      (this.needsNoCast || !this.output.file.isTypeScript)
    )
      return first.bag;
    const last = parts[parts.length - 1];
    const topic = last?.kind === 'value' ? toName(last.key).replace(/^set(?=[A-Z])/, '') : '';
    const bag = this.declare(topic ? `propsWith${capitalise(topic)}` : 'allProps', this.toObject());
    this.merged = { bag, count: this.layers.length };
    return bag;
  }
}
