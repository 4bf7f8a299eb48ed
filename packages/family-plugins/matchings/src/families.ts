import type { FamilyEntry } from '@conowheel/wheel-core';
import { matchings } from './matchings.js';
import { perfectMatchings } from './perfect-matchings.js';

export const families: readonly FamilyEntry[] = [matchings, perfectMatchings];
