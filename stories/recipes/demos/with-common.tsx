import { SnackbarProvider } from 'notistack';
import { useState } from 'react';
import { Provider } from 'react-redux';
import { MemoryRouter, Route, Routes } from 'react-router';
import { legacy_createStore as createStore } from 'redux';
import { withCommon } from '../../../recipes/with-common';
import { Card } from '../../frame/parts';
import { delay } from '../../frame/delay';

type State = { orders: number };
const reducer = ({ orders }: State = { orders: 0 }, { type }: { type: string }) => ({
  orders: type === 'ordered' ? orders + 1 : orders,
});

const Cart = withCommon('Cart')(({ label, cancellable, dispatch, enqueueSnackbar, navigate }) => {
  async function order() {
    await cancellable((signal) => delay(800, signal));
    dispatch({ type: 'ordered' });
    enqueueSnackbar('Order placed');
    navigate('/orders');
  }
  return (
    <Card title={label}>
      <p className="muted">Ordering takes a moment. Leave before that, and it is cancelled.</p>
      <div className="row spread">
        <button className="button" onClick={() => navigate('/orders')}>
          Leave
        </button>
        <button className="button primary" onClick={order}>
          Order
        </button>
      </div>
    </Card>
  );
});

const Orders = withCommon('Orders', ({ orders }: State) => ({ orders }))(
  ({ label, orders, location, navigate }) => (
    <Card title={label} aside={<span className="pill">{location.pathname}</span>}>
      <div className="row spread">
        <output className="figure">{orders} placed</output>
        <button className="button" onClick={() => navigate('/')}>
          Back to the cart
        </button>
      </div>
    </Card>
  ),
);

export function Demo() {
  const [store] = useState(() => createStore(reducer));
  return (
    <Provider store={store}>
      <SnackbarProvider
        domRoot={document.body}
        anchorOrigin={{ vertical: 'top', horizontal: 'right' }}
      >
        <MemoryRouter>
          <Routes>
            <Route index element={<Cart />} />
            <Route path="orders" element={<Orders />} />
          </Routes>
        </MemoryRouter>
      </SnackbarProvider>
    </Provider>
  );
}
