import { State, Toggle } from 'enfold';
import { Stepper, Switch } from './view';
import type { CopiesProps, GiftProps } from './view';

export const Copies = ({ count, onCount }: CopiesProps) => (
  <State initial={1} value={count} onChange={onCount}>
    {({ value, setValue }) => (
      <Stepper value={value} setValue={setValue} />
    )}
  </State>
);

export const Gift = ({ wrapped, onWrap }: GiftProps) => (
  <Toggle on={wrapped} onChange={onWrap}>
    {({ on, toggle }) => (
      <Switch toggledOn={on} toggle={toggle} />
    )}
  </Toggle>
);
