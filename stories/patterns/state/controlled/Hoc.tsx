import { withState, withToggle } from 'enfold';
import { Stepper, Switch } from './view';
import type { CopiesProps, GiftProps } from './view';

export const Copies = withState('value', 'setValue', 1, {
  value: (props: CopiesProps) => props.count,
  onChange: (count, props) => props.onCount?.(count),
})(Stepper);

export const Gift = withToggle({
  on: (props: GiftProps) => props.wrapped,
  onChange: (on, props) => props.onWrap?.(on),
})(Switch);
