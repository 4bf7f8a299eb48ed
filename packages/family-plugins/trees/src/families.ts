import type { FamilyEntry } from '@conowheel/wheel-core';
import { spanningTrees } from './spanning-trees.js';
import { spanningPaths } from './spanning-paths.js';
import { forests } from './forests.js';

export const families: readonly FamilyEntry[] = [spanningTrees, spanningPaths, forests];
