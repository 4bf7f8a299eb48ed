import { ConowheelError } from '@conowheel/geometry-kernel';
import { getSystemErrorMap } from 'node:util';

/** Turns a failure of the file system into a message such as "Cannot read a.csv: …". */
export function fileError(verb: 'read' | 'write', path: string, cause: unknown): ConowheelError {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
  return new ConowheelError('file-access', `Cannot ${verb} ${path}: ${reason}.`, { cause });
}
