import { act } from '@testing-library/react';
import { useHistory, useStateValue } from 'enfold';
import { startTransition } from 'react';
import { observeHook } from '../support/forms.jsx';

test.each([
  ['useStateValue', useStateValue, 'value', 'setValue'],
  ['useHistory', useHistory, 'state', 'pushHistory'],
])("%s shows an urgent update without a transition's", (_, useValue, value, setter) => {
  const view = observeHook(() => useValue(''));
  act(() => {
    startTransition(() => view.current[setter]((text) => `${text}slow `));
    view.current[setter]((text) => `${text}fast`);
  });
  expect(view.seen.map((each) => each[value])).toEqual(['', 'fast', 'slow fast']);
});
