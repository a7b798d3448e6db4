import { act, render } from '@testing-library/react';
import { useFetcher } from 'enfold';
import { countAlive } from '../support/garbage.js';
import { countTimers, withFakeClock } from './support.jsx';

withFakeClock();

test('10,000 polls keep no more answers, errors or signals than the last few', async () => {
  const references = [];
  let polls = 0;
  async function send({ signal }) {
    const outcome = { poll: ++polls };
    references.push(new WeakRef(outcome), new WeakRef(signal));
    if (polls % 10 === 5) throw outcome;
    return outcome;
  }
  const Poller = () => useFetcher(send, { pollInterval: 1 }).data?.poll ?? null;
  const view = render(<Poller />);

  for (let count = 0; count < 10_000; count++) await act(async () => jest.advanceTimersByTime(1));

  expect(view.container.textContent).toBe('10000');
  expect(await countTimers()).toBe(1);
  expect(await countAlive(references)).toBeLessThan(10);
});
