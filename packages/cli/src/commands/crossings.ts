import type { Command } from 'commander';
import { examples, wholeNumber } from '../arguments.js';
import { reportOnSet, reportOnSets, type CrossingsOptions } from '../crossings/report.js';
import { addInputOptions, type InputOptions } from '../input/options.js';
import { readPointSets } from '../input/read-points.js';
import { addFormatOptions } from '../output/format-options.js';
import { addThreadOptions } from '../threads/options.js';

export function define(command: Command): void {
  command
    .description('the rectilinear crossing number, j-edges and k-wheels of planar points')
    .argument('<file>', 'points with no three on a line, or a file of the order type database')
    .option('--wheels <k>', 'also count the crossing-free k-cycles with a hub', wholeNumber)
    .option('--frequency-vectors', "list each point's frequency vector, also for a large set");
  addInputOptions(addThreadOptions(addFormatOptions(command)))
    .addHelpText(
      'after',
      examples(
        'crossings examples/wheel.csv',
        'crossings points.csv --wheels 5 --json',
        'crossings otypes08.b08 --csv',
      ),
    )
    .action(async (file: string, options: CrossingsOptions & InputOptions) => {
      const found = await readPointSets(file, options, { dimension: 2 });
      if (found.kind === 'one') await reportOnSet(found.table, options);
      else await reportOnSets(found.tables, options);
    });
}
