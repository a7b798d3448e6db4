import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { onRequest } from '../../../frame/play';
import * as hoc from './Hoc';
import hocSource from './Hoc.tsx?raw';
import * as hook from './Hook';
import hookSource from './Hook.tsx?raw';
import * as renderProp from './RenderProp';
import renderPropSource from './RenderProp.tsx?raw';
import viewSource from './view.tsx?raw';
import dragSource from './useDrag.ts?raw';

export default {
  title: 'Tasks/A drag that Escape cancels',
  parameters: {
    frame: {
      caption: 'Drag the meeting, and press Escape before you let go.',
      sharedFiles: { 'useDrag.ts': dragSource, 'view.tsx': viewSource },
    },
  },
  play: onRequest(async ({ canvas, userEvent }) => {
    const week = canvas.getByLabelText('Week');
    const meeting = canvas.getByLabelText(/^Meeting/);
    const shows = (time: string, steps: number) =>
      waitFor(async () => {
        await expect(canvas.getByLabelText('Time')).toHaveTextContent(time);
        await expect(canvas.getByLabelText('Steps')).toHaveTextContent(`${steps} to undo`);
      });
    const grab = () => userEvent.pointer({ keys: '[MouseLeft>]', target: meeting });
    const letGo = () => userEvent.pointer({ keys: '[/MouseLeft]' });
    function dragTo(day: number, hour: number) {
      const { left, top, width, height } = week.getBoundingClientRect();
      const clientX = left + ((day + 0.5) / 5) * width;
      const clientY = top + ((hour + 0.5) / 4) * height;
      return userEvent.pointer({ target: week, coords: { clientX, clientY } });
    }

    // A drag through several slots is one step.
    await grab();
    await dragTo(1, 0);
    await dragTo(2, 1);
    await letGo();
    await shows('Wed 10:00', 1);
    await userEvent.click(canvas.getByLabelText('Undo'));
    await shows('Mon 9:00', 0);

    // Escape brings back the time, and the step to redo.
    await grab();
    await dragTo(4, 3);
    await shows('Fri 12:00', 1);
    await userEvent.keyboard('{Escape}');
    await dragTo(3, 3);
    await letGo();
    await shows('Mon 9:00', 0);

    // A move that goes nowhere is an equal push, so the step to redo outlives that too.
    await userEvent.keyboard('{ArrowLeft}');
    await shows('Mon 9:00', 0);
    await userEvent.click(canvas.getByLabelText('Redo'));
    await shows('Wed 10:00', 1);
  }),
} satisfies Meta;

export const Hook: StoryObj = {
  render: () => <hook.Planner />,
  parameters: { frame: { files: { 'Hook.tsx': hookSource } } },
};

export const Hoc: StoryObj = {
  name: 'HOC',
  render: () => <hoc.Planner />,
  parameters: { frame: { files: { 'Hoc.tsx': hocSource } } },
};

export const RenderProp: StoryObj = {
  name: 'Render prop',
  render: () => <renderProp.Planner />,
  parameters: { frame: { files: { 'RenderProp.tsx': renderPropSource } } },
};
