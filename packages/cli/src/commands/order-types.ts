import { countOrderTypes, orderTypes } from '@conowheel/wheel-core';
import type { Command } from 'commander';
import { examples, wholeNumber } from '../arguments.js';
import { printLength, printListing } from '../listing.js';
import { addFormatOptions, type FormatOptions } from '../output/format-options.js';

interface OrderTypesOptions extends FormatOptions {
  readonly oriented?: boolean;
  readonly count?: boolean;
}

export function define(command: Command): void {
  addFormatOptions(command)
    .description('list or count the order types of wheel sets')
    .argument('<n>', 'the number of points besides w', wholeNumber)
    .option('--oriented', 'tell a set from its mirror image')
    .option('--count', 'print only how many there are, by formula')
    .addHelpText(
      'after',
      examples('order-types 7', 'order-types 100 --oriented --count', 'order-types 60 | head'),
    )
    .action(run);
}

function run(n: number, options: OrderTypesOptions): Promise<void> {
  if (options.count) return printLength(options, n, countOrderTypes(n, options));
  return printListing(options, {
    fields: { n },
    key: 'orderTypes',
    headings: ['necklace', 'frequency vector'],
    items: orderTypes(n, options),
    toJson: ({ necklace, frequencyVector }) => ({ necklace, frequencyVector }),
    toRow: ({ necklace, frequencyVector }) => [necklace, frequencyVector.join()],
  });
}
