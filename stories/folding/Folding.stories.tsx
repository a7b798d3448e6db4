import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { expect, waitFor, within } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Icon } from '../frame/Icon';
import { Folded, Unfolded } from './chain';
import chainSource from './chain.tsx?raw';
import fibersSource from './fibers.ts?raw';
import { Inspector } from './Inspector';
import orderSource from './Order.tsx?raw';

interface Args {
  price: number;
}

function Comparison({ price }: Args) {
  const [, renderAgain] = useState({});
  return (
    <>
      <button className="button" onClick={() => renderAgain({})}>
        <Icon name="refresh" /> Render the parent of both
      </button>
      <div className="side-by-side">
        <Inspector title="Folded">
          <Folded price={price} />
        </Inspector>
        <Inspector title="Unfolded">
          <Unfolded price={price} />
        </Inspector>
      </div>
    </>
  );
}

export default {
  title: 'Folding',
  // Its page has the row in the sidebar.
  tags: ['!dev'],
  args: { price: 8 },
  argTypes: {
    price: { description: 'A prop from the parent', control: { type: 'range', min: 1, max: 40 } },
  },
  parameters: {
    frame: {
      caption:
        'One chain twice: as it is, and held apart by pass-through components. The trees and their counts are read from React after each commit.',
      files: { 'chain.tsx': chainSource, 'Order.tsx': orderSource, 'fibers.ts': fibersSource },
      stacked: true,
    },
  },
} satisfies Meta<Args>;

export const Folding: StoryObj<Args> = {
  render: (args) => <Comparison {...args} />,
  play: onRequest(async ({ args, canvas, userEvent }) => {
    const read = (title: string, selector: string) => [
      ...canvas.getByLabelText(`${title} tree`).querySelectorAll(selector),
    ];
    const names = (title: string) => read(title, 'code').map((code) => code.textContent);
    const expectRenders = (title: string, counts: number[]) =>
      waitFor(() =>
        expect(read(title, 'data').map((data) => Number(data.getAttribute('value')))).toEqual(
          counts,
        ),
      );

    await expectRenders('Folded', [1, 1]);
    await expect(names('Folded')).toEqual([
      'withProps(withToggle(withState(withHandlers(withProps(Order)))))',
      'Order',
    ]);
    await expect(names('Unfolded').filter((name) => name === 'PassThrough')).toHaveLength(4);

    for (const title of ['Folded', 'Unfolded']) {
      const order = within(canvas.getByLabelText(title));
      await userEvent.click(order.getByText('Add'));
      await userEvent.click(order.getByLabelText('Gift'));
      await expect(order.getByLabelText('Total')).toHaveTextContent(`$${args.price * 2}`);
    }
    // A link renders when its own state changes, or that of a link above it.
    await expectRenders('Folded', [3, 3]);
    await expectRenders('Unfolded', [1, 1, 2, 2, 3, 3, 3, 3, 3, 3]);

    await userEvent.click(canvas.getByText('Render the parent of both'));
    await expectRenders('Folded', [4, 4]);
    await expectRenders('Unfolded', [2, 2, 3, 3, 4, 4, 4, 4, 4, 4]);
  }),
};
