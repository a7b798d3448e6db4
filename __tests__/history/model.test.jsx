import { act, cleanup } from '@testing-library/react';
import { History, useHistory, withHistory } from 'enfold';
import fc from 'fast-check';
import { MODES, observe } from '../support/forms.jsx';

const initial = () => ({ n: 0 });

const FORMS = [
  (options) => (report) => () => report(useHistory(initial, options)),
  (options) => (report) => () => <History initial={initial} {...options} render={report} />,
  (options) => (report) => withHistory(initial, { ...options, name: 'it' })(({ it }) => report(it)),
  (options) => (report) =>
    withHistory(initial, options)(({ n, ...rest }) => report({ state: { n }, ...rest })),
];

/** An array and a cursor. */
class Model {
  entries = [initial()];
  at = 0;
  lastPush = -Infinity;
  /** For each open group, outermost first, a copy of the fields above from when it began. */
  groups = [];

  constructor({ limit = 1000, groupWithin = 0, isEqual }) {
    Object.assign(this, { limit, groupWithin, isEqual });
  }
  #resolve = (next) => (typeof next === 'function' ? next(this.entries[this.at]) : next);
  pushHistory(next) {
    const entry = this.#resolve(next);
    if (this.isEqual?.(this.entries[this.at], entry)) return;
    const grouped = Date.now() - this.lastPush < (this.groups.length ? Infinity : this.groupWithin);
    this.entries = [...this.entries.slice(0, grouped ? this.at : this.at + 1), entry];
    while (this.entries.length > this.limit + 1) this.entries.shift();
    this.at = this.entries.length - 1;
    this.lastPush = Date.now();
  }
  replace(next) {
    this.entries[this.at] = this.#resolve(next);
  }
  reset(entry = initial()) {
    Object.assign(this, { entries: [entry], at: 0, lastPush: -Infinity, groups: [] });
  }
  group() {
    const saved = { entries: [...this.entries], at: this.at, lastPush: this.lastPush };
    if (!this.groups.length) this.lastPush = -Infinity;
    this.groups.push(saved);
    const closer = (finish) => () => {
      if (!this.groups.includes(saved)) return;
      this.groups.length = this.groups.indexOf(saved);
      finish();
    };
    return {
      end: closer(() => {
        if (!this.groups.length) this.lastPush = -Infinity;
      }),
      cancel: closer(() => Object.assign(this, saved)),
    };
  }
  go(steps) {
    const at = Math.max(0, Math.min(this.entries.length - 1, this.at + steps));
    if (at !== this.at) Object.assign(this, { at, lastPush: -Infinity });
  }
  undo = () => this.go(-1);
  backward = () => this.go(-1);
  redo = () => this.go(1);
  forward = () => this.go(1);
  observe() {
    const { entries, at } = this;
    const canRedo = at + 1 < entries.length;
    return { state: entries[at], thread: entries, index: at, canUndo: at > 0, canRedo };
  }
}

const entry = fc.record({ n: fc.nat(99) }, { noNullPrototype: true });
const change = fc.oneof(
  entry,
  fc.constant(({ n }) => ({ n: n + 1 })),
);
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const action = fc.oneof(
  { weight: 12, arbitrary: call('pushHistory', change) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('undo', 'redo', 'backward', 'forward')) },
  { weight: 2, arbitrary: call('replace', change) },
  { weight: 3, arbitrary: call('go', fc.integer({ min: -12, max: 12 })) },
  { weight: 1, arbitrary: call('reset', fc.option(entry, { nil: undefined })) },
);
const script = fc.array(
  fc.record({ wait: fc.constantFrom(0, 99, 100), actions: fc.array(action, { maxLength: 5 }) }),
  { maxLength: 16, size: 'max' },
);
const anyOptions = fc.record(
  { limit: fc.constantFrom(0, 1, 3, 9, Infinity), groupWithin: fc.constantFrom(0, 100) },
  { requiredKeys: [] },
);

afterEach(() => jest.restoreAllMocks());

test.each(MODES)('the three forms of history agree with a model, %s', (_, Root) => {
  let now = 0;
  jest.spyOn(Date, 'now').mockImplementation(() => now);
  fc.assert(
    fc.property(anyOptions, script, (options, batches) => {
      const model = new Model(options);
      const views = FORMS.map((form) => observe(form(options), { Root }));
      const firsts = views.map((view) => view.current);
      for (const { wait, actions } of batches) {
        now += wait;
        act(() => {
          for (const target of [model, ...firsts]) {
            for (const [name, ...args] of actions) target[name](...args);
          }
        });
        views.forEach((view, n) => {
          expect({ ...view.current }).toEqual({ ...firsts[n], ...model.observe() });
        });
      }
      cleanup();
    }),
  );
});

describe.each(MODES)('with isEqual and groups, %s', (_, Root) => {
  const fromProps = ({ limit, groupWithin, isEqual }) => ({
    name: 'it',
    limit: () => limit,
    groupWithin: () => groupWithin,
    isEqual,
  });
  const [hook, renderProp, namedHoc, spreadHoc] = FORMS;
  const hocFromProps = (options) => namedHoc(fromProps(options));

  const sameParity = (current, next) => current.n % 2 === next.n % 2;
  const options = fc
    .tuple(anyOptions, fc.constantFrom(undefined, sameParity))
    .map(([others, isEqual]) => ({ ...others, isEqual }));
  // `end` and `cancel` say which group, counting back from the newest, be it closed or not.
  const groupAction = fc.oneof(
    call('group'),
    fc.tuple(fc.constantFrom('end', 'cancel'), fc.constantFrom(0, 0, 0, 1, 2)),
  );
  const scriptOf = (anyAction) =>
    fc.array(
      fc.record({ wait: fc.constantFrom(0, 100), actions: fc.array(anyAction, { maxLength: 6 }) }),
      { maxLength: 12, size: 'max' },
    );

  function playerOf(target) {
    const groups = [];
    return ([name, ...args]) => {
      if (name === 'group') groups.unshift(target.group());
      else if (name === 'end' || name === 'cancel') groups[args[0]]?.[name]();
      else target[name](...args);
    };
  }

  test.each([
    ['every form that has `group`', [hook, renderProp, namedHoc, hocFromProps], [groupAction]],
    ['the HOC without a name', [spreadHoc], []],
  ])('%s agrees with the model', (_, forms, moreActions) => {
    let now = 0;
    jest.spyOn(Date, 'now').mockImplementation(() => now);
    const script = scriptOf(fc.oneof(action, action, ...moreActions));
    fc.assert(
      fc.property(options, script, (options, batches) => {
        const model = new Model(options);
        const views = forms.map((form) => observe(form(options), { Root }));
        const players = [model, ...views.map((view) => view.current)].map(playerOf);
        for (const { wait, actions } of batches) {
          now += wait;
          act(() => players.forEach((play) => actions.forEach(play)));
          for (const view of views) expect(view.current).toMatchObject(model.observe());
        }
        cleanup();
      }),
    );
  });
});
