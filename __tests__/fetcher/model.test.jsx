import { act } from '@testing-library/react';
import fc from 'fast-check';
import { MODES, observe } from '../support/forms.jsx';
import { createModel, DEBOUNCE, optimistic, POLL, TIMEOUT } from './model.js';
import { advance, countTimers, fire, FORMS, withFakeClock } from './support.jsx';

withFakeClock();

const step = (type, value = fc.constant()) => fc.tuple(fc.constant(type), value);
const props = fc.record({ id: fc.nat(2), enabled: fc.constantFrom(true, true, false) });
const scenarios = fc.record({
  options: fc.record({
    pollInterval: fc.constantFrom(undefined, POLL),
    refetchOnFocus: fc.boolean(),
    initialData: fc.constantFrom(undefined, 0, 'initial'),
    trustInitialData: fc.boolean(),
    debounce: fc.constantFrom(undefined, DEBOUNCE),
    timeout: fc.constantFrom(undefined, TIMEOUT),
    keepData: fc.constantFrom(undefined, false),
    isEqual: fc.constantFrom(undefined, (old, next) => old % 2 === next % 2),
    overlap: fc.constantFrom(undefined, 'latest', 'queue', 'all'),
    optimistic: fc.constantFrom(undefined, optimistic),
  }),
  watches: fc.boolean(),
  first: props,
  outcomes: fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }),
  steps: fc.array(
    fc.oneof(
      { weight: 3, arbitrary: step('answer') },
      { weight: 2, arbitrary: step('fetch', fc.nat(9)) },
      { weight: 4, arbitrary: step('wait', fc.constant(POLL / 2)) },
      step('abort'),
      step('focus'),
      step('setData', fc.constantFrom('mine', null)),
      { weight: 2, arbitrary: step('render', props) },
    ),
    { maxLength: 30, size: 'max' },
  ),
});

const nameOf = (outcome) => outcome?.name ?? outcome;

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
  const report = (outcome, ...args) => reports.push([nameOf(outcome), ...args]);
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
      const { data, error, loading, refreshing } = view.current;
      const seen = { data, error: nameOf(error), loading, refreshing, requests, reports };
      expect(seen).toEqual(model.observe());
    }
  } finally {
    // Writes would outlive the component.
    if (['queue', 'all'].includes(options.overlap)) await perform.abort();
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

/** Saves to a server that accepts or refuses each item when the scheduler lets it answer. */
async function saveAll(form, scheduler, { overlap, accepts, answersBetween, unmountAfter }) {
  const saved = [];
  const reports = [];
  async function send(_context, item) {
    await scheduler.schedule(Promise.resolve(), `save ${item}`);
    if (!accepts[item]) throw new Error('Refused');
    saved.push(item);
    return [...saved];
  }
  const props = {
    overlap,
    initialData: [],
    optimistic: (list, item) => [...list, item],
    onSuccess: (_list, item) => (reports[item] = [...reports[item], true]),
    onError: (_error, item) => (reports[item] = [...reports[item], false]),
  };
  const view = observe(FORMS[form](send), { props });
  let answers = 0;
  async function answer() {
    await act(() => scheduler.waitNext(1));
    if (++answers === unmountAfter) view.unmount();
    if (answers >= unmountAfter) return;
    const unanswered = [...reports.keys()].filter((item) => !reports[item].length);
    expect(view.current.data).toEqual([...saved, ...unanswered]);
  }

  for (const item of accepts.keys()) {
    reports[item] = [];
    await act(async () => void view.current.fetch(item));
    if (answersBetween[item]) await answer();
  }
  while (scheduler.count()) await answer();

  expect(reports).toEqual(accepts.map((isAccepted) => [isAccepted]));
  if (overlap === 'queue') expect(saved).toEqual([...accepts.keys()].filter((at) => accepts[at]));
  if (answers >= unmountAfter) return;
  expect(view.current).toMatchObject({ data: saved, loading: false });
  view.unmount();
}

const saves = fc.record({
  overlap: fc.constantFrom('queue', 'all'),
  accepts: fc.array(fc.boolean(), { minLength: 1, maxLength: 6 }),
  answersBetween: fc.array(fc.boolean(), { maxLength: 6 }),
  unmountAfter: fc.constantFrom(Infinity, Infinity, 1, 3),
});

test.each(Object.keys(FORMS))(
  'in any order of replies, the %s reports each write once and keeps no failed change',
  (form) =>
    fc.assert(
      fc.asyncProperty(fc.scheduler(), saves, (scheduler, scenario) =>
        saveAll(form, scheduler, scenario),
      ),
    ),
);
