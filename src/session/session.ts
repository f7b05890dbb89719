import { describeLessonError, LessonError } from '../lesson/errors.ts';
import { parseLesson } from '../lesson/parse.ts';
import type { LineOutcome } from '../lesson/runner.ts';
import { BUG_EXIT_CODE, Playground, SYSTEM_HOST, type World } from '../playground/playground.ts';
import type { LazyPython } from '../python/lazy-python.ts';
import type { Host, Programs } from '../shell/command.ts';
import { InvocationLog } from '../shell/invocations.ts';
import { needsMoreInput } from '../shell/shell.ts';
import type { RecordStore } from '../storage/record-store.ts';
import {
  amendPresent,
  type Checkpoint,
  presentOf,
  pushCheckpoint,
  rememberLine,
  type Timeline,
} from '../storage/timeline.ts';
import { type Attempt, LessonCoach } from './lesson/lesson-coach.ts';
import { openingKey, readOpening } from './lesson/opening.ts';
import type {
  FilePlace,
  GraphView,
  ImportResult,
  Inspection,
  LessonView,
  LineCompletion,
  OpenRequest,
  OpenResult,
  RunResult,
  SessionApi,
  SessionClient,
  SessionView,
} from './protocol.ts';
import { inBackground } from './running/background.ts';
import { PythonAccess, usesPython } from './running/python-access.ts';
import { Screen } from './running/screen.ts';
import { withTyped } from './running/typed-lines.ts';
import { prepareSandbox } from './sandbox.ts';
import { SavedWorkspace } from './saving/workspace.ts';
import { describePlace } from './views/prompt.ts';
import { WorldView } from './views/world-view.ts';

export interface SessionParts {
  openStore(workspace: string): Promise<RecordStore>;
  readonly host?: Host;
  readonly programs?: Programs;
  /** Used in place of the host's, with progress, retries and consent. */
  readonly python?: LazyPython;
  /** The file that `makeOpening` made of this lesson, if there is one. */
  findOpening?(key: string): Promise<Uint8Array | undefined>;
  /** Answers at once; undefined when it cannot tell. */
  isRevoked?(objectUrl: string): boolean | undefined;
  /** Hears when the page has all that it shows, so that other downloads delay nothing. */
  onSettled?(): void;
}

const note = (text: string): string => `\x1b[2m${text}\x1b[m\n`;

function describeBug(error: unknown): string {
  // Commands are fetched when first used. The wording of the failure differs between browsers.
  if (error instanceof TypeError && /dynamically imported module|module script failed/.test(error.message))
    return '\x1b[m\nThat command could not be loaded. Check your connection, then run it again.\nIf that does not help, reload the page.\nEverything is back as it was before it, and your work is saved.\n';
  const cause = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
  return `\x1b[m\nThe playground hit a bug of its own (${cause}).\nIt is not your fault, and everything is back as it was before that command.\n`;
}

/** Whether a line did something that is worth an undo step; looking around is not. */
function differs(before: World, after: World): boolean {
  const lasting = ({ shell: { variables, ...rest } }: World): string =>
    JSON.stringify([{ ...rest, status: 0, lastArgument: '' }, variables.filter(({ name }) => name !== 'PIPESTATUS')]);
  return before.files.root !== after.files.root || lasting(before) !== lasting(after);
}

/** As a usual `.bashrc` has them. */
function withColourAliases(checkpoint: Checkpoint): Checkpoint {
  const { files, shell } = checkpoint.world;
  const aliases = ['ls', 'grep'].map((name) => [name, `${name} --color=auto`] as const);
  return { ...checkpoint, world: { files, shell: { ...shell, aliases: [...aliases, ...shell.aliases] } } };
}

/** One workspace in one tab: runs a line, saves it, checks it, and describes the result. */
export class Session implements SessionApi {
  private readonly saved = new SavedWorkspace();
  private host: Host;
  private python: PythonAccess | undefined;
  private readonly terminal = { columns: 80, rows: 24, edit: this.edit.bind(this) };
  private queue: Promise<unknown> = Promise.resolve();
  private client!: SessionClient;
  private workspace: string | undefined;
  private lessonFile = 'lesson';
  private lessonSource: string | undefined;
  private setup: string | undefined;
  private timeline!: Timeline;
  private coach: LessonCoach | undefined;
  /** Kept between lines, for what a checkpoint does not hold, such as open descriptors. */
  private live: { playground: Playground; world: World } | undefined;
  private running: { screen: Screen; stop: AbortController; lifeline?: string } | undefined;

