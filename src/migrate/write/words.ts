import { isValidIdentifier } from '@babel/types';

export const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
export const uncapitalise = (word: string): string => word.charAt(0).toLowerCase() + word.slice(1);

export const isWord = (text: string): boolean => isValidIdentifier(text, false);
export const isComponentName = (text: string): boolean => /^[A-Z]/.test(text) && isWord(text);

/** `aria-label` becomes `ariaLabel`, and `default` becomes `defaultProp`. */
export function toName(text: string): string {
  const name = isWord(text)
    ? text
    : text.replace(/[^\w$]+(.?)/g, (_, letter: string) => letter.toUpperCase());
  if (!/^\D/.test(name)) return `prop${name}`;
  const isReserved = !isValidIdentifier(name) || /^(undefined|arguments|eval)$/.test(name);
  return isReserved ? `${name}Prop` : name;
}

/** The first of `name`, `alternative`, `alternative2`, ... that is free. */
export function freeName(
  name: string,
  alternative: string,
  isFree: (name: string) => boolean,
): string {
  if (isFree(name)) return name;
  let candidate = alternative;
  for (let count = 2; !isFree(candidate); count++) candidate = `${alternative}${count}`;
  return candidate;
}
