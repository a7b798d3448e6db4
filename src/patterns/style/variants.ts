import { isRecord } from '../../core/values/isRecord.js';
import { misuse } from '../../core/errors/misuse.js';
import { resolve } from '../../core/values/resolve.js';
import type { Props } from '../../core/types/enhancer.js';

/** Checks all entries at once, so that a bad variant shows before someone turns it on. */
export function assertStyles(name: string, styles: unknown): void {
  const cure = "Write { default: { color: 'black' }, danger: { color: 'red' } }.";
  if (!isRecord(styles)) throw misuse(name, 'an object of styles', styles, cure);
  for (const [key, entry] of Object.entries(styles)) {
    if (!entry || typeof entry === 'object' || typeof entry === 'function') continue;
    throw misuse(name, `an object or a function as the entry "${key}"`, entry, cure);
  }
}

/** What the entries that apply give for `props`: `default` first, the others as written. */
export function chooseStyles(styles: Props, props: Props, isDark: boolean): unknown[] {
  const applies = (name: string): unknown =>
    name === 'darkMode' ? (props.darkMode ?? isDark) : name !== 'default' && props[name];
  return ['default', ...Object.keys(styles).filter(applies)].map((name) =>
    resolve(styles[name], props),
  );
}

const FORM_CONTROLS = ['button', 'fieldset', 'input', 'optgroup', 'option', 'select', 'textarea'];
const CONTROL_STATES = ['disabled', 'readOnly', 'required'];

/** The variants whose props `tag` must not get. A control that looks disabled has to be so. */
export function variantsKeptFrom(tag: string, styles: Props): string[] {
  const passed = FORM_CONTROLS.includes(tag) ? CONTROL_STATES : [];
  return Object.keys(styles).filter((name) => name !== 'default' && !passed.includes(name));
}
