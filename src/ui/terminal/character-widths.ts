import type { IUnicodeVersionProvider } from '@xterm/xterm';
import { displayWidth } from '../../text/width.ts';

function wcwidth(codePoint: number): 0 | 1 | 2 {
  return displayWidth(String.fromCodePoint(codePoint)) as 0 | 1 | 2;
}

/** Makes xterm.js measure characters as the line editor and the commands do; its own table predates emoji. */
export const CHARACTER_WIDTHS: IUnicodeVersionProvider = {
  version: 'dojo',
  wcwidth,
  // xterm.js packs the width into bits 1 and 2, and "joins the character before" into bit 0.
  charProperties(codePoint: number, preceding: number): number {
    const width = wcwidth(codePoint);
    const precedingWidth = (preceding >> 1) & 3;
    return width === 0 && precedingWidth > 0 ? (precedingWidth << 1) | 1 : width << 1;
  },
};
