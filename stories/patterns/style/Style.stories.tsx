import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../../frame/play';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';
import { Deployments, type Args } from './view';
import stylesSource from './styles.ts?raw';
import viewSource from './view.tsx?raw';

export default {
  title: 'Patterns/Style',
  args: { radius: 12, solid: false },
  argTypes: {
    radius: {
      description: 'A prop that the css template reads',
      control: { type: 'range', min: 0, max: 12 },
    },
    solid: { description: 'A variant' },
  },
  parameters: {
    frame: {
      caption: 'Each control is a prop that turns a variant on.',
      sharedFiles: { 'styles.ts': stylesSource, 'view.tsx': viewSource },
    },
  },
  play: onRequest(async ({ args, canvas, globals, userEvent }) => {
    const badge = canvas.getByText('Failed');
    const tone = () => badge.style.getPropertyValue('--tone');
    await expect(badge).toHaveStyle({ borderRadius: `${args.radius}px` });
    await expect(badge.style.background.includes('black')).toBe(
      globals.theme === 'dark' && !args.solid,
    );

    await userEvent.click(canvas.getByText('Roll back checkout'));
    await expect(tone()).toBe('#0e6b45');
    await userEvent.click(canvas.getByText('Deploy checkout'));
    await expect(tone()).toBe('#b3261e');
  }),
} satisfies Meta<Args>;

export const Hook: StoryObj<Args> = {
  render: (args) => <Deployments Badge={hook.Badge} {...args} />,
  parameters: { frame: { files: { 'Hook.tsx': hookSource } } },
};

export const Hoc: StoryObj<Args> = {
  name: 'HOC',
  render: (args) => <Deployments Badge={hoc.Badge} {...args} />,
  parameters: { frame: { files: { 'Hoc.tsx': hocSource } } },
};

export const RenderProp: StoryObj<Args> = {
  name: 'Render prop',
  render: (args) => <Deployments Badge={renderProp.Badge} {...args} />,
  parameters: { frame: { files: { 'RenderProp.tsx': renderPropSource } } },
};
