'use client';
import { createContext, useContext } from 'react';
import type { Context } from 'react';
import { shared } from '../core/react/shared.js';

const contexts = /* @__PURE__ */ shared('namedContexts', () => new Map<string, Context<unknown>>());

/** What a named context holds where nothing provides it. */
export const UNSET: unknown = contexts;

/** The React context behind one key of `withContext`. One each, so a reader wakes for its own only. */
export function contextNamed(key: string): Context<unknown> {
  if (!contexts.has(key)) contexts.set(key, createContext(UNSET));
  return contexts.get(key) as Context<unknown>;
}

export const useNamedContexts = (keys: readonly string[]): unknown[] =>
  // eslint-disable-next-line react-hooks/rules-of-hooks -- an enhancer's keys never change
  keys.map((key) => useContext(contextNamed(key)));
