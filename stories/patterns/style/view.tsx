import { useState } from 'react';
import type { ComponentType } from 'react';
import { Card } from '../../frame/parts';

export interface Args {
  radius: number;
  solid: boolean;
}

export interface Props extends Args {
  success?: boolean;
  danger?: boolean;
  children: string;
}

export function Deployments({ Badge, ...args }: Args & { Badge: ComponentType<Props> }) {
  const [failed, setFailed] = useState(true);
  const rows = [
    { service: 'storefront', region: 'Europe', status: 'Live' },
    { service: 'search', region: 'Americas', status: 'Queued' },
    { service: 'checkout', region: 'Asia', status: failed ? 'Failed' : 'Live' },
  ];
  const action = (
    <button className="button" onClick={() => setFailed(!failed)}>
      {failed ? 'Roll back checkout' : 'Deploy checkout'}
    </button>
  );

  return (
    <Card title="Deployments" aside={action}>
      <ul className="list">
        {rows.map(({ service, region, status }) => (
          <li key={service}>
            <span>
              {service}
              <small>{region}</small>
            </span>
            <Badge success={status === 'Live'} danger={status === 'Failed'} {...args}>
              {status}
            </Badge>
          </li>
        ))}
      </ul>
    </Card>
  );
}