  constructor(private readonly parts: SessionParts) {
    this.host = { ...(parts.host ?? SYSTEM_HOST), terminal: this.terminal, listenForInterrupt: () => this.listen() };
  }

  open(
    { workspace, lessonSource, lessonFile, setup, untrusted, columns, rows }: OpenRequest,
    client: SessionClient,
  ): Promise<OpenResult> {
    return this.inTurn(async () => {
      this.client = client;
      this.lessonSource = lessonSource;
      this.setup = setup;
      this.lessonFile = lessonFile ?? this.lessonFile;
      // It travels while the store is opened, though saved work will not need it.
      const opening = this.fetchOpening();
      await this.resize(columns, rows);
      const lesson = lessonSource === undefined ? undefined : parseLesson(lessonSource);
      const lessonHost = this.connectPython(!untrusted);
      if (lesson && usesPython(lesson)) this.python?.prepare();
      this.coach = lesson && new LessonCoach(lesson, lessonHost);
      const found = await this.saved.open(() => this.parts.openStore(workspace));
      this.timeline = found ?? { checkpoints: [await this.beginning(opening)], cursor: 0, history: [] };
      this.workspace = workspace;
      return { view: await this.view(), history: this.timeline.history, resumed: found !== undefined };
    });
  }

  async needsMoreInput(source: string): Promise<boolean> {
    return needsMoreInput(source);
  }

  run(source: string, lifeline?: string): Promise<RunResult> {
    const stop = new AbortController();
    const screen = new Screen(this.client, stop.signal);
    // Set before the turn comes, so that an early Ctrl-C is not missed.
    this.running ??= { screen, stop };
    return this.inTurn(async () => {
      this.running = { screen, stop, lifeline };
      try {
        if (await this.catchUp()) screen.write(note('(Caught up with your work in another tab.)'));
        const result = await this.runLine(source, screen, stop.signal);
        await screen.flush();
        return result;
      } finally {
        this.running = undefined;
      }
    });
  }

  async interrupt(): Promise<void> {
    this.running?.stop.abort();
  }

  async startPython(): Promise<void> {
    this.python?.start();
  }

  complete(line: string, cursor: number): Promise<LineCompletion> {
    return this.inTurn(() => this.playground().shell.complete(line, cursor));
  }

  async resize(columns: number, rows: number): Promise<void> {
    Object.assign(this.terminal, { columns, rows });
  }

  openHint(): Promise<SessionView> {
    return this.change((present) => {
      const opened = this.coach?.withHints(present, (present.progress?.hintsOpen ?? 0) + 1);
      return opened && amendPresent(this.timeline, opened);
    });
  }

  async advance(): Promise<SessionView> {
    let prepared = false;
    const view = await this.change(async (present) => {
      const next = await this.coach?.advance(present);
      prepared = next?.prepared ?? false;
      return next && pushCheckpoint(this.timeline, prepared ? withColourAliases(next.start) : next.start);
    });
    return prepared && view.lesson ? { ...view, lesson: { ...view.lesson, prepared } } : view;
  }

  undo(): Promise<SessionView> {
    return this.change((present) => this.moveBy(-1, present));
  }

  redo(): Promise<SessionView> {
    return this.change((present) => this.moveBy(1, present));
  }

  restartStep(): Promise<SessionView> {
    return this.change(
      (present) => present.stepStart && pushCheckpoint(this.timeline, this.keepingHints(present.stepStart, present)),
    );
  }

  async prepareSolution(): Promise<SessionView> {
    const present = presentOf(this.timeline);
    const suits = (await this.coach?.suitsSolution(present)) ?? true;
    return suits ? this.restartStep() : this.jumpTo(present.progress?.step ?? 0);
  }

  restart(): Promise<SessionView> {
    return this.change(async () => pushCheckpoint(this.timeline, await this.beginning()));
  }

  openSolution(): Promise<SessionView> {
    return this.change((present) => this.coach && amendPresent(this.timeline, this.coach.withHints(present, Infinity)));
  }

  jumpTo(step: number): Promise<SessionView> {
    return this.change(async (present) => {
      const prepared = await this.coach?.jumpTo(present, step);
      return prepared && pushCheckpoint(this.timeline, this.keepingHints(withColourAliases(prepared), present));
    });
  }

