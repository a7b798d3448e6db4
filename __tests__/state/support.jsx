import { History, State, Toggle, useHistory, useStateValue, useToggle } from 'enfold';
import { withHistory, withState, withToggle } from 'enfold';

const asState = ({ on, setOn }) => ({ value: on, setValue: setOn });
const passOn = (value, props) => props.onChange?.(value);

/**
 * Every form of state and toggle as a form for `observe`. Each starts at `false`, takes the props
 * `value` and `onChange`, and reports `{ value, setValue }`.
 */
export const CONTROLLABLE = Object.entries({
  useStateValue: (report) =>
    function ByHook(props) {
      return report(useStateValue(false, props));
    },
  State: (report) => (props) => <State {...props} initial={false} render={report} />,
  withState: (report) =>
    withState('value', 'setValue', false, { value: (props) => props.value, onChange: passOn })(
      (props) => report(props),
    ),
  useToggle: (report) =>
    function ByHook({ value, onChange }) {
      return report(asState(useToggle(false, { on: value, onChange })));
    },
  Toggle:
    (report) =>
    ({ value, onChange }) => (
      <Toggle on={value} onChange={onChange} render={(it) => report(asState(it))} />
    ),
  withToggle: (report) =>
    withToggle({ name: 'it', on: (props) => props.value, onChange: passOn })(({ it }) =>
      report(asState(it)),
    ),
});

/** Every form of history. Each starts at `'a'`, takes the prop `limit`, and reports its object. */
export const HISTORIES = Object.entries({
  useHistory: (report) =>
    function ByHook(props) {
      return report(useHistory('a', props));
    },
  History: (report) => (props) => <History {...props} initial="a" render={report} />,
  withHistory: (report) =>
    withHistory('a', { name: 'it', limit: (props) => props.limit })(({ it }) => report(it)),
});
