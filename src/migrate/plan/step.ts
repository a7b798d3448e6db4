import type { NodePath } from '@babel/traverse';
import type { Link } from '../read/links.js';
import type { PropsUse } from '../read/propsUse.js';
import type { Body } from '../write/Body.js';
import type { Code } from '../write/code.js';
import type { Hoists } from '../write/Hoists.js';
import type { Output } from '../write/Output.js';
import type { PropsType } from '../write/propsType.js';

/** What decides whether a step can share a component with another. */
export interface Traits {
  hasHooks?: boolean;
  /** It can render its component again. */
  hasState?: boolean;
  /** Its setter may be given a callback. */
  hasCallbacks?: boolean;
  /** It runs code on mounting or unmounting. */
  hasEffects?: boolean;
  /** It runs code after every render. */
  seesUpdates?: boolean;
  /** Running it again on the same props could give other values, or do something. */
  isUnrepeatable?: boolean;
  /** It, or what it renders, may show that it ran again on the same props. */
  showsRenders?: boolean;
  /** It calls the app's functions as it renders. */
  runsCode?: boolean;
  /** It may return early. */
  exits?: boolean;
  /** It adds props whose names are not known. */
  isOpen?: boolean;
  /** One of those could be `key`, which resets all that follows. */
  mayAddKey?: boolean;
}

interface Common {
  link?: Link;
  /** How it, and what it renders in place of the rest, uses the props. */
  uses: PropsUse[];
  /** Statements such as `const handlers = {...}` whose code it takes in. */
  declarations?: NodePath[];
}

/** A link that becomes statements of a component. */
export interface Step extends Common, Traits {
  kind: 'step';
  /** A word for the component's name. */
  role: string;
  /** The props that it surely adds. */
  provides: string[];
  /** The props that it may change, or pass on as they are. */
  changes?: string[];
  /** Those of its props that may set a state when called. */
  actions?: string[];
  /** It drops all the others. */
  replacesProps?: boolean;
  /** The props that it takes away. */
  removes?: string[];
  /** Props that it does not add, but that are surely there after it. */
  ensures?: string[];
  /** Whether it may call that prop as it renders. */
  mayCall?: (key: string) => boolean;
  write: (body: Body, present: string[]) => void;
}

/** Where a `memo` goes. */
export interface MemoSite {
  output: Output;
  hoists: Hoists;
  /** The props that are surely there. */
  present: string[];
  type?: PropsType;
}

/** A link that stays outside the components. */
export type Boundary = Common & { link: Link } & (
    | { kind: 'foreign' }
    | { kind: 'memo'; areEqual?: (site: MemoSite) => Code }
    | { kind: 'static'; name?: string; value: NodePath }
  );

export type Part = Step | Boundary;

/** One enhancer's translation. `later` is the rest of the chain, ending with the base. */
export type Rule = (link: Link, later: Part[]) => Part;
