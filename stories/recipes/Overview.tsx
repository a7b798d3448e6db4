import recipes from 'virtual:recipes';
import { Heading } from '../frame/Heading';
import { LinkCard } from '../frame/LinkCard';
import { Command } from '../frame/Source';
import './recipes.css';

export const Overview = () => (
  <>
    <Heading
      title="Recipes"
      summary="A recipe is one short typed file that you copy into your project, and then own. The command works offline once enfold is installed, and says which packages the recipe needs."
    >
      <div className="row wrap install">
        <Command>npx enfold list</Command>
        <Command>npx enfold add error-boundary --dir src/recipes</Command>
      </div>
    </Heading>

    <section>
      <h2>Choose one</h2>
      <p>Each page runs the recipe, and shows its source.</p>
      <div className="link-cards">
        {recipes.map(({ name, description }) => (
          <LinkCard
            key={name}
            to={`/story/recipes-${name}--recipe`}
            title={name}
            text={description}
          />
        ))}
      </div>
    </section>

    <section>
      <h2>With shadcn</h2>
      <p>This Storybook also serves each recipe as a registry item.</p>
      <Command>{`npx shadcn add ${new URL('r/error-boundary.json', location.href)}`}</Command>
    </section>
  </>
);
