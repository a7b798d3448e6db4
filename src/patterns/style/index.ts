export { css } from './css.js';
export { Style } from './Style.js';
export type { StyleProps } from './Style.js';
export { styleHoc, styleHoc as withStyle } from './styleHoc.js';
export type { StyleInjected } from './styleHoc.js';
export type { Styles } from './types.js';
export { useStyle } from './useStyle.js';
