import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { summaries } from '../summaries';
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
  tags: ['autodocs'],
  args: { initial: 3, price: 12 },
  argTypes: {
    initial: { description: 'The first value', control: { type: 'range', min: 1, max: 20 } },
    price: { description: 'An ordinary prop', control: { type: 'range', min: 1, max: 50 } },
  },
  parameters: {
    frame: {
      summary: `${summaries.State} Here it counts the seats of a plan.`,
      sharedFiles: { 'view.tsx': viewSource },
      remountOn: ['initial'],
    },
  },
  async play({ args: { initial, price }, canvas, userEvent }) {
    const total = canvas.getByLabelText('Total');
    const add = canvas.getByLabelText('Add a seat');
    await userEvent.tripleClick(add);
    await userEvent.click(canvas.getByLabelText('Remove a seat'));
    await expect(total).toHaveTextContent(`$${(initial + 2) * price}`);

    await userEvent.click(canvas.getByText('Reset'));
    await expect(total).toHaveTextContent(`$${initial * price}`);
    await userEvent.click(add);
    await expect(canvas.getByLabelText('Seats')).toHaveTextContent(`${initial + 1} seats`);
  },
} satisfies Meta<Props>;

export const Hook: StoryObj<Props> = {
  render: (args) => <hook.SeatPicker {...args} />,
  parameters: {
    frame: {
      note: '`useStateValue` returns `value`, `setValue` and `reset`. Give it `value` and `onChange`, and it is controlled.',
      files: { 'Hook.tsx': hookSource },
    },
  },
};

export const Hoc: StoryObj<Props> = {
  name: 'HOC',
  render: (args) => <hoc.SeatPicker {...args} />,
  parameters: {
    frame: {
      note: '`withState` injects a value and its setter under names that you choose. Both links fold into one component.',
      files: { 'Hoc.tsx': hocSource },
    },
  },
};

export const RenderProp: StoryObj<Props> = {
  name: 'Render prop',
  render: (args) => <renderProp.SeatPicker {...args} />,
  parameters: {
    frame: {
      note: '`<State>` keeps a value in the middle of some JSX. A change renders only what its function returns.',
      files: { 'RenderProp.tsx': renderPropSource },
    },
  },
};
