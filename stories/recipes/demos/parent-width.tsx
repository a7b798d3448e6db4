import { useToggle } from 'enfold';
import { FixedFooter } from '../../../recipes/parent-width';

export function Demo() {
  const drawer = useToggle();
  return (
    <div className="card window">
      {drawer.on && <div className="drawer muted">Drawer</div>}
      <div className="content">
        <button className="button" onClick={drawer.toggle}>
          {drawer.on ? 'Close' : 'Open'} the drawer
        </button>
        <div>
          <FixedFooter>A fixed footer</FixedFooter>
        </div>
      </div>
    </div>
  );
}
