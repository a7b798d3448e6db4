import { useStyle } from 'enfold';
import { styles } from './styles';
import type { Props } from './view';

export function Badge({ children, ...props }: Props) {
  const style = useStyle(styles, props);

  return <span style={style}>{children}</span>;
}
