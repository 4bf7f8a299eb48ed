import { isParameterised } from '@conowheel/wheel-core';
import type { Command } from 'commander';
import { examples } from '../arguments.js';
import { loadRegistry } from '../families/load-registry.js';
import { addPluginOption, type PluginOptions } from '../families/plugin-option.js';
import { addFormatOptions, type FormatOptions } from '../output/format-options.js';
import { printJson } from '../output/json.js';
import { printRows } from '../output/rows.js';

export function define(command: Command): void {
  addFormatOptions(addPluginOption(command))
    .description('list the families that can be counted')
    .addHelpText('after', examples('families', 'families --plugin ./mine.mjs --json'))
    .action(listFamilies);
}

async function listFamilies(options: PluginOptions & FormatOptions): Promise<void> {
  const { registrations } = await loadRegistry(options.plugin);
  const families = registrations.map(({ entry, plugin }) => {
    const { id, title } = entry;
    return { id, title, plugin, parameter: isParameterised(entry) ? entry.parameter : undefined };
  });
  if (options.json) return printJson({ families });
  const rows = families.map(({ id, title, parameter }) =>
    parameter
      ? [`${id}:${parameter.name}`, `${title} (${parameter.name} ≥ ${parameter.min})`]
      : [id, title],
  );
  return printRows(options, ['family', 'title'], rows);
}
