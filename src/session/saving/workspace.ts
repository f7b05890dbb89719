import { Journal, type Loaded } from '../../storage/journal.ts';
import { type RecordStore, SavedElsewhere } from '../../storage/record-store.ts';
import { presentOf, pushCheckpoint, type Timeline } from '../../storage/timeline.ts';

const IN_MEMORY = 'You can keep working, but what you do now is lost when this tab closes.';
const WARNINGS = {
  unavailable: `This browser does not let the playground save. ${IN_MEMORY}`,
  full: `The browser's storage is full. What was saved before is whole. ${IN_MEMORY}`,
  newer: `This workspace was saved by a newer release, and is left untouched. Reload to get that release. ${IN_MEMORY}`,
  damaged: 'Part of the saved work is damaged, so the last good state was opened. Nothing was deleted.',
};

/** Keeps a timeline saved as well as the browser allows, and says when it cannot. */
export class SavedWorkspace {
  private journal: Journal | undefined;
  private loadWarning: string | undefined;
  private saveWarning: string | undefined;

  get warning(): string | undefined {
    return this.saveWarning ?? this.loadWarning;
  }

  get isSaving(): boolean {
    return this.journal !== undefined && this.saveWarning === undefined;
  }

  async open(openStore: () => Promise<RecordStore>): Promise<Timeline | undefined> {
    try {
      this.journal = new Journal(await openStore());
      return this.note(await this.journal.load());
    } catch {
      this.journal = undefined;
      this.loadWarning = WARNINGS.unavailable;
      return undefined;
    }
  }

  /** What another tab has saved since, if anything. */
  async catchUp(): Promise<Timeline | undefined> {
    // Work that could not be saved exists only here, and must not be replaced.
    if (!this.journal || this.saveWarning) return undefined;
    try {
      return (await this.journal.isBehind()) ? this.note(await this.journal.load()) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Gives the timeline as saved: if another tab got in first, ours goes on top of its work, one undo away from it. */
  async save(timeline: Timeline): Promise<Timeline> {
    try {
      await this.journal?.save(timeline);
      this.saveWarning = undefined;
    } catch (error) {
      if (error instanceof SavedElsewhere) return this.saveOnTop(timeline);
      this.saveWarning =
        error instanceof Error && error.name === 'QuotaExceededError' ? WARNINGS.full : WARNINGS.unavailable;
    }
    return timeline;
  }

  private async saveOnTop(ours: Timeline): Promise<Timeline> {
    this.saveWarning = undefined;
    const theirs = await this.catchUp();
    if (!theirs) {
      this.saveWarning = this.journal && WARNINGS.unavailable;
      return ours;
    }
    const last = ours.history.slice(-1);
    return this.save(pushCheckpoint({ ...theirs, history: [...theirs.history, ...last] }, presentOf(ours)));
  }

  private note({ timeline, problem }: Loaded): Timeline | undefined {
    if (problem) this.loadWarning = WARNINGS[problem];
    if (problem === 'newer') this.journal = undefined;
    return timeline;
  }
}
