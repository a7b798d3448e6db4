import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';
import { expect } from 'storybook/test';
import { onRequest } from '../../../frame/play';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';
import { Site } from './Site';
import siteSource from './Site.tsx?raw';
import viewSource from './view.tsx?raw';

export default {
  title: 'Tasks/A page forced to dark',
  parameters: {
    frame: {
      caption: 'Choose a mode, go to the cinema, and come back.',
      sharedFiles: { 'Site.tsx': siteSource, 'view.tsx': viewSource },
    },
  },
  play: onRequest(async ({ canvas, userEvent }) => {
    const click = (name: string) => userEvent.click(canvas.getByRole('button', { name }));
    async function expectMode(mode: 'light' | 'dark') {
      const style = getComputedStyle(canvas.getByText(`Shown in ${mode}`));
      await expect(style.colorScheme).toBe(mode);
      const background = style.getPropertyValue('--color-background');
      await expect(background).toBe(mode === 'dark' ? '#18181b' : '#ffffff');
    }

    for (const mode of ['dark', 'light'] as const) {
      await click(mode);
      await expectMode(mode);
    }

    await click('Cinema');
    await expectMode('dark');
    await click('system');
    await expect(canvas.getByText('Last asked for: system')).toBeVisible();
    await expectMode('dark');

    await click('Library');
    await expect(canvas.getByRole('button', { name: 'light' }).ariaPressed).toBe('true');
    await expectMode('light');
    await click('Cinema');
  }),
} satisfies Meta;

const storyOf = (Picker: ComponentType, files: Record<string, string>): StoryObj => ({
  render: () => (
    <Site>
      <Picker />
    </Site>
  ),
  parameters: { frame: { files } },
});

export const Hook: StoryObj = { ...storyOf(hook.Picker, { 'Hook.tsx': hookSource }) };

export const Hoc: StoryObj = { ...storyOf(hoc.Picker, { 'Hoc.tsx': hocSource }), name: 'HOC' };

export const RenderProp: StoryObj = {
  ...storyOf(renderProp.Picker, { 'RenderProp.tsx': renderPropSource }),
  name: 'Render prop',
};
