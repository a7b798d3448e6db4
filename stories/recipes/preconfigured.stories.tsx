import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/preconfigured';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/preconfigured',
  component: Demo,
  parameters: { frame: recipeFrame('preconfigured') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'preconfigured',
  play: onRequest(async ({ canvas, userEvent }) => {
    await expect(canvas.getByText('Home')).toHaveAttribute('href', '/');
    await expect(canvas.getByText('Help')).toHaveAttribute('href', '/help');
    await expect(canvas.getByLabelText('Open tasks')).toHaveTextContent('Write the copy');

    await userEvent.click(canvas.getByText('Finish one'));
    await expect(canvas.getByLabelText('Open tasks')).not.toHaveTextContent('Write the copy');
    await expect(canvas.getByLabelText('Done tasks')).toHaveTextContent('Write the copy');
  }),
};
