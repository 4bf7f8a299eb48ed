import { ConowheelError } from '@conowheel/geometry-kernel';
import { accessSync, constants, fstatSync, statSync, writeFileSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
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
  return async (text) => {
    try {
      // A device or a pipe must be written to, not replaced.
      if (existing && !existing.isFile()) writeFileSync(path, text);
      else await writeFileAtomic(path, text);
    } catch (cause) {
      throw fileError('write', path, cause);
    }
  };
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
