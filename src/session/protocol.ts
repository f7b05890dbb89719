// What passes between the page and the worker. All of it survives structured cloning.

export interface OpenRequest {
  /** Names the saved workspace, such as `lesson/untangle` or `sandbox`. */
  readonly workspace: string;
  /** The lesson's Markdown; a sandbox has none. */
  readonly lessonSource?: string;
  readonly columns: number;
  readonly rows: number;
}

/** What the worker asks of the page while a line runs. */
export interface SessionClient {
  /** Terminal output with bare "\n" line ends. Resolves once it is on screen, which paces endless output. */
  write(chunk: Uint8Array): Promise<void>;
  /** A line of standard input without its newline, or null on Ctrl-D. */
  readLine(): Promise<string | null>;
  /** Opens the editor. Resolves to the saved text, or null on Cancel. */
  edit(path: string, text: string): Promise<string | null>;
}

export interface PromptView {
  /** The working folder, with the home folder as `~`. */
  readonly folder: string;
  /** The branch, or a short id when HEAD is detached; undefined outside a repository. */
  readonly head?: string;
  /** What is under way, as git's own prompt names it: `MERGING`, `REBASE 2/3`, `CHERRY-PICKING`, ... */
  readonly operation?: string;
}

export interface GraphLabel {
  readonly kind: 'head' | 'branch' | 'remote' | 'tag' | 'stash';
  readonly name: string;
  /** Set on the branch that HEAD is on; a detached HEAD is a label of its own. */
  readonly current?: boolean;
}

export interface GraphCommit {
  readonly id: string;
  readonly parents: readonly string[];
  readonly subject: string;
  readonly labels: readonly GraphLabel[];
  /** A stash is shown as one commit on its base. */
  readonly kind: 'commit' | 'stash';
}

export interface GraphView {
  /** Children before their parents. */
  readonly commits: readonly GraphCommit[];
  /** Whether older commits were left out. */
  readonly truncated: boolean;
}

export interface CheckView {
  readonly label: string;
  readonly passed: boolean;
  /** For an output check whose command was typed but printed something else. */
  readonly miss?: { readonly expected: string; readonly actual: string };
}

export interface LessonView {
  /** The step being worked on, from 0; the number of steps once the lesson is finished. */
  readonly step: number;
  /** The checklist of that step. When all pass, `advance` goes on to the next. */
  readonly checks: readonly CheckView[];
  /** How many of the step's hints are open; one more than it has means the solution is open too. */
  readonly hintsOpen: number;
  /** The label of the known mistake that the learner's state resembles. */
  readonly mistake?: string;
}

/** Everything the page shows besides the terminal's output. */
export interface SessionView {
  readonly prompt: PromptView;
  /** Undefined outside a repository. */
  readonly graph?: GraphView;
  readonly lesson?: LessonView;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Why work is not being saved, or what was found damaged on opening. */
  readonly storageWarning?: string;
}

export interface OpenResult {
  readonly view: SessionView;
  /** Oldest first. */
  readonly history: readonly string[];
  /** Whether saved work was found. */
  readonly resumed: boolean;
}

export interface RunResult {
  readonly exitCode: number;
  readonly view: SessionView;
}

export interface LineCompletion {
  /** Where in the line the word being completed starts. */
  readonly start: number;
  /** `insert` replaces the line from `start` to the cursor, quoted and with its trailing space or slash. */
  readonly candidates: readonly { readonly insert: string; readonly display: string }[];
}

/** The worker's side. Calls that change something run one at a time, and resolve once the change is saved. */
export interface SessionApi {
  open(request: OpenRequest, client: SessionClient): Promise<OpenResult>;
  /** Whether the text needs a continuation line before it can run. */
  needsMoreInput(source: string): Promise<boolean>;
  run(source: string): Promise<RunResult>;
  /** Ctrl-C. */
  interrupt(): Promise<void>;
  complete(line: string, cursor: number): Promise<LineCompletion>;
  resize(columns: number, rows: number): Promise<void>;
  openHint(): Promise<SessionView>;
  /** Goes on to the next step, if every check of this one passes. */
  advance(): Promise<SessionView>;
  undo(): Promise<SessionView>;
  redo(): Promise<SessionView>;
  /** Back to how the step began. It can be undone. */
  restartStep(): Promise<SessionView>;
  /** Back to a fresh lesson or sandbox. It can be undone. */
  restart(): Promise<SessionView>;
}
