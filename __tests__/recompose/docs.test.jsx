import { fireEvent, render } from '@testing-library/react';
import { samplesOf } from '../samples/manual.js';
import { runSample } from '../samples/run.js';

test('the three stages of the move to hooks behave alike', () => {
  const stages = samplesOf('docs/migration.md').filter(({ code }) => code.includes('SearchView'));
  const titles = stages.map((stage) => {
    const { Search } = runSample(stage);
    const [input, clear] = render(<Search items={['ab', 'b', 'ca']} />).container.children;
    fireEvent.change(input, { target: { value: 'a' } });
    const filtered = input.title;
    fireEvent.click(clear);
    return [filtered, input.title];
  });
  expect(titles).toEqual(Array(3).fill(['ab,ca', 'ab,b,ca']));
});
