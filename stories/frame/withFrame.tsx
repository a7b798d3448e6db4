import type { Decorator } from '@storybook/react-vite';
import { ThemeProvider } from 'enfold';
import { StrictMode } from 'react';
import type { ReactNode } from 'react';
import homes from 'virtual:homes';
import { Heading } from './Heading';
import { Link } from './Link';
import { PlayButton } from './play';
import { Source } from './Source';
import type { Files } from './Source';

/** The `frame` parameter: what stands around a demo. A story's is merged over its meta's. */
export interface Frame {
  /** What to try in the demo. What it teaches is in docs/. */
  caption: string;
  /** Stands under the heading. */
  extra?: () => ReactNode;
  /** The story's own files, shown first. */
  files?: Files;
  /** Files that the stories of a page share. */
  sharedFiles?: Files;
  /** Puts the source under the demo, not beside it. */
  stacked?: boolean;
  /** Args that are only read on mount: a change to one starts the demo afresh. */
  remountOn?: string[];
}

const theme = { color: { primary: '#5b3fd9' }, string: { fontFamily: 'var(--sans)' } };

export const withFrame: Decorator = (
  Story,
  { args, globals, id, name, parameters, title, viewMode },
) => {
  const frame: Frame = parameters.frame;
  const bench = (
    <div className={frame.stacked ? 'bench stacked' : 'bench'}>
      <div className="stage" key={JSON.stringify(frame.remountOn?.map((arg) => args[arg]))}>
        <StrictMode>
          <ThemeProvider scope="element" defaultMode={globals.theme} theme={theme}>
            <Story />
          </ThemeProvider>
        </StrictMode>
      </div>
      <Source files={{ ...frame.files, ...frame.sharedFiles }} />
    </div>
  );
  if (viewMode === 'docs') return bench;

  const home = homes[title] ?? homes[title.replace(/\/.*/, '')];
  const path = title.split('/').filter((part) => part !== name);
  return (
    <main className="page">
      <Heading eyebrow={path.join(' / ')} title={name} summary={frame.caption}>
        {frame.extra?.()}
        <div className="row wrap actions">
          <PlayButton storyId={id} />
          {home && <Link href={home.href}>In the manual: {home.title}</Link>}
        </div>
      </Heading>
      {bench}
    </main>
  );
};
