import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/hoc-from-scratch';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/hoc-from-scratch',
  component: Demo,
  parameters: { frame: recipeFrame('hoc-from-scratch') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'hoc-from-scratch',
  play: onRequest(async ({ canvas, userEvent }) => {
    await userEvent.clear(canvas.getByLabelText('The prop'));
    await userEvent.keyboard('reader');
    for (const side of ['By hand', 'With enfold']) {
      const greetings = within(canvas.getByLabelText(side)).getAllByText(/^Hello/);
      await expect(greetings.map((each) => each.textContent)).toEqual([
        'Hello, reader',
        'Hello, enfold',
        'Hello, world',
      ]);
    }
  }),
};
