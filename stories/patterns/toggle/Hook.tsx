import { useToggle } from 'enfold';
import { FileRow, type Props } from './view';

export function SharedFile({ initiallyOpen, hint }: Props) {
  const menu = useToggle(initiallyOpen);
  const tooltip = useToggle();

  return <FileRow hint={hint} menu={menu} tooltip={tooltip} />;
}
