import type { ModuleExports } from 'storybook/internal/types';
import { Link } from '../frame/Link';
import { StoryModules } from './Demo';
import { Markdown } from './Markdown';
import { OnThisPage } from './OnThisPage';
import type { PageData, PageRef } from './types';
import { useAnchor } from './useAnchor';
import './manual.css';

const Neighbour = ({ rel, page }: { rel: 'prev' | 'next'; page: PageRef }) => (
  <Link className="link-card" rel={rel} href={page.href}>
    {rel === 'prev' ? 'Previous' : 'Next'}
    <b>{page.title}</b>
  </Link>
);

/** A page of docs/, with its demos. */
export function Page(props: PageData & { stories: ModuleExports[] }) {
  const { section, tree, headings, previous, next, stories } = props;
  const outline = headings.filter(({ depth }) => depth === 2 || depth === 3);
  useAnchor();
  return (
    <main className="page manual">
      {outline.length > 1 && <OnThisPage headings={outline} />}
      <article className="markdown">
        {section && <p className="eyebrow">{section}</p>}
        <StoryModules value={stories}>
          <Markdown tree={tree} />
        </StoryModules>
        <footer className="neighbours">
          {previous && <Neighbour rel="prev" page={previous} />}
          {next && <Neighbour rel="next" page={next} />}
        </footer>
      </article>
    </main>
  );
}
