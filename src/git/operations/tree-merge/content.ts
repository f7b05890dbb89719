// Merges three versions of one file.
import { isBinary } from '../../../diff/lines.ts';
import { DEFAULT_MARKER_SIZE, mergeText } from '../../../diff/merge.ts';
import { decode, encode, NO_BYTES } from '../../../text/bytes.ts';
import { isSameType } from '../../changes/diff/changes.ts';
import { attributesOf } from '../../repository/attributes.ts';
import { notInPlayground } from '../../store/failure.ts';
import { type FileVersion, isRegularFile, type Oid } from '../../store/objects/format.ts';
import type { ByRole, MergeState, PathVersions } from './merge-state.ts';

export interface BothSides extends Pick<PathVersions, 'base' | 'origins'> {
  readonly ours: FileVersion;
  readonly theirs: FileVersion;
}

interface MergedBlob {
  readonly oid: Oid;
  readonly clean: boolean;
}

/** A marker names the file too when a rename is involved. */
function markerLabels({ labels }: MergeState, origins: ByRole<string>): ByRole<string> {
  if (origins.base === origins.ours && origins.ours === origins.theirs) return labels;
  const label = (role: keyof ByRole<string>): string => `${labels[role]}:${origins[role]}`;
  return { base: label('base'), ours: label('ours'), theirs: label('theirs') };
}

/** For what cannot be merged by line: a binary file or a symlink. */
function chooseWhole({ depth, settings }: MergeState, rivals: BothSides): MergedBlob {
  if (depth > 0) return { oid: (rivals.base ?? rivals.ours).oid, clean: false };
  return { oid: rivals[settings.favor ?? 'ours'].oid, clean: settings.favor !== undefined };
}

async function mergeFiles(state: MergeState, path: string, rivals: BothSides, nested: boolean): Promise<MergedBlob> {
  const { repo, settings, depth } = state;
  const attributes = attributesOf(repo, path);
  const driver = attributes.get('merge');
  const command = typeof driver === 'string' ? repo.config.get(`merge.${driver}.driver`) : undefined;
  // The usual way to keep our version of a file is a driver that does nothing.
  if (command === 'true') return { oid: rivals.ours.oid, clean: true };
  if (command !== undefined) throw notInPlayground(`merge.${driver}.driver`);
  const hasBase = rivals.base && isRegularFile(rivals.base.mode);
  const base = rivals.base && hasBase ? await repo.objects.readBlob(rivals.base.oid) : NO_BYTES;
  const ours = await repo.objects.readBlob(rivals.ours.oid);
  const theirs = await repo.objects.readBlob(rivals.theirs.oid);
  const labels = markerLabels(state, rivals.origins);
  if (driver === false || driver === 'binary' || [base, ours, theirs].some(isBinary)) {
    const chosen = chooseWhole(state, rivals);
    if (!chosen.clean)
      state.note(path, `warning: Cannot merge binary files: ${path} (${labels.ours} vs. ${labels.theirs})`);
    return chosen;
  }
  const size = attributes.get('conflict-marker-size');
  const { text, conflicts } = mergeText(decode(base), decode(ours), decode(theirs), {
    labels,
    style: settings.style,
    algorithm: 'histogram',
    ignoreWhitespace: settings.ignoreWhitespace,
    favor: driver === 'union' ? 'union' : depth > 0 ? undefined : settings.favor,
    markerSize: ((typeof size === 'string' && Number(size)) || DEFAULT_MARKER_SIZE) + 2 * depth + Number(nested),
  });
  return { oid: await repo.objects.write('blob', encode(text)), clean: conflicts === 0 };
}

async function mergeBlobs(state: MergeState, path: string, rivals: BothSides, nested: boolean): Promise<MergedBlob> {
  const { base, ours, theirs } = rivals;
  if (ours.oid === theirs.oid || ours.oid === base?.oid) return { oid: theirs.oid, clean: true };
  if (theirs.oid === base?.oid) return { oid: ours.oid, clean: true };
  if (!isRegularFile(ours.mode) || !isSameType(ours, theirs)) return chooseWhole(state, rivals);
  const merged = await mergeFiles(state, path, rivals, nested);
  state.note(path, `Auto-merging ${path}`);
  return merged;
}

/** A `nested` result may be merged again, so its conflict markers are longer. */
export async function mergeVersions(
  state: MergeState,
  path: string,
  rivals: BothSides,
  nested = false,
): Promise<{ version: FileVersion; clean: boolean }> {
  const { base, ours, theirs } = rivals;
  const takesTheirMode = ours.mode === theirs.mode || ours.mode === base?.mode;
  const { oid, clean } = await mergeBlobs(state, path, rivals, nested);
  return {
    version: { mode: takesTheirMode ? theirs.mode : ours.mode, oid },
    clean: clean && (takesTheirMode || theirs.mode === base?.mode),
  };
}
