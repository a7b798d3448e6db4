import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../../frame/play';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';
import type { Props } from './view';
import viewSource from './view.tsx?raw';

export default {
  title: 'Patterns/State',
  args: { initial: 3, price: 12 },
  argTypes: {
    initial: { description: 'The first value', control: { type: 'range', min: 1, max: 20 } },
    price: { description: 'An ordinary prop', control: { type: 'range', min: 1, max: 50 } },
  },
  parameters: {
    frame: {
      caption: 'Add and remove the seats of a plan.',
      sharedFiles: { 'view.tsx': viewSource },
      remountOn: ['initial'],
    },
  },
  play: onRequest(async ({ args: { initial, price }, canvas, userEvent }) => {
    const total = canvas.getByLabelText('Total');
    const add = canvas.getByLabelText('Add a seat');
    await userEvent.tripleClick(add);
    await userEvent.click(canvas.getByLabelText('Remove a seat'));
    await expect(total).toHaveTextContent(`$${(initial + 2) * price}`);

    await userEvent.click(canvas.getByText('Reset'));
    await expect(total).toHaveTextContent(`$${initial * price}`);
    await userEvent.click(add);
    await expect(canvas.getByLabelText('Seats')).toHaveTextContent(`${initial + 1} seats`);
  }),
} satisfies Meta<Props>;

export const Hook: StoryObj<Props> = {
  render: (args) => <hook.SeatPicker {...args} />,
  parameters: { frame: { files: { 'Hook.tsx': hookSource } } },
};

export const Hoc: StoryObj<Props> = {
  name: 'HOC',
  render: (args) => <hoc.SeatPicker {...args} />,
  parameters: { frame: { files: { 'Hoc.tsx': hocSource } } },
};

export const RenderProp: StoryObj<Props> = {
  name: 'Render prop',
  render: (args) => <renderProp.SeatPicker {...args} />,
  parameters: { frame: { files: { 'RenderProp.tsx': renderPropSource } } },
};
