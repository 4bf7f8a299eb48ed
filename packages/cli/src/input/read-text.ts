import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { fileError } from '../file-error.js';

/** The decoded text of a file, or of standard input for `-`. Every line end becomes `\n`. */
export async function readText(path: string): Promise<string> {
  try {
    const bytes = await (path === '-' ? buffer(process.stdin) : readFile(path));
    return new TextDecoder().decode(bytes).replace(/\r\n?/g, '\n');
  } catch (cause) {
    throw fileError('read', path, cause);
  }
}
