import React from 'react';
import { addressOf } from '../address';
import type { Hit } from './find';

export const LIST_ID = 'manual-results';
export const optionId = (at: number): string => `manual-result-${at}`;

/** How many characters of an excerpt stand before its first match, and how many it has in all. */
const LEAD = 30;
const LENGTH = 130;

/** Splits a text so that the matches are at the odd places. */
function split(text: string, terms: string[]): string[] {
  const longestFirst = [...terms].sort((a, b) => b.length - a.length);
  return text.split(RegExp(`(${longestFirst.join('|').replaceAll('$', '\\$')})`, 'i'));
}

function excerptOf({ place: { text }, terms }: Hit): string {
  const [before = '', match] = split(text, terms);
  if (!match || before.length <= LEAD) return text.slice(0, LENGTH);
  const start = text.lastIndexOf(' ', before.length - LEAD) + 1;
  return `${start > 0 ? '… ' : ''}${text.slice(start, start + LENGTH)}`;
}

const Marked = ({ text, terms }: { text: string; terms: string[] }) => (
  <>{split(text, terms).map((part, at) => (at % 2 ? <mark key={at}>{part}</mark> : part))}</>
);

interface ResultsProps {
  hits: Hit[];
  active: number;
  onOpen: (at: number) => void;
}

export function Results({ hits, active, onOpen }: ResultsProps) {
  function onClick(event: React.MouseEvent, at: number) {
    const opensElsewhere = event.metaKey || event.ctrlKey || event.shiftKey;
    if (opensElsewhere) return;
    event.preventDefault();
    onOpen(at);
  }
  return (
    <div id={LIST_ID} role="listbox" aria-label="Results">
      {hits.map((hit, at) => (
        <a
          key={at}
          id={optionId(at)}
          href={addressOf(hit.place)}
          role="option"
          aria-selected={at === active}
          onClick={(event) => onClick(event, at)}
        >
          <small>{hit.place.within}</small>
          <strong>
            <Marked text={hit.place.heading} terms={hit.terms} />
          </strong>
          <p>
            <Marked text={excerptOf(hit)} terms={hit.terms} />
          </p>
        </a>
      ))}
    </div>
  );
}
