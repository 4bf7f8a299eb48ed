import { ConowheelError } from '@conowheel/geometry-kernel';

/** Refuses anything but an array of a fitting length; `expected` completes "Expected …". */
export function requireList(value: unknown, expected: string, min: number, max = Infinity): void {
  if (Array.isArray(value) && value.length >= min && value.length <= max) return;
  throw new ConowheelError('invalid-argument', `Expected ${expected}.`);
}
