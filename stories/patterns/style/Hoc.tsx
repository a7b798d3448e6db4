import { styleHoc, type StyleInjected } from 'enfold';
import { styles } from './styles';
import type { Props } from './view';

const Label = ({ style, children }: Props & StyleInjected) => (
  <span style={style}>{children}</span>
);

export const Badge = styleHoc(styles)(Label);
