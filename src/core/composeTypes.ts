export type Compose = (...enhancers: unknown[]) => unknown;
