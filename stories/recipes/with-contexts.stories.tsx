import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/with-contexts';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/with-contexts',
  component: Demo,
  args: { amount: 1249.5 },
  parameters: { frame: recipeFrame('with-contexts') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'with-contexts',
  play: onRequest(async ({ args, canvas, userEvent }) => {
    const price = canvas.getByRole('status');
    const format = (locale: string, currency: string) =>
      args.amount.toLocaleString(locale, { style: 'currency', currency });
    await expect(price.textContent).toBe(format('en-US', 'USD'));
    await userEvent.click(canvas.getByText('EUR'));
    await expect(price.textContent).toBe(format('en-US', 'EUR'));
    await userEvent.click(canvas.getByText('de-DE'));
    await expect(price.textContent).toBe(format('de-DE', 'EUR'));
  }),
};
