import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/redux-counter';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/redux-counter',
  component: Demo,
  parameters: { frame: recipeFrame('redux-counter') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'redux-counter',
  play: onRequest(async ({ canvas, userEvent }) => {
    await userEvent.selectOptions(canvas.getAllByLabelText('Step')[1]!, '10');
    for (const button of canvas.getAllByLabelText('Increment')) await userEvent.click(button);
    await expect(canvas.getAllByLabelText('Count').map((count) => count.textContent)).toEqual([
      '11',
      '11',
    ]);
  }),
};
