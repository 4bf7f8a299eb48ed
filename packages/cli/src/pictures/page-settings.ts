// What `explore` hands to the page's script. Both bundle this file, so no Node APIs here.
import type { ExplorerOptions } from '@conowheel/explorer/page';
import type { Family } from '@conowheel/wheel-core';

export const SETTINGS_ID = 'settings';

export interface PageSettings extends ExplorerOptions {
  /** The id of a built-in family, or the values of a plugin's, whose code the page cannot load. */
  readonly families: readonly (string | FamilyTable)[];
}

/** A family's formula for each n that it has been worked out for, in decimal strings. */
export interface FamilyTable {
  readonly id: string;
  readonly title: string;
  readonly maxN: number;
  readonly byN: Readonly<Record<number, { anchor: string; deltas: readonly string[] }>>;
}

export function familyFromTable({ id, title, maxN, byN }: FamilyTable): Family {
  return {
    id,
    title,
    maxN,
    anchor: (n) => BigInt(byN[n].anchor),
    delta: (i, j) => BigInt(byN[i + j + 2].deltas[i]),
  };
}
