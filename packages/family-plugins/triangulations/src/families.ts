import type { FamilyEntry } from '@conowheel/wheel-core';
import { triangulations } from './triangulations.js';
import { pointedPseudoTriangulations, pseudoTriangulations } from './pseudo-triangulations.js';

export const families: readonly FamilyEntry[] = [
  triangulations,
  pointedPseudoTriangulations,
  pseudoTriangulations,
];
