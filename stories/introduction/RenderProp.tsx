import { Toggle } from 'enfold';

export const Follow = () => (
  <Toggle>
    {({ on, toggle }) => (
      <button onClick={toggle}>
        {on ? 'Following' : 'Follow'}
      </button>
    )}
  </Toggle>
);
