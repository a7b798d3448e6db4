import type { ReactNode } from 'react';
import { Prose } from './Prose';

interface HeadingProps {
  eyebrow?: string;
  title: string;
  summary: string;
  children?: ReactNode;
}

export function Heading({ eyebrow, title, summary, children }: HeadingProps) {
  return (
    <header className="heading">
      {eyebrow && <p className="eyebrow">{eyebrow}</p>}
      <h1>{title}</h1>
      <p className="lede">
        <Prose>{summary}</Prose>
      </p>
      {children}
    </header>
  );
}
