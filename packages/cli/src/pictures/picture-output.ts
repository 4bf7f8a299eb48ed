import { ConowheelError } from '@conowheel/geometry-kernel';
import { extname } from 'node:path';
import { openOutput } from '../output/output-file.js';

const OTHER_FORMATS = /^\.(png|jpe?g|gif|webp|tiff?|pdf|e?ps)$/i;

/** Like `openOutput`, but it neither floods a terminal nor gives a file a misleading name. */
export function openPictureOutput(
  format: 'svg' | 'html',
  path: string | undefined,
  inputs: readonly (string | undefined)[],
): (text: string) => Promise<void> {
  if (path === undefined && process.stdout.isTTY) {
    const message = `Name the file to write, as in -o picture.${format}; -o - prints it here.`;
    throw new ConowheelError('invalid-argument', message);
  }
  if (OTHER_FORMATS.test(extname(path ?? ''))) {
    const message = `Cannot write ${path}: the result is ${format.toUpperCase()}, so end its name in .${format}.`;
    throw new ConowheelError('invalid-argument', message);
  }
  return openOutput(path, inputs);
}
