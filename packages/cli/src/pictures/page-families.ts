import {
  coefficients,
  isParameterised,
  type Family,
  type FamilyEntry,
} from '@conowheel/wheel-core';
import type { FamilyRegistry } from '@conowheel/wheel-core/registry';
import { BUILT_IN_PLUGINS } from '../families/built-in-plugins.js';
import type { FamilyTable, PageSettings } from './page-settings.js';

/** As far as the page's slider goes, unless the set that it opens with is larger. */
const TABULATED_N = 60;

/** Every family of the registry, a parameterised one with its first two values, and `chosen`. */
export function pageFamilies(
  registry: FamilyRegistry,
  chosen: Family,
  n: number,
): PageSettings['families'] {
  return registry.registrations.flatMap(({ entry, plugin }): PageSettings['families'] => {
    const ids = new Set(idsOf(entry));
    if (chosen.id.startsWith(`${entry.id}:`)) ids.add(chosen.id);
    return BUILT_IN_PLUGINS.some(({ name }) => name === plugin)
      ? [...ids]
      : [...ids].map((id) => tabulate(registry.resolve(id), Math.max(n, TABULATED_N)));
  });
}

function idsOf(entry: FamilyEntry): string[] {
  if (!isParameterised(entry)) return [entry.id];
  const { min, max } = entry.parameter;
  return [min, Math.min(max, min + 1)].map((value) => `${entry.id}:${value}`);
}

function tabulate(family: Family, wantedN: number): FamilyTable {
  const maxN = Math.min(wantedN, family.maxN ?? wantedN);
  const byN: Record<number, FamilyTable['byN'][number]> = {};
  for (let n = 3; n <= maxN; n++) {
    const { anchor, delta } = coefficients(n, family);
    byN[n] = { anchor: String(anchor), deltas: delta.slice(0, (n - 1) / 2).map(String) };
  }
  return { id: family.id, title: family.title, maxN, byN };
}
