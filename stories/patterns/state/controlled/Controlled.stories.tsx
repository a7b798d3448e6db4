import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../../../frame/play';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';
import { Order } from './view';
import viewSource from './view.tsx?raw';

export default {
  title: 'Tasks/A controlled form',
  parameters: {
    frame: {
      caption: 'Ask for a fourth copy: the form refuses it.',
      sharedFiles: { 'view.tsx': viewSource },
    },
  },
  play: onRequest(async ({ canvas, userEvent }) => {
    const copies = canvas.getByLabelText('Copies');
    const gift = canvas.getByLabelText('Gift wrap');
    await userEvent.click(gift);
    // The owner refuses the fourth copy, and the field counts on from the third.
    await userEvent.tripleClick(canvas.getByLabelText('More'));
    await expect(copies).toHaveTextContent('3');
    await userEvent.click(canvas.getByLabelText('Fewer'));
    await expect(canvas.getByLabelText('Total')).toHaveTextContent('$44');
    await expect(gift).toBeChecked();

    await userEvent.click(canvas.getByText('Clear'));
    await expect(copies).toHaveTextContent('1');
    await expect(gift).not.toBeChecked();
  }),
} satisfies Meta;

export const Hook: StoryObj = {
  render: () => <Order {...hook} />,
  parameters: { frame: { files: { 'Hook.tsx': hookSource } } },
};

export const Hoc: StoryObj = {
  name: 'HOC',
  render: () => <Order {...hoc} />,
  parameters: { frame: { files: { 'Hoc.tsx': hocSource } } },
};

export const RenderProp: StoryObj = {
  name: 'Render prop',
  render: () => <Order {...renderProp} />,
  parameters: { frame: { files: { 'RenderProp.tsx': renderPropSource } } },
};
