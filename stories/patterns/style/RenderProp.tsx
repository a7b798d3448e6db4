import { Style } from 'enfold';
import { styles } from './styles';
import type { Props } from './view';

export const Badge = ({ children, ...props }: Props) => (
  <Style styles={styles} {...props}>
    {({ style }) => <span style={style}>{children}</span>}
  </Style>
);
