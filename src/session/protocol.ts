// What passes between the page and the worker. All of it survives structured cloning.

import type { Miss } from '../lesson/miss.ts';
import type { StepOutcome } from '../lesson/tutor.ts';
import type { PythonStatus } from '../python/lazy-python.ts';
import type { LineCompletion } from '../shell/completion.ts';

export type { LineCompletion };

export interface OpenRequest {
  /** Names the saved workspace, such as `lesson/untangle` or `sandbox`. */
  readonly workspace: string;
  /** The lesson's Markdown; a sandbox has none. */
  readonly lessonSource?: string;
  /** Its file's name, for an author's error. */
  readonly lessonFile?: string;
  /** Shell text that prepares a sandbox, out of the learner's sight. */
  readonly setup?: string;
  /** Set for a lesson that anyone may have written: Python then runs only after `startPython`. */
  readonly untrusted?: boolean;
  readonly columns: number;
  readonly rows: number;
}

/** `asking` waits for the learner to agree, and `failed` for another try. */
export type PythonView = PythonStatus | { readonly state: 'asking' };

/** What the worker asks of the page while a line runs. */
export interface SessionClient {
  /** Terminal output with bare "\n" line ends. Resolves once it is on screen, which paces endless output. */
  write(chunk: Uint8Array): Promise<void>;
  /** A line of standard input without its newline, or null on Ctrl-D. */
  readLine(): Promise<string | null>;
  /** Opens the editor. Resolves to the saved text, or null on Cancel. */
  edit(path: string, text: string): Promise<string | null>;
  /** May come at any time, even before `open` has resolved. */
  showPython(view: PythonView): void;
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
  /** `working-parent` is Mercurial's `@`. */
  readonly kind: 'head' | 'working-parent' | 'branch' | 'remote' | 'tag' | 'stash';
  readonly name: string;
  /** Set on the branch that HEAD is on; a detached HEAD is a label of its own. */
  readonly current?: boolean;
}

export interface GraphCommit {
  readonly id: string;
  /** Mercurial's local number for it. */
  readonly revision?: number;
  readonly parents: readonly string[];
  readonly subject: string;
  readonly labels: readonly GraphLabel[];
  /** A stash is shown as one commit on its base. */
  readonly kind: 'commit' | 'stash';
  /** Set on a commit that was rewritten or left behind, which only the reflog still reaches, or a hidden changeset. */
  readonly unreachable?: boolean;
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
  readonly miss?: Miss;
}

export interface LessonView {
  /** The step being worked on, from 0; the number of steps once the lesson is finished. */
  readonly step: number;
  /** The checklist of that step. */
  readonly checks: readonly CheckView[];
  /** Whether `advance` goes on to the next: every check passes, and no invariant is broken. */
  readonly solved: boolean;
  /** How many of the step's hints are open; one more than it has means the solution is open too. */
  readonly hintsOpen: number;
  /** The advice of the known mistake that the learner has made, or else of an invariant that is broken. */
  readonly mistake?: string;
  /** Set when none of the step's solutions works from the learner's state any more. */
  readonly deadEnd?: boolean;
  /** Set by `advance` when the step's setup could not run on the learner's files, so that it began as after a jump. */
  readonly prepared?: boolean;
  /** By step: how it was got through; null or absent if it has not been. */
  readonly outcomes: readonly (StepOutcome | null)[];
}

/** What the page needs before it shows the next prompt. */
export interface SessionView {
  readonly prompt: PromptView;
  /** Undefined outside a repository. */
  readonly repository?: 'git' | 'hg';
  readonly lesson?: LessonView;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Why work is not being saved, or what was found damaged on opening. */
  readonly storageWarning?: string;
}

export type FilePlace = 'work' | 'index' | 'head' | 'stash';

/** One file across the places that git keeps it in. Equal strings mean equal contents; a place that lacks it has none. */
export interface FileRow extends Partial<Record<FilePlace, string>> {
  readonly path: string;
  readonly conflicted: boolean;
}

