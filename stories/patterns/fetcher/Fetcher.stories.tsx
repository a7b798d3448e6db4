import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../../frame/play';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';
import { Directory, type Args } from './view';
import viewSource from './view.tsx?raw';
import apiSource from './api.ts?raw';

export default {
  title: 'Patterns/Fetcher',
  args: { latency: 400, retry: 0 },
  argTypes: {
    latency: {
      description: 'Milliseconds until the server answers',
      control: { type: 'range', min: 200, max: 3000, step: 100 },
    },
    retry: {
      description: 'How often a failure is tried again',
      control: { type: 'range', min: 0, max: 2 },
    },
  },
  parameters: {
    frame: {
      caption: 'Choose a team. Research is empty, and Archive always fails.',
      sharedFiles: { 'view.tsx': viewSource, 'api.ts': apiSource },
    },
  },
  play: onRequest(async ({ canvas, userEvent }) => {
    await expect(await canvas.findByText('Alex Example')).toBeVisible();

    await userEvent.click(canvas.getByText('Research'));
    await expect(await canvas.findByText('Nobody is in this team yet')).toBeVisible();

    await userEvent.click(canvas.getByText('Archive'));
    await expect(await canvas.findByRole('alert')).toHaveTextContent('HTTP 503');

    // Not awaited before the query, so that no slow machine can miss the spinner.
    const spinner = canvas.findByText('Loading users');
    await userEvent.click(canvas.getByText('Try again'));
    await expect(await spinner).toHaveRole('status');

    await userEvent.click(canvas.getByText('Platform'));
    await expect(await canvas.findByText('Dee Demo')).toBeVisible();
    await expect(canvas.queryByRole('alert')).toBeNull();
  }),
} satisfies Meta<Args>;

export const Hook: StoryObj<Args> = {
  render: (args) => <Directory Users={hook.Users} {...args} />,
  parameters: { frame: { files: { 'Hook.tsx': hookSource } } },
};

export const Hoc: StoryObj<Args> = {
  name: 'HOC',
  render: (args) => <Directory Users={hoc.Users} {...args} />,
  parameters: { frame: { files: { 'Hoc.tsx': hocSource } } },
};

export const RenderProp: StoryObj<Args> = {
  name: 'Render prop',
  render: (args) => <Directory Users={renderProp.Users} {...args} />,
  parameters: { frame: { files: { 'RenderProp.tsx': renderPropSource } } },
};
