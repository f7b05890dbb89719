// What passes between the element, which every page loads, and the widget, which loads once it is needed.

export interface RunResult {
  /** What the terminal showed, without colours. */
  readonly output: string;
  readonly exitCode: number;
}

export interface ReadyDetail {
  /** How many steps the lesson has; 0 in a sandbox. */
  readonly steps: number;
  /** How many of them saved work has got past. */
  readonly done: number;
}

export interface StepDetail {
  /** From 1. */
  readonly step: number;
  readonly steps: number;
  readonly title: string;
}

export interface EventDetails {
  'dojo-ready': ReadyDetail;
  'dojo-step': StepDetail;
  'dojo-complete': { readonly steps: number; readonly title: string };
  'dojo-error': { readonly message: string };
}

export type Emit = <Type extends keyof EventDetails>(type: Type, detail: EventDetails[Type]) => void;

/** What an element asks for. Of the first four, the first that is there counts; with none, it is a sandbox. */
export interface Content {
  readonly lesson?: string;
  /** Absolute. */
  readonly src?: string;
  readonly markdown?: string;
  /** Console blocks: the last is to be tried, and those before it set it up. */
  readonly transcripts?: readonly string[];
  readonly setup?: string;
}

export interface WidgetRequest {
  readonly content: Content;
  /** Tells this widget's saved work from that of any other with the same content. */
  readonly place: string;
  /** Whether someone other than the page's author may have chosen the content. */
  readonly untrusted: boolean;
  readonly emit: Emit;
  /** Aborts when the widget is to go. */
  readonly signal: AbortSignal;
}

export interface Widget {
  run(line: string): Promise<RunResult>;
  reset(): Promise<void>;
}

/** The exports of `widget.js`. */
export interface WidgetModule {
  mount(parent: HTMLElement, request: WidgetRequest): Promise<Widget>;
}
