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
import menuSource from './Menu.tsx?raw';

export default {
  title: 'Patterns/Toggle',
  args: { initiallyOpen: false, hint: 'Shared with your team' },
  argTypes: {
    initiallyOpen: { description: 'Whether the menu starts open' },
    hint: { description: 'The text of the tooltip' },
  },
  parameters: {
    frame: {
      caption: 'One toggle opens the menu, and another shows the tooltip.',
      sharedFiles: { 'view.tsx': viewSource, 'Menu.tsx': menuSource },
      remountOn: ['initiallyOpen'],
    },
  },
  play: onRequest(async ({ args, canvas, userEvent }) => {
    const actions = canvas.getByRole('button', { name: 'Actions' });
    const info = canvas.getByLabelText('Who can see this');
    await expect(actions).toHaveAttribute('aria-expanded', `${args.initiallyOpen}`);

    await userEvent.hover(info);
    await expect(canvas.getByRole('tooltip')).toHaveTextContent(args.hint);
    await userEvent.unhover(info);
    await expect(canvas.queryByRole('tooltip')).toBeNull();

    if (args.initiallyOpen) await userEvent.click(actions);
    await userEvent.click(actions);
    await userEvent.keyboard('{ArrowDown}{ArrowDown}{Enter}');
    await expect(canvas.getByRole('status')).toHaveTextContent('Chose Rename');
    await expect(canvas.queryByRole('menu')).toBeNull();
    await expect(actions).toHaveFocus();

    await userEvent.click(actions);
    await userEvent.hover(info);
    await expect(canvas.getByRole('menu')).toBeVisible();
    await expect(canvas.getByRole('tooltip')).toBeVisible();
  }),
} satisfies Meta<Props>;

export const Hook: StoryObj<Props> = {
  render: (args) => <hook.SharedFile {...args} />,
  parameters: { frame: { files: { 'Hook.tsx': hookSource } } },
};

export const Hoc: StoryObj<Props> = {
  name: 'HOC',
  render: (args) => <hoc.SharedFile {...args} />,
  parameters: { frame: { files: { 'Hoc.tsx': hocSource } } },
};

export const RenderProp: StoryObj<Props> = {
  name: 'Render prop',
  render: (args) => <renderProp.SharedFile {...args} />,
  parameters: { frame: { files: { 'RenderProp.tsx': renderPropSource } } },
};
