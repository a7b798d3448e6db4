// Operations on the types of props.

/** `Omit` for each member of a union, so that the union survives. */
export type Without<P, Keys extends PropertyKey> = P extends unknown
  ? [Keys & keyof P] extends [never]
    ? P
    : Omit<P, Keys>
  : never;

/** An intersection as one object type, which is what an editor should show. */
export type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;

export type RequiredKeys<P> = {
  [K in keyof P]-?: object extends Pick<P, K> ? never : K;
}[keyof P];
