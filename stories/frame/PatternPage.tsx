import { DocsContext, Story, useOf } from '@storybook/addon-docs/blocks';
import { useContext } from 'react';
import { Controls } from './Controls';
import { Heading } from './Heading';
import { Prose } from './Prose';
import type { Frame } from './withFrame';

/** The docs page of a pattern: its three forms, under one set of controls. */
export function PatternPage() {
  const { title, parameters } = useOf('meta', ['meta']).preparedMeta;
  const stories = useContext(DocsContext).componentStories();
  const [section, name = ''] = title.split('/');
  return (
    <>
      <Heading eyebrow={section} title={name} summary={(parameters.frame as Frame).summary} />
      <Controls key={title} />
      {stories.map((story) => (
        <section key={story.id}>
          <h2>{story.name}</h2>
          <p>
            <Prose>{story.parameters.frame.note}</Prose>
          </p>
          <Story of={story.moduleExport} />
        </section>
      ))}
    </>
  );
}
