import { InputError } from '../../src-core/plant/problems';

const NOT_ALLOWED = 'You are not allowed to use it, or another program has it open.';
const DISK_FULL = 'The disk is full. Make room and try again.';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'Part of this path is a file, not a folder.',
  EISDIR: 'This is a folder, not a file.',
  EEXIST: 'A file of this name is already there.',
  ENAMETOOLONG: 'The name is too long.',
  ELOOP: 'It is a link that leads back to itself.',
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EBUSY: 'Another program has it open. Close it there and try again.',
  EROFS: 'The disk is read-only.',
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  EFBIG: 'The file would be larger than this disk allows.',
  EIO: 'It could not be read or written. Check its disk or the network, and try again.',
};

/** A failure of the file system that a user can mend, as an InputError; any other as it is. */
export function asInputError(error: unknown, file?: string): unknown {
  const { code = '', path } = error as NodeJS.ErrnoException;
  return Object.hasOwn(CAUSES, code) ? new InputError([{ file: file ?? path, message: CAUSES[code] }]) : error;
}
