import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, spyOn } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/error-boundary';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/error-boundary',
  component: Demo,
  parameters: { frame: recipeFrame('error-boundary') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'error-boundary',
  play: onRequest(async ({ canvas, userEvent }) => {
    // React reports each error that a boundary catches.
    const log = spyOn(console, 'error').mockImplementation(() => {});
    await userEvent.click(canvas.getByText('Break it'));
    await expect(await canvas.findByRole('alert')).toHaveTextContent('broke on purpose');
    const logged = log.mock.calls.map(String);
    log.mockRestore();
    await expect(logged).toEqual([expect.stringContaining('broke on purpose')]);

    await userEvent.click(canvas.getByText('Try again'));
    await expect(canvas.getByText('The report is fine')).toBeVisible();
  }),
};
