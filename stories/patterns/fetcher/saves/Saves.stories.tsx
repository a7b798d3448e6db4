import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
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
  tags: ['autodocs'],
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
      summary:
        'A tick shows at once. The server refuses the budget, and only that tick is taken back.',
      sharedFiles: { 'view.tsx': viewSource, 'api.ts': apiSource },
      remountOn: ['latency'],
    },
  },
  async play({ canvas, userEvent }) {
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
  },
} satisfies Meta<Args>;

export const Hook: StoryObj<Args> = {
  render: (args) => <Checklist Tasks={hook.Tasks} {...args} />,
  parameters: {
    frame: {
      note: '`optimistic` changes the data while a call is pending, and with `overlap` no save aborts another.',
      files: { 'Hook.tsx': hookSource },
    },
  },
};

export const Hoc: StoryObj<Args> = {
  name: 'HOC',
  render: (args) => <Checklist Tasks={hoc.Tasks} {...args} />,
  parameters: {
    frame: {
      note: '`onError` gets the arguments of the call that failed, so the message can name the task.',
      files: { 'Hoc.tsx': hocSource },
    },
  },
};

export const RenderProp: StoryObj<Args> = {
  name: 'Render prop',
  render: (args) => <Checklist Tasks={renderProp.Tasks} {...args} />,
  parameters: {
    frame: {
      note: 'Each reply becomes the data, and the changes that are still pending are applied to it again.',
      files: { 'RenderProp.tsx': renderPropSource },
    },
  },
};
