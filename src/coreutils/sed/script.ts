/** Undefined stands for the empty expression, which repeats the last one used. */
export type Pattern = RegExp | undefined;

export type Address =
  | { readonly kind: 'line'; readonly line: number }
  | { readonly kind: 'step'; readonly first: number; readonly step: number }
  | { readonly kind: 'last' }
  | { readonly kind: 'regex'; readonly regex: Pattern }
  | { readonly kind: 'following' | 'multiple'; readonly count: number };

export type ReplacementPart = string | { readonly group: number } | { readonly caseChange: string };

export interface Substitution {
  readonly regex: Pattern;
  readonly replacement: readonly ReplacementPart[];
  readonly global: boolean;
  readonly occurrence: number;
  readonly print: boolean;
  readonly file: string | undefined;
}

export interface Instruction {
  readonly from?: Address;
  readonly to?: Address;
  readonly negated: boolean;
  /** The command's letter. */
  readonly name: string;
  /** The text, label or file name that follows the letter. */
  readonly argument?: string;
  readonly substitution?: Substitution;
  readonly translation?: ReadonlyMap<string, string>;
  /** For a branch, the instruction it goes to; for `{`, its `}`. */
  jump?: number;
}

/** One `-e` expression or `-f` file. */
export interface ScriptSource {
  readonly text: string;
  readonly file?: string;
}

/** The message is what follows `sed: `. */
export class SedError extends Error {}
