import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../../../frame/play';
import { Page } from './Page';
import pageSource from './Page.tsx?raw';

export default {
  title: 'Tasks/A mode in a cookie',
  component: Page,
  parameters: {
    frame: {
      caption: 'Choose a mode, then visit again.',
      stacked: true,
      files: { 'Page.tsx': pageSource },
    },
  },
  beforeEach: () => () => {
    document.cookie = 'sample-mode=; max-age=0';
  },
} satisfies Meta<typeof Page>;

export const Cookie: StoryObj<typeof Page> = {
  name: 'A mode in a cookie',
  play: onRequest(async ({ canvas, userEvent }) => {
    const click = (name: string) => userEvent.click(canvas.getByRole('button', { name }));
    await click('light');
    await expect(canvas.getByText('Inside the class “dark”')).not.toBeVisible();
    await click('dark');
    await expect(document.cookie).toContain('sample-mode=dark');

    await click('Visit again');
    await expect(canvas.getByText('Visit 2')).toBeVisible();
    await expect(canvas.getByText('Inside the class “dark”')).toBeVisible();
  }),
};
