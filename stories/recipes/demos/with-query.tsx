import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { Component, useState } from 'react';
import { Query, withQuery } from '../../../recipes/with-query';
import { Card, Choice } from '../../frame/parts';
import { delay } from '../../frame/delay';

const STOCK: Record<string, number> = { Notebooks: 128, Pencils: 940, Erasers: 37 };

const stockOf = ({ item }: { item: string }) => ({
  queryKey: ['stock', item],
  queryFn: () => delay(400).then(() => STOCK[item] ?? 0),
});

class Stock extends Component<{ stock: UseQueryResult<number> }> {
  override render() {
    return <output className="figure">{this.props.stock.data ?? '…'}</output>;
  }
}

const LiveStock = withQuery('stock', stockOf)(Stock);

export function Demo() {
  const [client] = useState(() => new QueryClient());
  const [item, setItem] = useState('Notebooks');
  return (
    <QueryClientProvider client={client}>
      <Card title="In stock" aside={<span className="pill">One cache</span>}>
        <Choice label="Item" options={Object.keys(STOCK)} value={item} onChange={setItem} />
        <ul className="list">
          <li>
            HOC, on a class <LiveStock item={item} />
          </li>
          <li>
            Render prop <Query {...stockOf({ item })}>{(stock) => <Stock stock={stock} />}</Query>
          </li>
        </ul>
      </Card>
    </QueryClientProvider>
  );
}
