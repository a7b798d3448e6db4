import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/with-tracker';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/with-tracker',
  component: Demo,
  parameters: { frame: recipeFrame('with-tracker') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'with-tracker',
  play: onRequest(async ({ canvas, userEvent }) => {
    const votes = (name: string) => Number(canvas.getByLabelText(`Votes for ${name}`).textContent);
    const [tabs, spaces] = [votes('Tabs'), votes('Spaces')];
    await userEvent.dblClick(canvas.getByText('Tabs'));
    await expect([votes('Tabs'), votes('Spaces')]).toEqual([tabs + 2, spaces]);
    await expect(canvas.getByText(`${tabs + spaces + 2} votes`)).toBeVisible();
  }),
};
