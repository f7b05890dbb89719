/** An author's error. The message says what is wrong and how to mend it. */
export class LessonError extends Error {
  constructor(
    /** From 1. */
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** In the form that editors and CI logs link to the line. */
export function describeLessonError(file: string, { line, message }: Pick<LessonError, 'line' | 'message'>): string {
  return `${file}:${line}: ${message}`;
}
