import type { ComponentType } from 'react';
import { Heading } from '../frame/Heading';
import { LinkCard } from '../frame/LinkCard';
import { PageLink } from '../frame/PageLink';
import { Prose } from '../frame/Prose';
import { Source } from '../frame/Source';
import type { Files } from '../frame/Source';
import { summaries } from '../patterns/summaries';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import './introduction.css';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';

interface FormProps {
  name: string;
  advice: string;
  when: string[];
  Demo: ComponentType;
  files: Files;
}

const FORMS: FormProps[] = [
  {
    name: 'Hook',
    advice: 'Start here.',
    when: [
      'You are writing a function component.',
      'Its effects or other hooks need the value.',
      'You want no wrapper at all.',
    ],
    Demo: hook.Follow,
    files: { 'Hook.tsx': hookSource },
  },
  {
    name: 'HOC',
    advice: 'For classes and chains.',
    when: [
      'The component is a class, or is not yours to change.',
      'The view should stay a plain function of its props.',
      'You already use `compose`, `connect` or recompose.',
    ],
    Demo: hoc.Follow,
    files: { 'Hoc.tsx': hocSource },
  },
  {
    name: 'Render prop',
    advice: 'For one spot in the JSX.',
    when: [
      'You are in a loop or a condition, where no hook may go.',
      'Only a small part of a large view should render again.',
      'One place in a class’s `render` needs it.',
    ],
    Demo: renderProp.Follow,
    files: { 'RenderProp.tsx': renderPropSource },
  },
];

const Form = ({ name, advice, when, Demo, files }: FormProps) => (
  <div className="bench form">
    <div className="form-advice">
      <div className="row spread bare">
        <h3>
          {name} <span>{advice}</span>
        </h3>
        <Demo />
      </div>
      <ul>
        {when.map((reason) => (
          <li key={reason}>
            <Prose>{reason}</Prose>
          </li>
        ))}
      </ul>
    </div>
    <Source files={files} />
  </div>
);

export const Introduction = () => (
  <>
    <div className="hero">
      <Heading
        eyebrow="enfold"
        title="Seven patterns, three forms, one wrapper"
        summary="Each pattern’s logic is written once, as a hook. Its higher-order component (HOC) and its render prop behave the same, and a run of enhancers folds into a single component. For React 16.14 to 19."
      >
        <div className="row wrap">
          <PageLink className="button primary" to="/story/folding--folding">
            See a chain fold
          </PageLink>
          <PageLink className="button" to="/docs/recipes-overview--overview">
            Copy a recipe
          </PageLink>
        </div>
      </Heading>
    </div>

    <section>
      <h2>Which form, when</h2>
      <p>Choose by where the code lives. You can mix the forms, and change your mind later.</p>
      {FORMS.map((form) => (
        <Form key={form.name} {...form} />
      ))}
    </section>

    <section>
      <h2>The patterns</h2>
      <p>Each page has one demo in all three forms, with controls and the source that runs it.</p>
      <div className="link-cards">
        {Object.entries(summaries).map(([name, text]) => (
          <LinkCard
            key={name}
            to={`/docs/patterns-${name.toLowerCase()}--overview`}
            title={name}
            text={text}
          />
        ))}
        <LinkCard
          to="/story/recipes-socket--recipe"
          title="Your own"
          text="`withHook` makes any hook an HOC, and `toRenderProps` makes that a render prop."
        />
      </div>
    </section>
  </>
);
