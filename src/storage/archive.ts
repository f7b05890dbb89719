// An export is a zip file: `manifest.json`, its checksum, and `N.record`, a whole record, for its Nth workspace.

import { sha1 } from '@noble/hashes/legacy';
import { unzipSync, type Zippable, zipSync } from 'fflate';
import * as v from 'valibot';
import { decode, encode, equalBytes, NO_BYTES } from '../text/bytes.ts';
import { Chain } from './chain.ts';
import { DamagedRecord, NewerRecord, type RecordVersion } from './record.ts';
import type { Timeline } from './timeline.ts';

const ARCHIVE_VERSION = 1;
/** Of the file, and of what it unpacks to. */
const MAX_ARCHIVE_BYTES = 512 * 2 ** 20;
/** With shorthand, a small file could unfold past the limit. */
const SPELLED_OUT: RecordVersion = 1;
const MANIFEST = 'manifest.json';
// fflate does not verify a zip's own checksums. Records carry theirs.
const CHECKSUM = 'manifest.sha1';
const FORMAT = 'vcs-dojo-export';

/** Its message is for the learner. */
export class BadArchive extends Error {
  constructor(cause: string) {
    super(`${cause} Nothing was imported, and your work here is unchanged.`);
  }
}

export interface Archive {
  readonly workspaces: ReadonlyMap<string, Timeline>;
  readonly pageData: unknown;
}

const heading = v.looseObject({ format: v.literal(FORMAT), version: v.number() });
const manifest = v.object({
  workspaces: v.pipe(v.array(v.pipe(v.string(), v.nonEmpty(), v.maxLength(300))), v.maxLength(1000)),
  pageData: v.optional(v.unknown()),
});

export function packArchive({ workspaces, pageData }: Archive): Uint8Array {
  const description = { format: FORMAT, version: ARCHIVE_VERSION, workspaces: [...workspaces.keys()], pageData };
  const json = encode(JSON.stringify(description));
  const files: Zippable = { [MANIFEST]: json, [CHECKSUM]: sha1(json) };
  for (const [n, timeline] of [...workspaces.values()].entries())
    files[`${n}.record`] = new Chain().extend(timeline, SPELLED_OUT).bytes;
  return zipSync(files);
}

function unzip(file: Uint8Array): { files: Record<string, Uint8Array>; description: v.InferOutput<typeof heading> } {
  let size = 0;
  const withinLimit = (bytes: number): true => {
    if (bytes > MAX_ARCHIVE_BYTES)
      throw new BadArchive(`This file is larger than the limit of ${MAX_ARCHIVE_BYTES / 2 ** 20} MB.`);
    return true;
  };
  try {
    withinLimit(file.length);
    const files = unzipSync(file, {
      filter: ({ originalSize }) => {
        size += originalSize;
        return withinLimit(size);
      },
    });
    return { files, description: v.parse(heading, JSON.parse(decode(files[MANIFEST] as Uint8Array))) };
  } catch (error) {
    throw error instanceof BadArchive
      ? error
      : new BadArchive('This file is not an export of VCS Dojo, or it is damaged.');
  }
}

/** Reads all of it or throws `BadArchive`. */
export function unpackArchive(file: Uint8Array): Archive {
  const { files, description } = unzip(file);
  try {
    if (description.version > ARCHIVE_VERSION) throw new NewerRecord();
    const parsed = v.safeParse(manifest, description);
    const intact = equalBytes(sha1(files[MANIFEST] ?? NO_BYTES), files[CHECKSUM] ?? NO_BYTES);
    if (!parsed.success || !intact) throw new DamagedRecord('its list of workspaces is unreadable');
    const workspaces = parsed.output.workspaces.map((name, n): [string, Timeline] => {
      const bytes = files[`${n}.record`];
      if (!bytes) throw new DamagedRecord('a workspace is missing');
      return [name, new Chain().read(bytes, SPELLED_OUT).timeline as Timeline];
    });
    return { workspaces: new Map(workspaces), pageData: parsed.output.pageData };
  } catch (error) {
    if (error instanceof NewerRecord)
      throw new BadArchive('This file comes from a newer release; reload the page to get it.');
    throw error instanceof DamagedRecord ? new BadArchive(`This file is damaged: ${error.message}.`) : error;
  }
}
