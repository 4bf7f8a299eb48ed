import type { FamilyEntry } from '@conowheel/wheel-core';
import { embracingTriangles, embracingSets } from './embracing-sets.js';
import { uniformHypergraphs } from './uniform-hypergraphs.js';

export const families: readonly FamilyEntry[] = [
  embracingTriangles,
  embracingSets,
  uniformHypergraphs,
];
