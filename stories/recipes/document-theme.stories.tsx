import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/document-theme';
import { recipeFrame } from './recipeFrame';

export default {
  title: 'Recipes/document-theme',
  component: Demo,
  parameters: { frame: recipeFrame('document-theme') },
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'document-theme',
  play: onRequest(async ({ canvas, globals, userEvent }) => {
    const favicon = () => document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href;
    for (const mode of ['dark', 'light', globals.theme]) {
      await userEvent.click(canvas.getByText(mode));
      await waitFor(() => expect(favicon()).toContain(mode === 'dark' ? 'plum' : 'orange'));
    }
    await userEvent.click(canvas.getByText('en-GB'));
    await expect(await canvas.findByText('<html lang="en-GB">')).toBeVisible();
    await expect(document.documentElement.lang).toBe('en-GB');
  }),
};