export interface TreeItem {
  /** From the tree's root. Folders come before what they hold. */
  readonly path: string;
  readonly kind: 'file' | 'directory' | 'symlink';
}

/** The side panes. It is asked for after the prompt is back, so that it never delays it. */
export interface Inspection {
  /** The top of the work tree, or else the working folder. `.git` and `.hg` are left out. */
  readonly tree: {
    readonly root: string;
    /** The working folder, with symlinks resolved as in `root`. */
    readonly cwd: string;
    readonly items: readonly TreeItem[];
    readonly truncated: boolean;
  };
  /** Files that differ somewhere come first; `stash` is the newest one. Undefined outside a work tree. */
  readonly files?: { readonly rows: readonly FileRow[]; readonly hasStash: boolean; readonly truncated: boolean };
  /** Markdown for a learner who seems lost. */
  readonly note?: string;
}

export interface ImportResult {
  readonly workspaces: readonly string[];
  /** What the page gave `exportWork`; untrusted. */
  readonly pageData: unknown;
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

/** The worker's side. Calls that change something run one at a time, and resolve once the change is saved. */
export interface SessionApi {
  open(request: OpenRequest, client: SessionClient): Promise<OpenResult>;
  /** Whether the text needs a continuation line before it can run. */
  needsMoreInput(source: string): Promise<boolean>;
  /** The page revokes the object URL `lifeline` on Ctrl-C, which a worker can notice while it is too busy for messages. */
  run(source: string, lifeline?: string): Promise<RunResult>;
  /** Ctrl-C. */
  interrupt(): Promise<void>;
  /** Allows Python in an untrusted lesson, or tries its download again. */
  startPython(): Promise<void>;
  complete(line: string, cursor: number): Promise<LineCompletion>;
  resize(columns: number, rows: number): Promise<void>;
  openHint(): Promise<SessionView>;
  /** Goes on to the next step, if this one is solved. */
  advance(): Promise<SessionView>;
  undo(): Promise<SessionView>;
  redo(): Promise<SessionView>;
  /** Back to how the step began. It can be undone. */
  restartStep(): Promise<SessionView>;
  /** Like `restartStep`, but to a prepared start if the shown solution would not work from the learner's own. */
  prepareSolution(): Promise<SessionView>;
  /** Back to a fresh lesson or sandbox. It can be undone. */
  restart(): Promise<SessionView>;
  /** Opens every hint and the solution. */
  openSolution(): Promise<SessionView>;
  /** Goes to the start of any step, as the shown solutions would leave it. It can be undone. */
  jumpTo(step: number): Promise<SessionView>;
  /**
   * The lesson's view with all that would have kept the prompt waiting: broken invariants, work ahead and dead ends.
   * Undefined if the learner has moved on meanwhile.
   */
  review(): Promise<LessonView | undefined>;
  inspect(): Promise<Inspection>;
  /** No part of the view, so that the prompt never waits for a walk of the history. */
  graph(): Promise<GraphView | undefined>;
  /** The graph after the step's shown solution; undefined when that leaves the graph as it began. */
  goal(): Promise<GraphView | undefined>;
  /** A commit of the graph with its diff, as plain text. */
  describeCommit(id: string): Promise<string>;
  /** A file of `Inspection.files` as text; undefined when that place lacks it or it is binary. */
  readVersion(path: string, place: FilePlace): Promise<string | undefined>;
  /** The folder of `Inspection.tree`, with its repository. */
  zipProject(): Promise<{ readonly name: string; readonly bytes: Uint8Array }>;
  /** The sandbox's lines as a lesson; undefined before any was typed. */
  draftLesson(): Promise<{ readonly source: string; readonly cutShort: boolean } | undefined>;
  /** One file with those of the workspaces that hold work. Neither this nor `importWork` needs `open`. */
  exportWork(workspaces: readonly string[], pageData: unknown): Promise<Uint8Array>;
  /** What a workspace held before is one undo away. A bad file is rejected with a message for the learner. */
  importWork(file: Uint8Array): Promise<ImportResult>;
}

/** More would not fit a pane. */
export const MAX_GRAPH_COMMITS = 200;
