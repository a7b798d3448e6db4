import recipes from 'virtual:recipes';
import { Command } from '../frame/Source';
import type { Frame } from '../frame/withFrame';
import './recipes.css';

const sources = import.meta.glob<string>(['../../recipes/*.tsx', './demos/*.tsx'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The frame of a recipe's story: its description, its command, its source and that of its demo. */
export function recipeFrame(name: string): Frame {
  const recipe = recipes.find((each) => each.name === name);
  const source = sources[`../../recipes/${name}.tsx`];
  const demo = sources[`./demos/${name}.tsx`];
  if (!recipe || !source || !demo) throw new Error(`"${name}" needs a recipe and a demo.`);

  return {
    caption: recipe.description,
    files: { [`${name}.tsx`]: source, 'demo.tsx': demo },
    stacked: true,
    extra: () => (
      <div className="row wrap install">
        <Command>{`npx enfold add ${name}`}</Command>
        <a href={`./r/${name}.json`} target="_blank">
          shadcn item
        </a>
        {recipe.dependencies.length > 0 && (
          <span className="muted">Needs {recipe.dependencies.join(', ')}</span>
        )}
      </div>
    ),
  };
}
