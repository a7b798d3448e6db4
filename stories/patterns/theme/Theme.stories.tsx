import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fireEvent, waitFor } from 'storybook/test';
import { onRequest } from '../../frame/play';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';
import { App, type Args } from './view';
import viewSource from './view.tsx?raw';
import buttonsSource from './Buttons.tsx?raw';

export default {
  title: 'Patterns/Theme',
  args: { primary: '#5b3fd9', radius: 4 },
  argTypes: {
    primary: {
      description: 'The provider’s color.primary',
      control: 'inline-radio',
      options: ['#5b3fd9', '#0f766e', '#be123c', '#fbbf24'],
    },
    radius: {
      description: 'The provider’s number.radius',
      control: { type: 'range', min: 0, max: 24 },
    },
  },
  parameters: {
    frame: {
      caption: 'Change a token, and three kinds of button follow.',
      sharedFiles: { 'view.tsx': viewSource, 'Buttons.tsx': buttonsSource },
      remountOn: ['primary', 'radius'],
    },
  },
  play: onRequest(async ({ args, canvas, globals, userEvent }) => {
    const buttons = ['Plain', 'Emotion', 'Material UI'].map((name) => canvas.getByText(name));
    // Material UI's button takes a moment to change its colour.
    const expectAll = (property: string, value: string) =>
      waitFor(() => {
        const values = buttons.map((button) => getComputedStyle(button).getPropertyValue(property));
        return expect(values).toEqual([value, value, value]);
      });
    await expectAll('border-radius', `${args.radius}px`);

    for (const mode of ['light', 'dark', globals.theme]) {
      await userEvent.click(canvas.getByText(mode));
      await expect(getComputedStyle(canvas.getByText('Tokens')).colorScheme).toBe(mode);
    }

    await userEvent.click(canvas.getByLabelText('Teal'));
    await fireEvent.change(canvas.getByLabelText(/number.radius/), { target: { value: 12 } });
    await expectAll('background-color', 'rgb(15, 118, 110)');
    await expectAll('border-radius', '12px');
  }),
} satisfies Meta<Args>;

export const Hook: StoryObj<Args> = {
  render: (args) => (
    <App {...args}>
      <hook.Editor />
    </App>
  ),
  parameters: { frame: { files: { 'Hook.tsx': hookSource } } },
};

export const Hoc: StoryObj<Args> = {
  name: 'HOC',
  render: (args) => (
    <App {...args}>
      <hoc.Editor />
    </App>
  ),
  parameters: { frame: { files: { 'Hoc.tsx': hocSource } } },
};

export const RenderProp: StoryObj<Args> = {
  name: 'Render prop',
  render: (args) => (
    <App {...args}>
      <renderProp.Editor />
    </App>
  ),
  parameters: { frame: { files: { 'RenderProp.tsx': renderPropSource } } },
};
