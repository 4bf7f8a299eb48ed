import { ConowheelError } from '@conowheel/geometry-kernel';
import type { Family } from '@conowheel/wheel-core';
import type { FamilyRegistry } from '@conowheel/wheel-core/registry';
import { tabulateDefinition, type ConformanceOptions } from '@conowheel/wheel-core/testing';
import { blamingPlugin, pluginOf } from '../families/blaming-plugin.js';
import type { FormatOptions } from '../output/format-options.js';
import { printJson } from '../output/json.js';
import { printNote } from '../output/print.js';
import { printRows } from '../output/rows.js';

/** Prints the anchor and δ that each definition implies. Resolves to whether each has them. */
export async function printFormulaTables(
  families: readonly Family[],
  registry: FamilyRegistry,
  options: FormatOptions & ConformanceOptions,
): Promise<boolean> {
  const tables = families.map(({ id, definition }) =>
    blamingPlugin(pluginOf(registry, id), () => {
      if (definition) return { id, ...tabulateDefinition(definition, options) };
      throw new ConowheelError(
        'invalid-plugin',
        `The family "${id}" has no definition to tabulate.`,
      );
    }),
  );
  const passed = tables.every(({ failure }) => !failure);
  if (options.json) {
    await printJson({ families: tables, passed });
    return passed;
  }
  for (const { id, failure } of tables) if (failure) printNote(`${id}: ${failure.message}`);
  const rows = tables.flatMap(({ id, rows }) => rows.map((row) => ({ id, ...row })));
  if (rows.length === 0) return passed;
  const columns = [...Array(Math.max(...rows.map(({ deltas }) => deltas.length))).keys()];
  await printRows(
    options,
    ['family', 'n', 'anchor', ...columns.map((i) => `delta(${i}, n-${i + 2})`)],
    rows.map(({ id, n, anchor, deltas }) => [
      id,
      n,
      anchor,
      ...columns.map((i) => deltas[i] ?? ''),
    ]),
  );
  return passed;
}
