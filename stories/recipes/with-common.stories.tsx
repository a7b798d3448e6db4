import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/with-common';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/with-common',
  component: Demo,
  parameters: { frame: recipeFrame('with-common') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'with-common',
  play: onRequest(async ({ canvas, userEvent }) => {
    // Both in one task, so that no machine is slow enough for this order to finish.
    canvas.getByText('Order').click();
    canvas.getByText('Leave').click();
    await expect(await canvas.findByText('0 placed')).toBeVisible();

    await userEvent.click(canvas.getByText('Back to the cart'));
    await userEvent.click(await canvas.findByText('Order'));
    await expect(await screen.findByText('Order placed')).toBeInTheDocument();
    await expect(await canvas.findByText('/orders')).toBeVisible();
    await expect(canvas.getByText('1 placed')).toBeVisible();
  }),
};
