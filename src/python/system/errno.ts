import { FsError } from '../../fs/errors.ts';

/** The interpreter's C library numbers its errors as WASI does, not as Linux does. */
export const ERRNO = {
  EACCES: 2,
  EBADF: 8,
  EBUSY: 10,
  EEXIST: 20,
  EFBIG: 22,
  EINTR: 27,
  EINVAL: 28,
  EISDIR: 31,
  ELOOP: 32,
  EMFILE: 33,
  ENAMETOOLONG: 37,
  ENETUNREACH: 40,
  ENOENT: 44,
  ENOSPC: 51,
  ENOSYS: 52,
  ENOTDIR: 54,
  ENOTEMPTY: 55,
  ENOTTY: 59,
  ERANGE: 68,
  EROFS: 69,
  ESPIPE: 70,
} as const;

/** A failed system call. It is no `Error`, because imports fail by the hundred and a stack trace costs time. */
export class SystemFailure {
  constructor(readonly code: keyof typeof ERRNO) {}
}

/** The number that C is given for a failure. Anything else goes on unwinding, right through the interpreter. */
export function errnoOf(error: unknown): number {
  if (error instanceof SystemFailure || error instanceof FsError) return ERRNO[error.code];
  throw error;
}
