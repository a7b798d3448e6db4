import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { onRequest } from '../../frame/play';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';
import { pictures } from './pictures';
import type { Props } from './view';
import viewSource from './view.tsx?raw';
import canvasSource from './Canvas.tsx?raw';

type Args = Omit<Props, 'picture'> & { picture: keyof typeof pictures };

export default {
  title: 'Patterns/History',
  args: { picture: 'heart', grid: true },
  argTypes: {
    picture: {
      description: 'The first entry',
      control: 'inline-radio',
      options: Object.keys(pictures),
    },
    grid: { description: 'An ordinary prop' },
  },
  parameters: {
    frame: {
      caption: 'Draw, then step back with the buttons or the timeline.',
      sharedFiles: { 'view.tsx': viewSource, 'Canvas.tsx': canvasSource },
      remountOn: ['picture'],
    },
  },
  play: onRequest(async ({ canvas, userEvent }) => {
    const pixel = (row: number, column: number) =>
      canvas.getByLabelText(`Row ${row}, column ${column}`);
    const amber = { backgroundColor: 'rgb(251, 191, 36)' };
    await expect(canvas.getByLabelText('Undo')).toBeDisabled();

    await userEvent.pointer([
      { keys: '[MouseLeft>]', target: pixel(4, 3) },
      { target: pixel(3, 3) },
      { target: pixel(3, 4) },
      { keys: '[/MouseLeft]' },
    ]);
    await waitFor(() => expect(pixel(3, 4)).toHaveStyle(amber));
    await userEvent.click(canvas.getByLabelText('Undo'));
    await expect(pixel(4, 3)).not.toHaveStyle(amber);
    await userEvent.click(canvas.getByLabelText('Redo'));
    await expect(pixel(3, 4)).toHaveStyle(amber);

    await userEvent.click(canvas.getByLabelText('Violet'));
    for (const corner of [pixel(1, 9), pixel(8, 2), pixel(8, 8)]) await userEvent.click(corner);
    await userEvent.keyboard('{ArrowDown}{ArrowRight}{Enter}');
    await expect(canvas.getAllByLabelText(/^Step/)).toHaveLength(6);

    await userEvent.click(canvas.getByLabelText('Step 3'));
    await expect(pixel(8, 2).style.backgroundColor).not.toBe('');
    await expect(pixel(8, 8).style.backgroundColor).toBe('');
    await expect(canvas.getByLabelText('Redo')).toBeEnabled();
  }),
} satisfies Meta<Args>;

export const Hook: StoryObj<Args> = {
  render: (args) => <hook.Editor {...args} picture={pictures[args.picture]} />,
  parameters: { frame: { files: { 'Hook.tsx': hookSource } } },
};

export const Hoc: StoryObj<Args> = {
  name: 'HOC',
  render: (args) => <hoc.Editor {...args} picture={pictures[args.picture]} />,
  parameters: { frame: { files: { 'Hoc.tsx': hocSource } } },
};

export const RenderProp: StoryObj<Args> = {
  name: 'Render prop',
  render: (args) => <renderProp.Editor {...args} picture={pictures[args.picture]} />,
  parameters: { frame: { files: { 'RenderProp.tsx': renderPropSource } } },
};
