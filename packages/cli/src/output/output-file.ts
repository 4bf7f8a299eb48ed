import { ConowheelError } from '@conowheel/geometry-kernel';
import {
  accessSync,
  chmodSync,
  constants,
  fstatSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from '../file-error.js';
import { printVerbatim } from './print.js';

/**
 * Checks the target of `-o` before any work is done, and returns the function that writes it, whole
 * or not at all. Without a path, or with `-`, that writes to standard output.
 *
 * @param inputs Every file that the command reads; none of them is ever replaced.
 */
export function openOutput(
  path: string | undefined,
  inputs: readonly (string | undefined)[],
): (text: string) => Promise<void> {
  if (path === undefined || path === '-') return printVerbatim;
  const existing = statIfPresent(path);
  if (existing?.isFile() && inputs.some((input) => isSameFile(existing, input))) {
    throw new ConowheelError('invalid-argument', `${path} is an input; give -o another name.`);
  }
  if (existing?.isDirectory()) {
    throw new ConowheelError('file-access', `Cannot write ${path}: it is a folder.`);
  }
  try {
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (cause) {
    throw fileError('write', path, cause);
  }
  return (text) => {
    try {
      // A device or a pipe must be written to, not replaced.
      if (existing && !existing.isFile()) writeFileSync(path, text);
      else replaceFile(existing ? realpathSync(path) : path, text, existing?.mode);
      return Promise.resolve();
    } catch (cause) {
      return Promise.reject(fileError('write', path, cause));
    }
  };
}

/** The text goes to a new file first, which takes the name only if the disk had room for it all. */
function replaceFile(path: string, text: string, mode: number | undefined): void {
  const draft = join(dirname(path), `.conowheel-${crypto.randomUUID()}`);
  try {
    writeFileSync(draft, text, { flag: 'wx', flush: true, mode });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function isSameFile(target: Stats, input: string | undefined): boolean {
  if (input === undefined) return false;
  const source = input === '-' ? fstatSync(0) : statIfPresent(input);
  return source?.dev === target.dev && source.ino === target.ino;
}

function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
