import {
  canonicalNecklace,
  count,
  distinguish,
  patternFamily,
  type WheelSet,
} from '@conowheel/wheel-core';
import type { Command } from 'commander';
import { examples } from '../arguments.js';
import {
  addFamilyOptions,
  chosenFamilies,
  countsById,
  type FamilyOptions,
} from '../family-options.js';
import { addFormatOptions, type FormatOptions } from '../output/format-options.js';
import { printJson } from '../output/json.js';
import { printLines } from '../output/print.js';
import { printRows } from '../output/rows.js';
import { addWheelOptions, readWheels, type WheelOptions } from '../wheel-argument.js';

interface Difference {
  /** What `count` takes after `--family`, or after `--pattern` for sets of different sizes. */
  readonly family: string;
  readonly counts: readonly bigint[];
}

const SINGLE_EDGE = '0-1';

export function define(command: Command): void {
  command
    .description('compare two wheel sets, and find a family that tells them apart')
    .usage('[options] A B')
    .argument('[files...]', 'points x, y; a flag such as --symmetric 7 may stand for either file');
  addWheelOptions(
    addFormatOptions(addFamilyOptions(command, 'count this family on both too; may be repeated')),
  )
    .addHelpText(
      'after',
      examples(
        'compare a.csv b.csv',
        'compare examples/wheel.csv --symmetric 7 --family triangulations',
        'compare --necklace 110101 --necklace 110011 --json',
      ),
    )
    .action(run);
}

async function run(
  files: string[],
  options: WheelOptions & FamilyOptions & FormatOptions,
): Promise<void> {
  const families = await chosenFamilies(options);
  const given = await readWheels(files, options, 2);
  const sets = given.map(({ name, wheel }) => ({
    name,
    n: wheel.n,
    necklace: canonicalNecklace(wheel),
    frequencyVector: wheel.frequencyVector,
    counts: countsById(
      families,
      families.map((family) => count(wheel, family)),
    ),
  }));
  const [a, b] = sets;
  const sameOrderType = a.necklace === b.necklace;
  const difference = differenceOf(given[0].wheel, given[1].wheel);
  if (options.json) {
    return printJson({ sameOrderType, sameFrequencyVector: difference === null, difference, sets });
  }
  const counts = new Map(families.map(({ id }) => [id, [a.counts[id], b.counts[id]]]));
  if (difference) counts.set(difference.family, [...difference.counts]);
  await printRows(
    options,
    ['property', a.name, b.name],
    [
      ['n', a.n, b.n],
      ['necklace', a.necklace, b.necklace],
      ['frequency vector', a.frequencyVector.join(), b.frequencyVector.join()],
      ...[...counts].map(([id, both]) => [id, ...both]),
    ],
  );
  if (!options.csv) await printLines(['', verdict(sameOrderType, difference)]);
}

function differenceOf(a: WheelSet, b: WheelSet): Difference | null {
  if (a.n !== b.n) {
    const edges = patternFamily(SINGLE_EDGE);
    return { family: SINGLE_EDGE, counts: [edges.anchor(a.n), edges.anchor(b.n)] };
  }
  const found = distinguish(a, b);
  return found ? { family: `embracing-sets:${found.size}`, counts: found.counts } : null;
}

function verdict(sameOrderType: boolean, difference: Difference | null): string {
  if (sameOrderType) return 'The sets have the same order type.';
  if (!difference)
    return 'The order types differ, but the frequency vectors agree, so every count does.';
  return difference.family === SINGLE_EDGE
    ? `The sizes differ, and the pattern ${SINGLE_EDGE} tells the sets apart.`
    : `The frequency vectors differ, and ${difference.family} tells the sets apart.`;
}
