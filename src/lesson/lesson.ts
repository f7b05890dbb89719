/** One command of a cram block and the lines expected of it, `[N]` included. */
export interface Exchange {
  /** Where its `$` is in the lesson file, from 1. */
  readonly line: number;
  readonly command: string;
  readonly expected: readonly string[];
  /** Set in a plain transcript, where a command with nothing under it must print nothing. */
  readonly exact?: boolean;
}

export interface Block {
  /** Where its fence opens in the lesson file, from 1. */
  readonly line: number;
  readonly exchanges: readonly Exchange[];
}

/** `state` probes the files on a throwaway snapshot; `output` matches what the learner's own command printed. */
export interface Check extends Block {
  readonly kind: 'state' | 'output';
  readonly label: string;
}

/** A wrong answer, with what to tell a learner who gives it. */
export interface Mistake extends Block {
  readonly advice: string;
  /** Probes whether the advice is true, in place of comparing the learner's state with this block's result. */
  readonly condition?: Block;
}

/** What must stay true over a run of steps, with what to tell a learner who breaks it. */
export interface Invariant extends Block {
  readonly advice: string;
}

export interface Solution extends Block {
  /** Set when the step needs something that the real tools lack, so that `check --real` cannot judge it. */
  readonly playgroundOnly: boolean;
}

export interface Step {
  readonly title: string;
  readonly line: number;
  /** Markdown, without the lesson's own blocks. */
  readonly text: string;
  /** Run when the step begins. */
  readonly setup: readonly Block[];
  readonly checks: readonly Check[];
  /** All that are in force, those of earlier steps too. */
  readonly invariants: readonly Invariant[];
  /** Markdown, gentlest first. */
  readonly hints: readonly string[];
  /** The first is the one shown; the others are alternatives that must pass too. */
  readonly solutions: readonly Solution[];
  readonly mistakes: readonly Mistake[];
  /** Commands of the solutions, each above the kinds of near miss that may pass. */
  readonly harmless: readonly Exchange[];
}

export interface LessonSummary {
  readonly title: string;
  /** One sentence for the catalogue. */
  readonly summary: string;
  readonly track: string;
  /** Its place within the track. */
  readonly order: number;
  readonly minutes: number;
  /** Lesson ids. */
  readonly prerequisites: readonly string[];
}

export interface Lesson extends LessonSummary {
  /** Markdown before the first step. */
  readonly introduction: string;
  readonly setup: readonly Block[];
  readonly steps: readonly Step[];
  /** Markdown shown once the last step is done. */
  readonly conclusion: string;
}
