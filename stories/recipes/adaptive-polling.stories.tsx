import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/adaptive-polling';
import { recipeFrame } from './recipeFrame';
import { answerFetch } from './samples/fetch';
import { jobs } from './samples/jobs';

export default {
  title: 'Recipes/adaptive-polling',
  component: Demo,
  args: { fast: 100, slow: 2000 },
  argTypes: {
    fast: { control: { type: 'range', min: 100, max: 1000, step: 100 } },
    slow: { control: { type: 'range', min: 1000, max: 5000, step: 500 } },
  },
  parameters: { frame: recipeFrame('adaptive-polling') },
  beforeEach() {
    jobs.rest.reset();
    jobs.graphql.reset();
    return answerFetch({ '/sample-api/job': () => Response.json(jobs.rest.poll()) });
  },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'adaptive-polling',
  play: onRequest(async ({ canvas, userEvent }) => {
    const panels = ['Fetcher', 'Apollo Client'].map((name) => within(canvas.getByLabelText(name)));
    const bothAre = (status: string) =>
      Promise.all(panels.map((panel) => panel.findByText(`The job is ${status}.`)));
    await expect(await bothAre('idle')).toHaveLength(2);

    const running = bothAre('running');
    for (const button of canvas.getAllByText('Start a job')) await userEvent.click(button);
    await expect(await running).toHaveLength(2);
    await expect(await bothAre('done')).toHaveLength(2);
  }),
};
