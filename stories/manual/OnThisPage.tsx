import { useToggle } from 'enfold';
import { useEffect, useState } from 'react';
import { Icon } from '../frame/Icon';
import { Link } from '../frame/Link';
import type { Heading } from './types';
import './on-this-page.css';

/** A heading is being read once it is this near the top, in pixels. */
const READING_LINE = 120;

function useCurrent(headings: Heading[]): string | undefined {
  const [current, setCurrent] = useState<string>();
  useEffect(() => {
    const topOf = (id: string) => document.getElementById(id)?.getBoundingClientRect().top ?? 0;
    const update = () => setCurrent(headings.findLast(({ id }) => topOf(id) < READING_LINE)?.id);
    addEventListener('scroll', update, { passive: true });
    return () => removeEventListener('scroll', update);
  }, [headings]);
  return current;
}

/** The page's headings: beside it where there is room, and otherwise in a bar that unfolds. */
export function OnThisPage({ headings }: { headings: Heading[] }) {
  const { on, toggle, hide } = useToggle();
  const current = useCurrent(headings);
  return (
    <nav className="on-this-page" aria-label="On this page">
      <button aria-expanded={on} onClick={toggle}>
        On this page <Icon name="chevron" />
      </button>
      <p>On this page</p>
      <ul onClick={hide}>
        {headings.map(({ id, text, depth }) => (
          <li key={id} data-depth={depth}>
            <Link href={`#${id}`} aria-current={id === current ? 'location' : undefined}>
              {text}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
