import { isConowheelError } from '@conowheel/geometry-kernel';
import { createRegistry, type Plugin } from '@conowheel/wheel-core/registry';
import { idsToCheck, type ConformanceOptions } from '@conowheel/wheel-core/testing';
import type { Command } from 'commander';
import { examples, repeatable, wholeNumber } from '../arguments.js';
import { EXIT_STATUS } from '../exit-status.js';
import { BUILT_IN_PLUGINS } from '../families/built-in-plugins.js';
import { importPlugins } from '../families/import-plugins.js';
import { addPluginOption, type PluginOptions } from '../families/plugin-option.js';
import { addFormatOptions, type FormatOptions } from '../output/format-options.js';
import { printNote } from '../output/print.js';
import { hasOnlyDrafts, withBlankFormulas } from '../verify/drafts.js';
import { printChecks } from '../verify/print-checks.js';
import { printFormulaTables } from '../verify/print-formula-tables.js';

interface VerifyOptions extends PluginOptions, FormatOptions, ConformanceOptions {
  readonly family?: readonly string[];
  readonly table?: boolean;
}

export function define(command: Command): void {
  addPluginOption(command)
    .description(
      "check a plugin's formulas against its definitions; without one, the built-in ones",
    )
    .option('--family <id>', 'check this family, not all; may be repeated', repeatable)
    .option('--max-n <n>', 'enumerate every order type up to this n (default: 7)', wholeNumber)
    .option('--table', 'print the anchor and δ that each definition implies, and check no formula');
  addFormatOptions(command)
    .addHelpText(
      'after',
      examples(
        'verify --plugin examples/polygons.mjs',
        'verify --plugin examples/polygons.mjs --table --max-n 8',
        'verify --family uniform-hypergraphs:4',
      ),
    )
    .action(verify);
}

async function verify(options: VerifyOptions): Promise<void> {
  const plugins = options.plugin ? await importPlugins(options.plugin) : BUILT_IN_PLUGINS;
  const tabulate = options.table ?? plugins.every(hasOnlyDrafts);
  const registry = createRegistry(tabulate ? plugins.map(withBlankFormulas) : plugins);
  if (options.plugin && !tabulate) noteClash(plugins);
  const ids = options.family ?? registry.registrations.flatMap(({ entry }) => idsToCheck(entry));
  const families = ids.map((id) => registry.resolve(id));
  const passed = await (tabulate ? printFormulaTables : printChecks)(families, options);
  if (!passed) process.exitCode = EXIT_STATUS.checkFailed;
}

/** A copy of a built-in family can be checked, but other commands would refuse it. */
function noteClash(plugins: readonly Plugin[]): void {
  const outside = plugins.filter(({ name }) => BUILT_IN_PLUGINS.every((own) => own.name !== name));
  try {
    createRegistry([...BUILT_IN_PLUGINS, ...outside]);
  } catch (error) {
    if (!isConowheelError(error)) throw error;
    printNote(`note: ${error.message}`);
  }
}
