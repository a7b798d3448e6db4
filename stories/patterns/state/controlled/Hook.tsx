import { useStateValue, useToggle } from 'enfold';
import { Stepper, Switch } from './view';
import type { CopiesProps, GiftProps } from './view';

export function Copies({ count, onCount }: CopiesProps) {
  const { value, setValue } = useStateValue(1, {
    value: count,
    onChange: onCount,
  });
  return <Stepper value={value} setValue={setValue} />;
}

export function Gift({ wrapped, onWrap }: GiftProps) {
  const { on, toggle } = useToggle(false, {
    on: wrapped,
    onChange: onWrap,
  });
  return <Switch toggledOn={on} toggle={toggle} />;
}
