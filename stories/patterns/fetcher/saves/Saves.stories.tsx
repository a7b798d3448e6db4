import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { onRequest } from '../../../frame/play';
import apiSource from './api.ts?raw';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';
import { Checklist, type Args } from './view';
import viewSource from './view.tsx?raw';

export default {
  title: 'Tasks/Optimistic saves',
  args: { overlap: 'queue', latency: 600 },
  argTypes: {
    overlap: {
      description: 'One save after another, or all at once',
      control: 'inline-radio',
      options: ['queue', 'all'],
    },
    latency: {
      description: 'Milliseconds until the server answers',
      control: { type: 'range', min: 200, max: 3000, step: 100 },
    },
  },
  parameters: {
    frame: {
      caption: 'Tick several tasks quickly. The server refuses the budget.',
      sharedFiles: { 'view.tsx': viewSource, 'api.ts': apiSource },
      remountOn: ['latency'],
    },
  },
  play: onRequest(async ({ canvas, userEvent }) => {
    const boxes = canvas.getAllByRole<HTMLInputElement>('checkbox');
    for (const box of boxes) {
      // Not awaited before the click, so that no slow machine can miss the tick.
      const ticked = waitFor(() => expect(box).toBeChecked());
      await userEvent.click(box);
      await ticked;
    }

    await expect(await canvas.findByRole('alert')).toHaveTextContent('“Approve the budget”');
    await waitFor(() => expect(canvas.queryAllByText('Saving')).toEqual([]));
    await expect(boxes.map((box) => box.checked)).toEqual([true, false, true]);
  }),
} satisfies Meta<Args>;

export const Hook: StoryObj<Args> = {
  render: (args) => <Checklist Tasks={hook.Tasks} {...args} />,
  parameters: { frame: { files: { 'Hook.tsx': hookSource } } },
};

export const Hoc: StoryObj<Args> = {
  name: 'HOC',
  render: (args) => <Checklist Tasks={hoc.Tasks} {...args} />,
  parameters: { frame: { files: { 'Hoc.tsx': hocSource } } },
};

export const RenderProp: StoryObj<Args> = {
  name: 'Render prop',
  render: (args) => <Checklist Tasks={renderProp.Tasks} {...args} />,
  parameters: { frame: { files: { 'RenderProp.tsx': renderPropSource } } },
};