  // What follows only reads a checkpoint, which never changes, so it need not wait for a line that is running.

  async review(): Promise<LessonView | undefined> {
    const { coach } = this;
    const present = presentOf(this.timeline);
    const isWanted = (): boolean => !this.running && presentOf(this.timeline) === present;
    return coach && inBackground((pause) => coach.review(present, pause), isWanted);
  }

  async inspect(): Promise<Inspection> {
    const [worldView, plan] = [this.worldView(), this.coach?.plan(presentOf(this.timeline))];
    const inspection = await (await import('./views/inspection.ts')).inspect(worldView, plan);
    this.parts.onSettled?.();
    return inspection;
  }

  async graph(): Promise<GraphView | undefined> {
    const worldView = this.worldView();
    return (await import('./views/graph.ts')).describeGraph(worldView);
  }

  async goal(): Promise<GraphView | undefined> {
    const plan = this.coach?.plan(presentOf(this.timeline));
    return plan && (await import('./views/inspection.ts')).describeGoal(plan, this.host);
  }

  async describeCommit(id: string): Promise<string> {
    return (await import('./views/inspection.ts')).describeCommit(this.worldView(), id);
  }

  async readVersion(path: string, place: FilePlace): Promise<string | undefined> {
    return (await import('./views/file-places.ts')).readVersion(this.worldView(), path, place);
  }

  async zipProject(): Promise<{ name: string; bytes: Uint8Array }> {
    return (await import('./views/project-zip.ts')).zipProject(this.worldView());
  }

  async draftLesson(): Promise<{ source: string; cutShort: boolean } | undefined> {
    const { lines = [], full = false } = presentOf(this.timeline).typed ?? {};
    const source = await (await import('../lesson/draft.ts')).draftLesson(lines, this.host);
    return source === undefined ? undefined : { source, cutShort: full };
  }

  async exportWork(workspaces: readonly string[], pageData: unknown): Promise<Uint8Array> {
    // This tab's own work may be newer than what is stored, which is just when an export matters most.
    const open = new Map(this.workspace === undefined ? [] : [[this.workspace, this.timeline]]);
    return (await import('./saving/transfer.ts')).exportWork(this.parts.openStore, open, workspaces, pageData);
  }

  async importWork(file: Uint8Array): Promise<ImportResult> {
    return (await import('./saving/transfer.ts')).importWork(this.parts.openStore, file);
  }

  private listen(): boolean {
    const revoked = this.running?.lifeline ? this.parts.isRevoked?.(this.running.lifeline) : undefined;
    if (revoked) this.running?.stop.abort();
    return revoked !== undefined;
  }

  /** Gives the host for a lesson's own commands. */
  private connectPython(allowed: boolean): Host {
    if (!this.parts.python) return this.host;
    this.python = new PythonAccess(this.parts.python, allowed, (view) => this.client.showPython(view));
    this.host = { ...this.host, python: this.python.forLearner };
    return { ...this.host, python: this.python.forLesson };
  }

  private worldView(): WorldView {
    return new WorldView(presentOf(this.timeline).world, this.host);
  }

  private async runLine(source: string, screen: Screen, signal: AbortSignal): Promise<RunResult> {
    const before = presentOf(this.timeline);
    const outcome = await this.execute(source, screen, signal);
    const world = this.live?.world ?? before.world;
    const attended = screen.answers.input.length + screen.answers.edits.length > 0;
    const observed = await this.coach?.observe(before, { text: source, outcome, attended }, world);
    const changed = differs(before.world, world);
    const line = this.live?.playground.shell.enteredLine || source;
    // A line that failed and changed nothing was a slip. A comment keeps the exit code of the line before it.
    const counts = changed || outcome.exitCode === 0 || line.trimStart().startsWith('#');
    const checkpoint = observed?.checkpoint ?? {
      world,
      typed: counts ? withTyped(before.typed, line, screen.answers) : before.typed,
    };
    const record = changed ? pushCheckpoint : amendPresent;
    const view = await this.saveAndView(record(rememberLine(this.timeline, line), checkpoint), observed?.attempt);
    return { exitCode: outcome.exitCode, view };
  }

