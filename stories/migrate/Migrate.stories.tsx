import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { onRequest } from '../frame/play';
import { Playground } from './Playground';
import playgroundSource from './Playground.tsx?raw';

export default {
  title: 'Migrate',
  // Its page has the row in the sidebar.
  tags: ['!dev'],
  parameters: {
    frame: {
      caption: 'Choose an example or paste a chain. The command’s own code runs in your browser.',
      files: { 'Playground.tsx': playgroundSource },
      stacked: true,
    },
  },
} satisfies Meta;

export const Migrate: StoryObj = {
  render: () => <Playground />,
  play: onRequest(async ({ canvas, userEvent }) => {
    const shows = (label: string, text: string) =>
      waitFor(() => expect(canvas.getByLabelText(label)).toHaveTextContent(text));

    await userEvent.click(canvas.getByText('Branch'));
    await shows('As hooks', 'const total = useMemo(() => sum(props.rows), [props.rows]);');
    await userEvent.click(canvas.getByText('Lifecycle'));
    await shows('As hooks', 'onUpdate(previous)');
    await userEvent.click(canvas.getByText('Left as it is'));
    await shows('Outcome', 'Line 4. withPropsOnChange returns no props');

    await userEvent.clear(canvas.getByLabelText('Your chain'));
    await userEvent.paste('export default pure(View');
    await shows('Outcome', 'Unexpected token');
    await userEvent.paste(');');
    await shows('As hooks', 'export default memo(View);');

    await userEvent.click(canvas.getByText('Counter'));
    await shows('As hooks', 'const [count, setCount] = useState(0);');
    await shows('Outcome', '1 chain converted.');
  }),
};
