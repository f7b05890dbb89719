/** A file's text as the editor shows it, and the way back to the file's own line ends. */
export interface EditedDocument {
  readonly text: string;
  /** Set when stray carriage returns must stay in the text as characters. */
  readonly keepsCarriageReturns: boolean;
  toFile(edited: string): string;
}

export function openDocument(original: string): EditedDocument {
  const isCrlf = original.includes('\r\n') && !/\r(?!\n)|(?<!\r)\n/.test(original);
  const text = isCrlf ? original.replaceAll('\r\n', '\n') : original;
  return {
    text,
    keepsCarriageReturns: text.includes('\r'),
    toFile(edited: string): string {
      if (edited === text) return original;
      // As nano and vim do; otherwise each diff would puzzle the learner with "No newline at end of file".
      const ended = edited === '' || edited.endsWith('\n') ? edited : `${edited}\n`;
      return isCrlf ? ended.replaceAll('\n', '\r\n') : ended;
    },
  };
}
