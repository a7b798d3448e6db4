import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Demo } from './demos/socket';
import { recipeFrame } from './recipeFrame';
import { answerChat } from './samples/chat';

export default {
  title: 'Recipes/socket',
  component: Demo,
  args: { retryDelay: 1000, keep: 20 },
  argTypes: {
    retryDelay: { control: { type: 'range', min: 500, max: 5000, step: 500 } },
    keep: { control: { type: 'range', min: 1, max: 20 } },
  },
  parameters: { frame: recipeFrame('socket') },
  beforeEach: answerChat,
} satisfies Meta<typeof Demo>;

export const Recipe: StoryObj<typeof Demo> = {
  name: 'socket',
  play: onRequest(async ({ canvas, userEvent }) => {
    const allAre = (status: string) =>
      waitFor(() => expect(canvas.getAllByText(status)).toHaveLength(3));
    async function say(form: string, text: string) {
      await userEvent.type(canvas.getByLabelText(`Message from ${form}`), `${text}{Enter}`);
      await allAre(text);
    }
    await allAre('open');
    await say('Hook', 'Anyone here?');
    await say('HOC', 'Here!');

    const dropped = allAre('reconnecting');
    await userEvent.click(canvas.getByText('Restart the sample server'));
    await dropped;
    await allAre('open');
    await say('Render prop', 'And back again.');
  }),
};
