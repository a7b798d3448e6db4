import { useState } from 'react';
import {
  neverUpdate,
  neverUpdateByHand,
  overrideProps,
  overridePropsByHand,
} from '../../../recipes/hoc-from-scratch';
import { Card } from '../../frame/parts';

const Greeting = ({ name }: { name: string }) => <span className="pill">Hello, {name}</span>;

const byHand = {
  Overridden: overridePropsByHand({ name: 'enfold' })(Greeting),
  Frozen: neverUpdateByHand(Greeting),
};

const withEnfold = {
  Overridden: overrideProps({ name: 'enfold' })(Greeting),
  Frozen: neverUpdate(Greeting),
};

export function Demo() {
  const [name, setName] = useState('world');
  const props = { name };
  return (
    <>
      <label className="field">
        The prop <input className="input" value={name} onChange={(e) => setName(e.target.value)} />
      </label>
      <div className="side-by-side">
        {Object.entries({ 'By hand': byHand, 'With enfold': withEnfold }).map(([title, made]) => (
          <Card key={title} title={title}>
            <ul className="list" aria-label={title}>
              <li>
                Plain <Greeting {...props} />
              </li>
              <li>
                Overridden <made.Overridden {...(props as object)} />
              </li>
              <li>
                Never updated <made.Frozen {...props} />
              </li>
            </ul>
          </Card>
        ))}
      </div>
    </>
  );
}
