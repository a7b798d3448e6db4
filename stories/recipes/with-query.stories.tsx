import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/with-query';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/with-query',
  component: Demo,
  parameters: { frame: recipeFrame('with-query') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'with-query',
  play: onRequest(async ({ canvas, userEvent }) => {
    const shown = () => canvas.getAllByRole('status').map((output) => output.textContent);
    await waitFor(() => expect(shown()).toEqual(['128', '128']));
    await userEvent.click(canvas.getByText('Pencils'));
    await waitFor(() => expect(shown()).toEqual(['940', '940']));

    // At once this time, from the cache.
    await userEvent.click(canvas.getByText('Notebooks'));
    await expect(shown()).toEqual(['128', '128']);
  }),
};
