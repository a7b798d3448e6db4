import { act } from '@testing-library/react';
import fc from 'fast-check';
import { MODES, observe } from '../support/forms.jsx';
import { advance, countTimers, fire, FORMS, stateOf, withFakeClock } from './support.jsx';

withFakeClock();

const POLL = 1000;

/** What the docs promise, with no promise, timer or React in it. Request `n` answers `n`. */
function createModel({ pollInterval, refetchOnFocus, initialData = null }) {
  const state = { data: initialData, error: null };
  const requests = [];
  const reports = [];
  let open;
  let props = { enabled: false };
  let waited = 0;

  function cancel() {
    if (open) open.aborted = true;
    open = undefined;
  }
  function start(args) {
    cancel();
    waited = 0;
    requests.push((open = { args, aborted: false }));
  }
  function startAnew(args) {
    state.error = null;
    start(args);
  }
  function repeat() {
    if (props.enabled && !open) start(requests.at(-1)?.args ?? []);
  }

  return {
    observe: () => ({ ...state, loading: !!open, requests, reports }),
    fetch: (argument) => startAnew([argument]),
    abort: cancel,
    setData(data) {
      cancel();
      Object.assign(state, { data, error: null });
    },
    render(next) {
      const isNew = !props.enabled || props.id !== next.id;
      if (!next.enabled) waited = 0;
      props = next;
      if (next.enabled && isNew && next.id !== undefined) startAnew([]);
    },
    focus: () => refetchOnFocus && repeat(),
    wait(ms) {
      if (pollInterval && props.enabled && !open && (waited += ms) >= POLL) repeat();
    },
    answer(index, ok) {
      if (requests[index] !== open) return;
      open = undefined;
      Object.assign(state, ok ? { data: index, error: null } : { error: `failure ${index}` });
      reports.push(ok ? index : state.error);
    },
  };
}

const step = (type, value = fc.constant()) => fc.tuple(fc.constant(type), value);
const props = fc.record({ id: fc.nat(2), enabled: fc.constantFrom(true, true, false) });
const scenarios = fc.record({
  options: fc.record({
    pollInterval: fc.constantFrom(undefined, POLL),
    refetchOnFocus: fc.boolean(),
    initialData: fc.constantFrom(undefined, 0, 'initial'),
  }),
  watches: fc.boolean(),
  first: props,
  outcomes: fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }),
  steps: fc.array(
    fc.oneof(
      { weight: 3, arbitrary: step('answer') },
      { weight: 2, arbitrary: step('fetch', fc.nat(9)) },
      { weight: 2, arbitrary: step('wait', fc.constantFrom(POLL / 2, POLL)) },
      step('abort'),
      step('focus'),
      step('setData', fc.constantFrom('mine', null)),
      step('render', props),
    ),
    { maxLength: 25, size: 'max' },
  ),
});

async function compare(form, Root, scheduler, { options, watches, first, outcomes, steps }) {
  const model = createModel(options);
  const calls = [];
  const reports = [];
  // Ignores its signal, as many functions do, so that stale answers really arrive.
  function send({ signal }, ...args) {
    const index = calls.push({ signal, args }) - 1;
    const ok = outcomes[index % outcomes.length];
    return scheduler.schedule(Promise.resolve()).then(() => {
      model.answer(index, ok);
      return ok ? index : Promise.reject(`failure ${index}`);
    });
  }
  const report = (outcome) => reports.push(outcome);
  function propsFor({ id, enabled }) {
    model.render({ id: watches ? id : undefined, enabled });
    const watch = watches ? [id] : undefined;
    return { ...options, enabled, watch, onSuccess: report, onError: report };
  }

  const view = observe(FORMS[form](send), { props: propsFor(first), Root });
  const call = (name) => (value) => act(async () => void view.current[name](value));
  const perform = {
    fetch: call('fetch'),
    abort: call('abort'),
    setData: call('setData'),
    focus: () => fire('focus'),
    wait: advance,
  };
  try {
    for (const [type, value] of [['none'], ...steps]) {
      if (type === 'render') view.rerender(propsFor(value));
      if (type === 'answer' && scheduler.count()) await act(() => scheduler.waitNext(1));
      await perform[type]?.(value);
      if (type in perform) model[type](value);

      const requests = calls.map(({ args, signal }) => ({ args, aborted: signal.aborted }));
      expect({ ...stateOf(view.current), requests, reports }).toEqual(model.observe());
    }
  } finally {
    view.unmount();
  }
  expect(await countTimers()).toBe(0);
}

describe.each(MODES)('%s', (_title, Root) => {
  test.each(Object.keys(FORMS))('the %s follows the model in any order of answers', (form) =>
    fc.assert(
      fc.asyncProperty(fc.scheduler(), scenarios, (scheduler, scenario) =>
        compare(form, Root, scheduler, scenario),
      ),
    ),
  );
});
