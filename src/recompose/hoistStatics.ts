import { assertFunction } from '../core/errors/misuse.js';
import type { InferableComponentEnhancer } from './types.js';

type Skipped = Record<string, boolean>;

/** What every function has, what React reads, and what tells which component a wrapper wraps. */
const NOT_COPIED =
  /^(name|length|prototype|caller|arguments|\$\$typeof|type|displayName|defaultProps|propTypes|contextTypes?|childContextTypes|getDefaultProps|getDerivedStateFrom(Props|Error)|WrappedComponent)$/;

/** What `forwardRef` and `memo` objects work by. Between two functions these are ordinary names. */
const WORKINGS = /^(render|compare)$/;

function copyStatics(target: object, source: object, skipped?: Skipped): void {
  const parent = Object.getPrototypeOf(source);
  // A class inherits the statics of the class that it extends.
  if (parent?.prototype) copyStatics(target, parent, skipped);
  const exotic = '$$typeof' in target || '$$typeof' in source;
  for (const key of Reflect.ownKeys(source)) {
    const name = String(key);
    if (skipped?.[key as string] || NOT_COPIED.test(name) || (exotic && WORKINGS.test(name)))
      continue;
    Reflect.defineProperty(target, key, Object.getOwnPropertyDescriptor(source, key) as object);
  }
}

/** Makes `enhancer` copy its base's statics, but for React's own and those in `skipped`. */
export function hoistStatics<E extends (Base: never) => unknown>(enhancer: E, skipped?: Skipped): E;
export function hoistStatics<Injected>(
  enhancer: InferableComponentEnhancer<Injected>,
  skipped?: Skipped,
): InferableComponentEnhancer<Injected>;
export function hoistStatics(enhancer: (Base: never) => unknown, skipped?: Skipped): unknown {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('hoistStatics', enhancer, 'hoistStatics(withProps({ ... }))');
  }
  return (Base: object | string) => {
    const Wrapper = enhancer(Base as never) as object;
    if (Base && typeof Base !== 'string') copyStatics(Wrapper, Base, skipped);
    return Wrapper;
  };
}
