import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/themed-button';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/themed-button',
  component: Demo,
  args: { radius: 8 },
  argTypes: { radius: { control: { type: 'range', min: 0, max: 20 } } },
  parameters: { frame: recipeFrame('themed-button') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'themed-button',
  play: onRequest(async ({ args, canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('Teal'));
    await expect(canvas.getByRole('button', { name: 'Save' })).toHaveStyle({
      backgroundColor: 'rgb(15, 118, 110)',
      borderRadius: `${args.radius}px`,
    });
    await expect(canvas.getByRole('link', { name: 'Pricing' })).toHaveStyle({
      backgroundColor: 'rgba(0, 0, 0, 0)',
      borderColor: 'rgb(15, 118, 110)',
    });
    await expect(canvas.getByText('Delete')).toBeDisabled();
  }),
};
