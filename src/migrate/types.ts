/** What some code does with a component, other than render it. */
export type Reliance =
  'ref' | 'inner-ref' | 'extends' | 'call' | 'reads-defaults' | 'sets-defaults';

/** What another file does with an export of this one. */
export interface OutsideUse {
  /** `*` for the default export. */
  name: string;
  reliance: Reliance;
  /** Such as `src/Form.js:12`. */
  place: string;
}

/** What is known of the app around a file. The default of each field is the careful guess. */
export interface Project {
  /** The major version of React. */
  react?: number;
  /** The app depends on redux, whose `compose` can join the HOCs that stay. */
  hasRedux?: boolean;
  /** The app's `.js` files may hold JSX. */
  hasJsxInJs?: boolean;
  /** A library of the app takes only functions as components, and so rejects a `memo`. */
  rejectsMemo?: boolean;
  /** The app's ESLint would fail on a comment that names a rule of hooks. */
  lacksHooksLint?: boolean;
  /** The app's TypeScript is older than 3.8, which brought `import type`. */
  lacksImportType?: boolean;
  /** The app has the types of recompose, so a `compose` without type arguments was not `any`. */
  hasRecomposeTypes?: boolean;
  /** Some file reads `.WrappedComponent`. */
  readsWrappedComponent?: boolean;
  outsideUses?: OutsideUse[];
  /** Some function of the app has `defaultProps`. */
  hasFunctionDefaults?: boolean;
  /** Whether an import of this file is such a function. */
  importHasDefaults?: (module: string, name: string) => boolean;
  /** Some file calls `toHook`, which takes only enfold's own enhancers. */
  callsToHook?: boolean;
}

/** What the new code of a chain can do about TypeScript. All are false in JavaScript. */
export interface Typing {
  /** Each function that reads the props has a type for them, so they need not be `any`. */
  isTyped: boolean;
  /** The links themselves had types, so what is inferred from their arguments has been checked. */
  isChecked: boolean;
  /** They are from enfold's main entry, which infers each link's props from those before it. */
  isInferred: boolean;
}

/** Something that a person must look at. */
export interface Finding {
  /** A chain that was left, another use of recompose, or code that React 19 breaks. */
  kind: 'chain' | 'import' | 'react-19';
  /** In the new text, from 1. */
  line: number;
  /** The same for all findings with one cause. */
  reason: string;
  message: string;
  advice: string;
}

export interface Migration {
  text: string;
  /** Chains with an enhancer of recompose's that were rewritten. */
  converted: number;
  /** Calls of recompose's `compose` around other HOCs alone that were rewritten. */
  recomposed: number;
  findings: Finding[];
  usedRecompose: boolean;
  usesRecompose: boolean;
  /** The packages that the new code imports from. */
  packages: string[];
}