  private async execute(source: string, screen: Screen, signal: AbortSignal): Promise<LineOutcome> {
    const invocations = this.coach && new InvocationLog();
    try {
      const playground = this.playground();
      const exitCode = await playground.shell.run(source, { ...screen.stdio, signal, interactive: true, invocations });
      const output = screen.text();
      const world = playground.capture();
      if (playground.shell.exited)
        screen.write(note('(This shell stays open. Your work is saved, so you can close the tab at any time.)'));
      this.live = { playground: playground.shell.exited ? this.playgroundOn(world) : playground, world };
      return { output, exitCode, invocations: invocations?.entries ?? [] };
    } catch (error) {
      this.live = undefined;
      screen.write(describeBug(error));
      return { output: '', exitCode: BUG_EXIT_CODE, invocations: [] };
    }
  }

  private edit(path: string, text: string): Promise<string | null> {
    return this.running?.screen.edit(path, text) ?? Promise.resolve(null);
  }

  private async beginning(file = this.fetchOpening()): Promise<Checkpoint> {
    // Without an opening that can be read, the lesson's setup is simply run.
    const opening = await file.then((bytes) => bytes && readOpening(bytes)).catch(() => undefined);
    const start = await this.coach?.start(opening);
    return withColourAliases(start ?? { world: await prepareSandbox(this.host, this.setup) });
  }

  private async fetchOpening(): Promise<Uint8Array | undefined> {
    return this.parts.findOpening?.(openingKey(this.lessonSource ?? '')).catch(() => undefined);
  }

  private moveBy(distance: number, present: Checkpoint): Timeline | undefined {
    const cursor = this.timeline.cursor + distance;
    const target = this.timeline.checkpoints[cursor];
    return target && amendPresent({ ...this.timeline, cursor }, this.keepingHints(target, present));
  }

  /** A hint that was read stays open within its step. */
  private keepingHints(target: Checkpoint, { progress }: Checkpoint): Checkpoint {
    return progress && progress.step === target.progress?.step
      ? (this.coach?.withHints(target, progress.hintsOpen) ?? target)
      : target;
  }

  private change(
    next: (present: Checkpoint) => Timeline | undefined | Promise<Timeline | undefined>,
  ): Promise<SessionView> {
    return this.inTurn(async () => {
      // The learner chose from what this tab showed; if that is out of date, show the truth instead of acting on it.
      const timeline = (await this.catchUp()) ? undefined : await next(presentOf(this.timeline));
      return timeline ? this.saveAndView(timeline) : this.view();
    });
  }

  private async catchUp(): Promise<boolean> {
    const newer = await this.saved.catchUp();
    if (newer) this.timeline = newer;
    return newer !== undefined;
  }

  private playground(): Playground {
    const { world } = presentOf(this.timeline);
    if (this.live?.world !== world) this.live = { playground: this.playgroundOn(world), world };
    return this.live.playground;
  }

  private playgroundOn(world: World): Playground {
    return new Playground({
      host: this.host,
      world,
      programs: this.parts.programs,
      history: () => this.timeline.history,
    });
  }

  /** The checks run while the browser stores the record. */
  private async saveAndView(timeline: Timeline, attempt?: Attempt): Promise<SessionView> {
    const saving = this.saved.save(timeline);
    this.timeline = timeline;
    const present = await this.describePresent(attempt).finally(async () => {
      // On top of another tab's work, the present is still the same.
      this.timeline = await saving;
    });
    return { ...present, ...this.describeTimeline() };
  }

  private async view(): Promise<SessionView> {
    return { ...(await this.describePresent()), ...this.describeTimeline() };
  }

  private async describePresent(attempt?: Attempt): Promise<Pick<SessionView, 'prompt' | 'repository' | 'lesson'>> {
    return {
      ...(await describePlace(this.worldView())),
      lesson: await this.coach?.view(presentOf(this.timeline), attempt),
    };
  }

  private describeTimeline(): Pick<SessionView, 'canUndo' | 'canRedo' | 'storageWarning'> {
    const { cursor, checkpoints } = this.timeline;
    return { canUndo: cursor > 0, canRedo: cursor < checkpoints.length - 1, storageWarning: this.saved.warning };
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task).catch((error: unknown) => {
      // Only an error's message reaches the page.
      throw error instanceof LessonError ? new Error(describeLessonError(this.lessonFile, error)) : error;
    });
    this.queue = result.catch(() => {});
    return result;
  }
}
