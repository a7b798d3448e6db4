import type { NodePath } from '@babel/traverse';
import { importedAs } from '../read/imports.js';
import type { SourceFile } from '../read/parse.js';
import { readStyle } from '../read/style.js';
import type { Style } from '../read/style.js';
import { rangeOf, subtree, variableName } from '../read/syntax.js';
import type { Range } from '../read/syntax.js';
import type { Project } from '../types.js';
import { Variable } from './code.js';
import type { Code } from './code.js';
import { print } from './print.js';
import { freeName, isWord } from './words.js';

export interface NewImport {
  module: string;
  /** `*` for the module itself. */
  name: string;
  isType: boolean;
  variable: Variable;
}

export interface Edit extends Range {
  code: Code;
  /** For the `a` of `{ a }`, which is both key and value: the code for the value alone. */
  value?: Code;
}

const imported = (name: string): Variable => Object.assign(new Variable(name), { isImport: true });

/** What all the new code of one file shares: its style, its names and its imports. */
export class Output {
  readonly style: Style;
  readonly usesJsx: boolean;
  readonly imports: NewImport[] = [];
  /** Every place in the file that names a variable or a type. */
  readonly mentions: NodePath[];
  /** The strings and templates that span lines. */
  readonly rawRanges: Range[];
  readonly taken: Set<string>;

  constructor(
    readonly file: SourceFile,
    readonly project: Project,
  ) {
    const paths = subtree(file.program);
    this.style = readStyle(file);
    // A file that spells its elements out may be one that nothing compiles.
    const isCompiled = !!project.hasJsxInJs && !/\bcreateElement\(/.test(file.text);
    const mayHoldJsx = /x$/.test(file.name) || (/\.js$/.test(file.name) && isCompiled);
    this.usesJsx = this.style.hasJsx || mayHoldJsx;
    this.mentions = paths.filter((path) => variableName(path) !== undefined);
    this.taken = new Set(this.mentions.map((path) => variableName(path) ?? ''));
    this.rawRanges = paths
      .filter((path) => path.isTemplateElement() || path.isStringLiteral())
      .map(rangeOf)
      .filter(({ start, end }) => file.text.slice(start, end).includes('\n'));
  }

  /** A variable whose name is new to the whole file. */
  fresh(name: string, alternative = name): Variable {
    const free = freeName(name, alternative, (each) => !this.taken.has(each));
    this.taken.add(free);
    return new Variable(free);
  }

  /** Returns a function that frees the names taken since, for a chain that is not written after all. */
  checkpoint(): () => void {
    const [names, imports] = [this.taken.size, this.imports.length];
    return () => {
      for (const name of [...this.taken].slice(names)) this.taken.delete(name);
      this.imports.length = imports;
    };
  }

  /** The file's name for an import, if nothing hides it anywhere. */
  private existing(module: string, name: string): string | undefined {
    const binding = Object.values(this.file.program.scope.bindings).find((each) => {
      const source = importedAs(each);
      return source?.module === module && source.name === name;
    });
    const local = binding?.identifier.name;
    const isHidden = (path: NodePath): boolean =>
      variableName(path) === local && path.scope.getBinding(local ?? '') !== binding;
    return local && !this.mentions.some(isHidden) ? local : undefined;
  }

  /** Names an export, which is imported if the name ends up being used. */
  import(module: string, name: string, local = name, isType = false): Variable {
    let known = this.imports.find((each) => each.module === module && each.name === name);
    if (!known) {
      const existing = this.existing(module, name);
      if (existing) return imported(existing);
      known = { module, name, isType, variable: this.fresh(local) };
      this.imports.push(known);
    }
    return known.variable;
  }

  react(name: string): Code {
    const whole = this.existing('react', '*');
    const isDefault = this.file.program.scope
      .getBinding(whole ?? '')
      ?.path.isImportDefaultSpecifier();
    const prefersMembers = whole && !isDefault && !this.existing('react', name);
    return prefersMembers ? [imported(whole), `.${name}`] : this.import('react', name);
  }

  reactType(name: string): Code {
    const whole = this.existing('react', '*');
    if (whole && !this.existing('react', name)) return [imported(whole), `.${name}`];
    return this.import('react', name, name, !this.project.lacksImportType);
  }

  /** Up to React 18, `useLayoutEffect` warns on the server, where a class is silent. */
  get mayUseLayoutEffect(): boolean {
    return (this.project.react ?? 0) >= 19;
  }

  helper(name: string): Code {
    return this.import('enfold', name);
  }

  /** Prints nothing, but brings `React` into scope unless the file's JSX does without. */
  jsxRuntime(): Code {
    const isAutomatic = this.style.hasJsx || (this.project.react ?? 0) >= 19;
    if (isAutomatic || this.file.program.scope.hasOwnBinding('React')) return '';
    return { kind: 'unprinted', body: this.import('react', '*', 'React') };
  }

  textOf(path: NodePath): string {
    const { start, end } = rangeOf(path);
    return this.file.text.slice(start, end);
  }

  string(text: string): string {
    const { quote } = this.style;
    const inner = JSON.stringify(text).slice(1, -1);
    return quote === '"' ? `"${inner}"` : `'${inner.replace(/\\"/g, '"').replace(/'/g, "\\'")}'`;
  }

  key(name: string): string {
    return isWord(name) ? name : this.string(name);
  }

  member(object: Code, name: string): Code {
    return [object, isWord(name) ? `.${name}` : `[${this.string(name)}]`];
  }

  /** `key: value`, or `key` if the value turns out to have that name. */
  property(name: string, value: Variable): Code {
    return () => (print(value, this.style) === name ? value : [this.key(name), ': ', value]);
  }

  statement(...parts: Code[]): Code {
    return [parts, this.style.semicolon];
  }

  /** `code` in TypeScript, and nothing in JavaScript. */
  typed(...parts: Code[]): Code {
    return this.file.isTypeScript ? parts : '';
  }
}
