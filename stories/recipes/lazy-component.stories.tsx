import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/lazy-component';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/lazy-component',
  component: Demo,
  parameters: { frame: recipeFrame('lazy-component') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'lazy-component',
  play: onRequest(async ({ canvas, userEvent }) => {
    await expect(await canvas.findByLabelText('Line chart')).toBeVisible();
    await userEvent.click(canvas.getByText('Bars'));
    await expect((await canvas.findByLabelText('Bar chart')).children).toHaveLength(7);
    await expect(canvas.queryByLabelText('Line chart')).toBeNull();
  }),
};
