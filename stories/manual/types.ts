// What .storybook/manual writes, and the pages and the search read.
import type { Root } from 'hast';

export interface Heading {
  id: string;
  text: string;
  depth: number;
}

export interface PageData {
  /** The section of the contents that lists the page. */
  section?: string;
  /** The Markdown as HTML, with its links made Storybook's. A demo is a `<demo title>`. */
  tree: Root;
  headings: Heading[];
  previous?: PageRef;
  next?: PageRef;
}

export interface PageRef {
  title: string;
  href: string;
}

/** A place that the search can lead to: the text under one heading, or a story. */
export interface Place {
  storyId: string;
  anchor?: string;
  heading: string;
  /** The page or the section that it is in. */
  within: string;
  /** At the top of a page: what the contents say of it. */
  covers?: string;
  text: string;
  /** The names in the heading's backticks. */
  names: string[];
  /** The exports that the list of all exports sends here. */
  exports: string[];
  /** Under a heading such as "Types": the names that it lists. */
  types: string[];
}
