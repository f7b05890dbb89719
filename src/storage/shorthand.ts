// Version 2 of a record leaves out what a checkpoint shares with its base. That keeps a record small enough for the
// browser to store in line: Chromium writes one over 64 kB to a file of its own.

import { childOf, type Snapshot } from '../fs/nodes.ts';
import type { Progress } from '../lesson/tutor.ts';
import type { ShellState } from '../shell/shell.ts';
import { applyDelta, makeDelta } from './delta.ts';
import { type CheckpointRecord, DamagedRecord, type StoredShell } from './record.ts';
import type { Checkpoint } from './timeline.ts';

function contentsAt({ root }: Snapshot, path: string): Uint8Array | undefined {
  const node = path.split('/').reduce(childOf, root);
  return node?.kind === 'file' ? node.data : undefined;
}

interface SpelledOut extends CheckpointRecord {
  readonly shell: ShellState;
  readonly progress?: Progress<ShellState>;
}

const misfit = (): Error => new DamagedRecord('it does not fit the record before it');

function shortenShell(shell: StoredShell, base: ShellState | undefined): StoredShell {
  const same = JSON.stringify(shell.variables) === JSON.stringify(base?.variables);
  return same ? { ...shell, variables: undefined } : shell;
}

function spellOutShell(shell: StoredShell, base: ShellState | undefined): ShellState {
  const variables = shell.variables ?? base?.variables;
  if (!variables) throw misfit();
  return { ...shell, variables };
}

export function shorten(record: CheckpointRecord, base: Checkpoint): CheckpointRecord {
  const changes = record.changes.map((change) => {
    const { path, node } = change;
    if (node?.kind !== 'file') return change;
    const earlier = contentsAt(base.world.files, path);
    const data = earlier && makeDelta(earlier, node.data);
    return data ? { path, node: { ...node, data }, isDelta: true } : change;
  });
  const { shell, progress, typed } = record;
  let kept = 0;
  while (typed && kept < typed.lines.length && typed.lines[kept] === base.typed?.lines[kept]) kept++;
  return {
    ...record,
    changes,
    shell: shortenShell(shell, base.world.shell),
    progress: progress && { ...progress, author: shortenShell(progress.author, base.progress?.author) },
    typed: typed && { ...typed, kept, lines: typed.lines.slice(kept) },
  };
}

export function spellOut(record: CheckpointRecord, base: Checkpoint | undefined): SpelledOut {
  const changes = record.changes.map(({ path, node, isDelta }) => {
    if (!isDelta || node?.kind !== 'file') return { path, node };
    const earlier = base && contentsAt(base.world.files, path);
    const data = earlier && applyDelta(earlier, node.data);
    if (!data) throw misfit();
    return { path, node: { ...node, data } };
  });
  const { shell, progress, typed } = record;
  const kept = base?.typed?.lines.slice(0, typed?.kept ?? 0) ?? [];
  return {
    ...record,
    changes,
    shell: spellOutShell(shell, base?.world.shell),
    progress: progress && { ...progress, author: spellOutShell(progress.author, base?.progress?.author) },
    typed: typed && { lines: kept.concat(typed.lines), full: typed.full },
  };
}
