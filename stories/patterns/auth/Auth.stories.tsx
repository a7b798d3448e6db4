import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { onRequest } from '../../frame/play';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';
import { App, type Args } from './view';
import viewSource from './view.tsx?raw';
import signInSource from './SignIn.tsx?raw';
import storeSource from './store.ts?raw';

export default {
  title: 'Patterns/Auth',
  args: { session: 'nobody', latency: 200 },
  argTypes: {
    session: {
      description: 'Who is signed in at the start',
      control: 'inline-radio',
      options: ['nobody', 'viewer', 'admin'],
    },
    latency: {
      description: 'Milliseconds until the server answers',
      control: { type: 'range', min: 0, max: 3000, step: 100 },
    },
  },
  parameters: {
    frame: {
      caption: 'Sign in as the viewer, then as the admin.',
      sharedFiles: { 'view.tsx': viewSource, 'SignIn.tsx': signInSource, 'store.ts': storeSource },
      remountOn: ['session', 'latency'],
    },
  },
  play: onRequest(async ({ args, canvas, userEvent }) => {
    const open = async () =>
      userEvent.click(await canvas.findByRole('button', { name: 'Sign in' }));
    async function submit(user: string, password: string) {
      for (const [label, text] of [
        ['User name', user],
        ['Password', password],
      ] as const) {
        await userEvent.clear(canvas.getByLabelText(label));
        await userEvent.paste(text);
      }
      // Not through `userEvent`, which takes long enough for a fast server to answer.
      canvas.getByText('Continue').click();
      await Promise.resolve();
      await expect(canvas.getByText('Signing in…')).toBeDisabled();
    }
    if (args.session !== 'nobody') await userEvent.click(await canvas.findByText('Sign out'));

    await open();
    await submit('viewer', 'a guess');
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Wrong user name or password');
    await submit('viewer', 'enfold');
    await expect(await canvas.findByText('This panel is for admins')).toBeVisible();
    await expect(canvas.queryByLabelText('Members')).toBeNull();

    await userEvent.click(canvas.getByText('Sign out'));
    await open();
    await submit('admin', 'enfold');
    await expect(await canvas.findByLabelText('Members')).toBeVisible();
    await expect(canvas.queryByRole('dialog')).toBeNull();
  }),
} satisfies Meta<Args>;

export const Hook: StoryObj<Args> = {
  render: (args) => (
    <App {...args}>
      <hook.Admin />
    </App>
  ),
  parameters: { frame: { files: { 'Hook.tsx': hookSource } } },
};

export const Hoc: StoryObj<Args> = {
  name: 'HOC',
  render: (args) => (
    <App {...args}>
      <hoc.Admin />
    </App>
  ),
  parameters: { frame: { files: { 'Hoc.tsx': hocSource } } },
};

export const RenderProp: StoryObj<Args> = {
  name: 'Render prop',
  render: (args) => (
    <App {...args}>
      <renderProp.Admin />
    </App>
  ),
  parameters: { frame: { files: { 'RenderProp.tsx': renderPropSource } } },
};
