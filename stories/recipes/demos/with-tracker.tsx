import { legacy_createStore as createStore } from 'redux';
import { withTracker } from '../../../recipes/with-tracker';
import { Card } from '../../frame/parts';

type Votes = Record<string, number>;

// Lives outside React, and needs no provider.
const store = createStore((votes: Votes = { Tabs: 2, Spaces: 3 }, { type }: { type: string }) =>
  type in votes ? { ...votes, [type]: (votes[type] ?? 0) + 1 } : votes,
);

const Option = withTracker(store, (votes, { name }: { name: string }) => ({ count: votes[name] }))(
  ({ name, count }) => (
    <li>
      <button className="button" onClick={() => store.dispatch({ type: name })}>
        {name}
      </button>
      <output className="figure" aria-label={`Votes for ${name}`}>
        {count}
      </output>
    </li>
  ),
);

const Total = withTracker(store, (votes) => ({
  total: Object.values(votes).reduce((sum, count) => sum + count),
}))(({ total }) => <span className="pill">{total} votes</span>);

export const Demo = () => (
  <Card title="Vote" aside={<Total />}>
    <ul className="list">
      <Option name="Tabs" />
      <Option name="Spaces" />
    </ul>
  </Card>
);
