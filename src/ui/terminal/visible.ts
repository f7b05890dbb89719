/** Writes control characters in caret notation, as `cat -v` does, so that a name cannot drive the terminal. */
export function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => {
    const code = control.charCodeAt(0);
    return `${code > 0x7f ? 'M-' : ''}^${String.fromCharCode((code & 0x7f) ^ 0x40)}`;
  });
}
