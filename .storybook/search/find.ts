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

const hasPhrase = (text: string, phrase: string) =>
  ` ${wordsOf(text).join(' ')} `.toLowerCase().includes(` ${phrase.toLowerCase()} `);

/** The top of the first page that, by the contents, covers these very words. */
const homeOf = (places: Place[], typed: string) =>
  places.find(({ covers = '' }) => hasPhrase(covers, typed));

/** Higher for a place that is about just what was typed. An export's own entry is highest. */
function exactness(place: Place, typed: string, home: Place | undefined): number {
  const { exports, names, types, heading, covers } = place;
  const isTyped = (name: string) => name.toLowerCase() === typed.toLowerCase();
  const weakestFirst = [
    names.some(isTyped),
    isTyped(heading),
    place === home,
    place.storyId === home?.storyId && hasPhrase(heading, typed),
    covers !== undefined && (isTyped(heading) || (place === home && covers.startsWith(typed))),
    types.includes(typed),
    exports.includes(typed),
    names.includes(typed),
    names.includes(typed) && exports.includes(typed),
  ];
  return weakestFirst.lastIndexOf(true);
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
    const home = homeOf(places, typed);
    return search(text)
      .flatMap(({ id, terms }) => (places[id] ? { place: places[id], terms } : []))
      .sort((a, b) => exactness(b.place, typed, home) - exactness(a.place, typed, home))
      .slice(0, MOST_HITS);
  };
}
