import { useState } from 'react';
import { Provider } from 'react-redux';
import { combineReducers, legacy_createStore as createStore } from 'redux';
import { Counter, counterReducer } from '../../../recipes/redux-counter';
import { Card } from '../../frame/parts';

export function Demo() {
  const [store] = useState(() => createStore(combineReducers({ count: counterReducer })));
  return (
    <Provider store={store}>
      <Card title="One count in the store, a step in each counter">
        <div className="bare well counter">
          <Counter />
        </div>
        <div className="bare well counter">
          <Counter />
        </div>
      </Card>
    </Provider>
  );
}
