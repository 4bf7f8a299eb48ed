import type { FamilyEntry } from '@conowheel/wheel-core';
import { convexPartitions } from './convex-partitions.js';

export const families: readonly FamilyEntry[] = [convexPartitions];
