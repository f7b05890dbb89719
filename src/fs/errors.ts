const REASONS = {
  EACCES: 'Permission denied',
  EBUSY: 'Device or resource busy',
  EEXIST: 'File exists',
  EFBIG: 'File too large',
  EINVAL: 'Invalid argument',
  EISDIR: 'Is a directory',
  ELOOP: 'Too many levels of symbolic links',
  ENAMETOOLONG: 'File name too long',
  ENOENT: 'No such file or directory',
  ENOSPC: 'No space left on device',
  ENOTDIR: 'Not a directory',
  ENOTEMPTY: 'Directory not empty',
} as const;

export type FsErrorCode = keyof typeof REASONS;

/** A failed file operation. `message` is the C library's text for the code. */
export class FsError extends Error {
  constructor(
    readonly code: FsErrorCode,
    readonly path: string,
  ) {
    super(REASONS[code]);
  }
}

/** Runs a file operation, giving back its failure instead of throwing it. */
export function attempt<T>(operation: () => T): T | FsError {
  try {
    return operation();
  } catch (error) {
    if (error instanceof FsError) return error;
    throw error;
  }
}
