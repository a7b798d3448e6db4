// A page has one <html>, and several providers may want it: one in a hidden <Activity>, one that
// is on its way out, one that forces a mode inside another. Each makes a claim; this settles them.
import { shared } from '../../core/react/shared.js';
import type { ResolvedMode } from './mode.js';

export interface Marks {
  /** Undefined while the mode is a guess, and what ThemeScript wrote is better. */
  mode?: ResolvedMode;
  setsClass?: boolean;
}

export interface Claim extends Marks {
  /** The provider's `<style>`. A test renderer has none. */
  sheet?: HTMLStyleElement;
  /** False from the moment that React hides or removes the provider. */
  isShown?: boolean;
}

interface Page {
  html: HTMLElement;
  claims: Set<Claim>;
  /** What we have written on `<html>`. */
  marks: Marks;
}

/** As a `media` attribute, turns a style sheet off. */
export const NO_MEDIA = 'not all';

const pages = /* @__PURE__ */ shared('theme.pages', () => new WeakMap<HTMLElement, Page>());

function mark(page: Page, { mode, setsClass }: Marks): void {
  const { html } = page;
  if (mode) html.dataset.theme = mode;
  else delete html.dataset.theme;
  html.style.colorScheme = mode || '';
  if (setsClass || page.marks.setsClass) {
    for (const name of ['light', 'dark']) html.classList.toggle(name, !!setsClass && name === mode);
  }
  page.marks = { mode, setsClass };
}

/** Of two claims, the one whose sheet is later, as in the cascade. */
const later = (a: Claim, b: Claim): Claim =>
  a.sheet && b.sheet?.compareDocumentPosition(a.sheet) === a.sheet.DOCUMENT_POSITION_FOLLOWING
    ? a
    : b;

function settle(page: Page): void {
  const all = Array.from(page.claims);
  const shown = all.filter((claim) => claim.isShown);
  // A provider behind a Suspense fallback keeps the page, unless another one wants it.
  const active = shown.length ? shown : all;
  for (const claim of all) {
    if (active.includes(claim)) claim.sheet?.removeAttribute('media');
    else claim.sheet?.setAttribute('media', NO_MEDIA);
  }
  if (active.length) {
    const winner = active.reduce(later);
    if (winner.mode) mark(page, winner);
  } else if (page.marks.mode) {
    mark(page, {});
  }
}

/** Changes the claims on the document that holds the claim's sheet, which may be an iframe's. */
function change({ sheet }: Claim, edit: (claims: Set<Claim>) => void): void {
  const html = (sheet?.ownerDocument || globalThis.document)?.documentElement;
  if (!html) return;
  const page = pages.get(html) || { html, claims: new Set(), marks: {} };
  pages.set(html, page);
  edit(page.claims);
  settle(page);
}

/** Makes a claim, or changes one. */
export function claimPage(claim: Claim, update?: Claim): void {
  Object.assign(claim, update);
  change(claim, (claims) => claims.add(claim));
}

/** Lets any other claim go first, without giving this one up. */
export function yieldPage(claim: Claim): void {
  claim.isShown = false;
  change(claim, () => {});
}

export function releasePage(claim: Claim): void {
  claim.sheet?.setAttribute('media', NO_MEDIA);
  change(claim, (claims) => claims.delete(claim));
}
