import { wheelFromFrequencyVector, type WheelSet } from '@conowheel/wheel-core';

/**
 * A wheel set whose frequency vector uses nine tenths of the entries that it can, and whose
 * g-vector keeps changing, so that no method finds terms to skip. n is a multiple of 20.
 */
export function variedWheel(n: number): WheelSet {
  const entry = (k: number): number => (k % 18 === 1 ? 4 : 2);
  return wheelFromFrequencyVector(
    Array.from({ length: n }, (_, k) => (k % 2 === 1 && 10 * k < 9 * n ? entry(k) : 0)),
  );
}
