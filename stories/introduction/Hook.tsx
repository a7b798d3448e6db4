import { useToggle } from 'enfold';

export function Follow() {
  const { on, toggle } = useToggle();
  return (
    <button onClick={toggle}>
      {on ? 'Following' : 'Follow'}
    </button>
  );
}
