import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/submit-button';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/submit-button',
  component: Demo,
  args: { latency: 800 },
  argTypes: { latency: { control: { type: 'range', min: 200, max: 5000, step: 200 } } },
  parameters: { frame: recipeFrame('submit-button') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'submit-button',
  play: onRequest(async ({ canvas, userEvent }) => {
    for (const [name, outcome] of [
      ['Publish, and fail', 'Failed'],
      ['Save the draft', 'Done'],
    ] as const) {
      const button = canvas.getByText(name);
      const sending = canvas.findByText('Sending');
      await userEvent.click(button);
      await expect(await sending).toHaveRole('status');
      await expect(await canvas.findByText(outcome)).toBeVisible();
      await waitFor(() => {
        const undrawn = [...button.querySelectorAll('path')].map((path) =>
          parseFloat(path.style.strokeDashoffset),
        );
        return expect(undrawn).toEqual([0, 0]);
      });
    }
  }),
};
