import type { ParsedOptions } from '../../../shell/options.ts';
import type { Selection } from '../../changes/commit-selection.ts';
import type { DiffFormat } from '../../changes/diff/settings.ts';
import type { Git } from '../../repository/invocation.ts';
import type { ChangeSection } from './changes.ts';
import type { LogEntry } from './entry.ts';
import type { LogPrinter } from './printer.ts';

interface SectionSource {
  sectionsOf(commit: LogEntry['commit'], parents: LogEntry['parents']): Promise<ChangeSection[]>;
}

/** A log, ready to print. */
export interface Log {
  readonly git: Git;
  readonly options: ParsedOptions;
  readonly selection: Selection;
  readonly printer: LogPrinter;
  readonly changes: SectionSource;
  readonly formats: readonly DiffFormat[];
  readonly needsChanges: boolean;
}
