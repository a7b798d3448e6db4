import { useHistory } from 'enfold';
import { Paint, type Props } from './view';

export function Editor({ picture, grid }: Props) {
  const history = useHistory(picture, { limit: 11 });

  return <Paint history={history} grid={grid} />;
}
