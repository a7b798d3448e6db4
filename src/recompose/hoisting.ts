type Skips = (key: PropertyKey) => unknown;

/** What every function has, and what React reads. */
const NOT_COPIED =
  /^(name|length|prototype|caller|arguments|\$\$typeof|type|displayName|defaultProps|propTypes|contextTypes|childContextTypes|getDefaultProps|getDerivedStateFromProps)$/;

/** What `forwardRef` and `memo` objects work by. Between two functions these are ordinary names. */
const WORKINGS = /^(render|compare)$/;

function copyStatics(target: object, source: object, skips: Skips): void {
  const parent = Object.getPrototypeOf(source);
  // A class inherits the statics of the class that it extends.
  if (parent?.prototype) copyStatics(target, parent, skips);
  const exotic = '$$typeof' in target || '$$typeof' in source;
  for (const key of Reflect.ownKeys(source)) {
    const name = String(key);
    if (skips(key) || NOT_COPIED.test(name) || (exotic && WORKINGS.test(name))) continue;
    Reflect.defineProperty(target, key, Object.getOwnPropertyDescriptor(source, key) as object);
  }
}

/** `enhancer`, made to copy its base's statics, but for React's own and those that it `skips`. */
export const hoisting =
  (enhancer: (Base: never) => unknown, skips: Skips) =>
  (Base: unknown): object => {
    const Wrapper = (enhancer as (Base: unknown) => object)(Base);
    if (Base && typeof Base !== 'string') copyStatics(Wrapper, Base, skips);
    return Wrapper;
  };
