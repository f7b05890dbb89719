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
