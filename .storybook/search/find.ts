import MiniSearch from 'minisearch';
import type { QueryCombination } from 'minisearch';
import { stemmer } from 'stemmer';
import type { Place } from '../../stories/manual/types';

export interface Hit {
  place: Place;
  /** The words of the place that matched, in lower case. */
  terms: string[];
}

const MOST_HITS = 12;

/** Left out of a question such as "how to undo". */
const FILLER = new Set('a an the how to do i in of is my'.split(' '));

const wordsOf = (text: string): string[] => text.match(/[\p{L}\d_$]+/gu) ?? [];

/** `pollInterval` is also found as "poll" and "interval", and "retries" as "retry". */
function termsOf(word: string): string[] {
  const parts = [word, ...word.split(/(?<=[a-z])(?=[A-Z])/)].map((part) => part.toLowerCase());
  return [...new Set([...parts, ...parts.map(stemmer)])];
}

function queryOf(text: string, combineWith: 'AND' | 'OR', fuzzy: number | false): QueryCombination {
  const words = wordsOf(text.toLowerCase());
  const telling = words.filter((word) => !FILLER.has(word));
  return {
    combineWith,
    queries: (telling.length > 0 ? telling : words).map((word) => ({
      combineWith: 'OR',
      queries: [{ queries: [word], prefix: true, fuzzy }, stemmer(word)],
    })),
  };
}

/** Higher for a place that is about just what was typed. An export's own entry is highest. */
function exactness({ exports, names, heading }: Place, typed: string): number {
  const isTyped = (name: string) => name.toLowerCase() === typed.toLowerCase();
  const tests = [isTyped(heading), names.includes(typed), exports.includes(typed)];
  if (tests.includes(true)) return 2 + tests.lastIndexOf(true);
  return [...exports, ...names].some(isTyped) ? 1 : 0;
}

/** Indexes the places, and returns the function that finds the best of them for a text. */
export function createFinder(places: Place[]): (text: string) => Hit[] {
  const index = new MiniSearch<Place & { id: number }>({
    fields: ['heading', 'covers', 'exports', 'within', 'text'],
    tokenize: wordsOf,
    processTerm: termsOf,
    searchOptions: {
      boost: { heading: 5, covers: 4, exports: 3, within: 0.5 },
      processTerm: (term) => term,
    },
  });
  index.addAll(places.map((place, id) => ({ ...place, id })));

  function search(text: string) {
    // All the words; failing that, with slips of the keyboard; failing that, any of them.
    const queries = [
      queryOf(text, 'AND', false),
      queryOf(text, 'AND', 0.2),
      queryOf(text, 'OR', false),
    ];
    for (const query of queries) {
      const results = index.search(query);
      if (results.length > 0) return results;
    }
    return [];
  }

  return (text) => {
    const typed = wordsOf(text).join(' ');
    return search(text)
      .flatMap(({ id, terms }) => (places[id] ? { place: places[id], terms } : []))
      .sort((a, b) => exactness(b.place, typed) - exactness(a.place, typed))
      .slice(0, MOST_HITS);
  };
}
