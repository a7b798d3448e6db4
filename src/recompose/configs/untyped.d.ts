// These ship no types that TypeScript can import. Each config states the little that it uses.
declare module 'kefir';
declare module 'rx';
