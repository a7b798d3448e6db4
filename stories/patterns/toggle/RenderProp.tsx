import { Toggle } from 'enfold';
import { FileRow, type Props } from './view';

export const SharedFile = ({ initiallyOpen, hint }: Props) => (
  <Toggle initial={initiallyOpen}>
    {(menu) => (
      <Toggle>
        {(tooltip) => (
          <FileRow hint={hint} menu={menu} tooltip={tooltip} />
        )}
      </Toggle>
    )}
  </Toggle>
);
