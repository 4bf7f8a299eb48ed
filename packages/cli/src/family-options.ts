import type { Family } from '@conowheel/wheel-core';
import type { Command } from 'commander';
import { repeatable } from './arguments.js';
import { addPluginOption, type PluginOptions } from './families/plugin-option.js';

export interface FamilyOptions extends PluginOptions {
  readonly family?: readonly string[];
  readonly pattern?: readonly string[];
}

/** Adds `--family`, `--pattern` and `--plugin`; `purpose` says what is done with a family. */
export function addFamilyOptions(command: Command, purpose: string): Command {
  command
    .option('--family <id>', purpose, repeatable)
    .option(
      '--pattern <edges|file>',
      'the same for the copies of a graph, as in count',
      repeatable,
    );
  return addPluginOption(command);
}

/** The families that the options name. A pattern has its own text as its id. */
export async function chosenFamilies(options: FamilyOptions): Promise<Family[]> {
  const { family = [], pattern = [], plugin = [] } = options;
  if (family.length + pattern.length + plugin.length === 0) return [];
  const { loadRegistry } = await import('./families/load-registry.js');
  const { familyOf, namedSubjects } = await import('./count/subject.js');
  const registry = await loadRegistry(plugin);
  return (await namedSubjects(family, pattern, registry)).map((subject) => {
    const chosen = familyOf(subject, registry);
    return subject.kind === 'family' ? chosen : { ...chosen, id: subject.label };
  });
}

/** The `counts` field of JSON results. */
export function countsById(
  families: readonly Family[],
  counts: readonly bigint[],
): Record<string, bigint> {
  return Object.fromEntries(families.map(({ id }, place) => [id, counts[place]]));
}
