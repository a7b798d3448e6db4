import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../../../frame/play';
import apiSource from './api.ts?raw';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';
import { SearchBox, type Args } from './view';
import viewSource from './view.tsx?raw';

export default {
  title: 'Tasks/A debounced search',
  args: { debounce: 500 },
  argTypes: {
    debounce: {
      description: 'Milliseconds that a key waits for the next',
      control: { type: 'range', min: 0, max: 1500, step: 100 },
    },
  },
  parameters: {
    frame: {
      caption: 'Type a few letters, pause, then empty the box.',
      sharedFiles: { 'view.tsx': viewSource, 'api.ts': apiSource },
    },
  },
  play: onRequest(async ({ args, canvas, userEvent }) => {
    const box = canvas.getByRole('searchbox');
    await userEvent.type(box, 'sample');
    await expect(await canvas.findByText('Bo Sample')).toBeVisible();
    // A busy machine may pause between two keys, but not between all of them.
    const requests = canvas.getByText(/^Requests: .*sample$/).textContent.split(',');
    if (args.debounce) await expect(requests.length).toBeLessThan('sample'.length);

    await userEvent.clear(box);
    await expect(canvas.getByText('Type a name or a job')).toBeVisible();

    await userEvent.type(box, 'design');
    await expect(await canvas.findByText('Cam Placeholder')).toBeVisible();
  }),
} satisfies Meta<Args>;

export const Hook: StoryObj<Args> = {
  render: (args) => <SearchBox Results={hook.Results} {...args} />,
  parameters: { frame: { files: { 'Hook.tsx': hookSource } } },
};

export const Hoc: StoryObj<Args> = {
  name: 'HOC',
  render: (args) => <SearchBox Results={hoc.Results} {...args} />,
  parameters: { frame: { files: { 'Hoc.tsx': hocSource } } },
};

export const RenderProp: StoryObj<Args> = {
  name: 'Render prop',
  render: (args) => <SearchBox Results={renderProp.Results} {...args} />,
  parameters: { frame: { files: { 'RenderProp.tsx': renderPropSource } } },
};
