import { join } from 'node:path';

/** A file of the checkout. This folder and the bundle's are both one level down. */
export function fromRoot(path: string): string {
  return join(import.meta.dirname, '..', path);
}
