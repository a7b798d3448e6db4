import { withToggle } from 'enfold';

export const Follow = withToggle(({ toggledOn, toggle }) => (
  <button onClick={toggle}>
    {toggledOn ? 'Following' : 'Follow'}
  </button>
));
