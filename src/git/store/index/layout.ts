// The layout of an index file, versions 2 and 3.

export const SIGNATURE = 'DIRC';
export const HEADER_BYTES = 12;
/** Stat data, the id and the flags. */
export const ENTRY_FIXED_BYTES = 62;
export const MODE_OFFSET = 24;
export const OID_OFFSET = 40;

export const ASSUME_UNCHANGED_FLAG = 0x8000;
/** Two more bytes of flags follow. */
export const EXTENDED_FLAG = 0x4000;
export const STAGE_SHIFT = 12;
export const MAX_STATED_PATH_LENGTH = 0xfff;

export const SKIP_WORKTREE_FLAG = 0x4000;
export const INTENT_TO_ADD_FLAG = 0x2000;

/** At least one NUL ends an entry's path, and more fill the entry to a multiple of eight. */
export function paddedLength(length: number): number {
  return (length + 8) & ~7;
}
