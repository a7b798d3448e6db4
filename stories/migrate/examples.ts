export const EXAMPLES = {
  Counter: `import React from 'react';
import { compose, withHandlers, withState } from 'recompose';

const Counter = compose(
  withState('count', 'setCount', 0),
  withHandlers({
    add: ({ count, setCount, step }) => () =>
      setCount(count + step),
  }),
)(({ count, add }) => (
  <button onClick={add}>{count}</button>
));
`,

  Branch: `import {
  branch,
  compose,
  renderComponent,
  withPropsOnChange,
} from 'recompose';
import { Spinner, Table, sum } from './parts';

export const Report = compose(
  branch((props) => !props.rows, renderComponent(Spinner)),
  withPropsOnChange(['rows'], (props) => ({
    total: sum(props.rows),
  })),
)(Table);
`,

  Lifecycle: `import { connect } from 'react-redux';
import { compose, lifecycle } from 'recompose';
import { load } from './actions';
import Profile from './Profile';

const enhance = compose(
  connect(null, { load }),
  lifecycle({
    componentDidMount() {
      this.props.load(this.props.id);
    },
    componentDidUpdate(previous) {
      // Another user, on the same page.
      if (previous.id !== this.props.id) {
        this.props.load(this.props.id);
      }
    },
  }),
);

export default enhance(Profile);
`,

  'Left as it is': `import { compose, withPropsOnChange, withState } from 'recompose';
import Field from './Field';

export default compose(
  withState('draft', 'setDraft', ''),
  withPropsOnChange(['value'], ({ value, setDraft }) => {
    setDraft(value);
  }),
)(Field);
`,
};
