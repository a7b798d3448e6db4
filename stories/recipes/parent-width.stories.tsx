import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/parent-width';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/parent-width',
  component: Demo,
  parameters: { frame: recipeFrame('parent-width') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'parent-width',
  play: onRequest(async ({ canvas, userEvent }) => {
    const footer = canvas.getByText('A fixed footer');
    const edgesOf = (element: Element) => {
      const { left, right } = element.getBoundingClientRect();
      return [left, right].map(Math.round);
    };
    const followsParent = () =>
      waitFor(() => expect(edgesOf(footer)).toEqual(edgesOf(footer.parentElement!)));

    await followsParent();
    const before = footer.offsetWidth;
    await userEvent.click(canvas.getByText('Open the drawer'));
    await followsParent();
    await expect(footer.offsetWidth).toBeLessThan(before);
  }),
};
