import { DocsContext, Story } from '@storybook/addon-docs/blocks';
import { createContext, useContext, useState } from 'react';
import type { ModuleExports, PreparedStory } from 'storybook/internal/types';
import recipes from 'virtual:recipes';
import { Link } from '../frame/Link';
import { Choice } from '../frame/parts';
import { Prose } from '../frame/Prose';
import type { Frame } from '../frame/withFrame';
import { Controls } from './Controls';
import './demo.css';

/** The modules of the stories that a page draws. */
export const StoryModules = createContext<ModuleExports[]>([]);

const RecipeCards = () => (
  <div className="demo link-cards">
    {recipes.map(({ name, description }) => (
      <Link key={name} className="link-card" href={`./?path=/story/recipes-${name}--recipe`}>
        <strong>{name}</strong>
        <p>
          <Prose>{description}</Prose>
        </p>
      </Link>
    ))}
  </div>
);

function Forms({ stories }: { stories: [PreparedStory, ...PreparedStory[]] }) {
  const [name, setName] = useState(stories[0].name);
  const story = stories.find((each) => each.name === name) ?? stories[0];
  const frame: Frame = story.parameters.frame;
  return (
    <div className="demo forms">
      <div className="row wrap demo-bar">
        {stories.length > 1 && (
          <Choice
            label="Form"
            options={stories.map((each) => each.name)}
            value={name}
            onChange={setName}
          />
        )}
        <p>
          <Prose>{frame.caption}</Prose>
        </p>
        <Link href={`./?path=/story/${story.id}`}>Open alone</Link>
      </div>
      {Object.keys(story.argTypes).length > 0 && <Controls stories={stories} />}
      <Story key={story.id} of={story.moduleExport} />
    </div>
  );
}

/** What a `<!-- demo: title -->` stands for: the stories of that title, one form at a time. */
export function Demo({ title }: { title: string }) {
  const docs = useContext(DocsContext);
  const module = useContext(StoryModules).find((each) => each.default.title === title);
  if (title === 'Recipes') return <RecipeCards />;

  const [first, ...rest] = module
    ? docs.componentStoriesFromCSFFile(docs.resolveOf(module, ['meta']).csfFile)
    : [];
  if (!first) throw new Error(`No stories have the title "${title}".`);
  return <Forms stories={[first, ...rest]} />;
}
