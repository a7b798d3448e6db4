import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/non-optimal-states';
import { recipeFrame } from './recipeFrame';
import { answerFetch } from './samples/fetch';

const users = ['Alex Example', 'Bo Sample', 'Cam Placeholder'].map((name, id) => ({ id, name }));
const refuse = (status: number) => () => new Response(null, { status });

export default {
  title: 'Recipes/non-optimal-states',
  component: Demo,
  parameters: { frame: recipeFrame('non-optimal-states') },
  beforeEach: () =>
    answerFetch({
      '/sample-api/users': () => Response.json(users),
      '/sample-api/empty': () => Response.json([]),
      '/sample-api/401': refuse(401),
      '/sample-api/403': refuse(403),
      '/sample-api/500': refuse(500),
    }),
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'non-optimal-states',
  play: onRequest(async ({ canvas, userEvent }) => {
    for (const [reply, text] of [
      ['401', /Sign in to see/],
      ['403', /not allowed/],
      ['500', /could not be loaded/],
      ['empty', /No users yet/],
      ['users', /Alex Example/],
    ] as const) {
      const spinner = canvas.findByLabelText('Loading');
      await userEvent.click(canvas.getByText(reply));
      await expect(await spinner).toHaveRole('progressbar');
      await expect(await canvas.findByText(text)).toBeVisible();
    }
  }),
};
