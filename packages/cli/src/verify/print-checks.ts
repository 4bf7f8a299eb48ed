import type { Family } from '@conowheel/wheel-core';
import {
  checkConformance,
  type ConformanceOptions,
  type ConformanceReport,
} from '@conowheel/wheel-core/testing';
import type { FormatOptions } from '../output/format-options.js';
import { printJson } from '../output/json.js';
import { printLines } from '../output/print.js';
import { printRowsAsTheyCome } from '../output/rows.js';

/** Checks each family and prints what was found. Resolves to whether all passed. */
export async function printChecks(
  families: readonly Family[],
  options: FormatOptions & ConformanceOptions,
): Promise<boolean> {
  const reports: ConformanceReport[] = [];
  const check = (family: Family): ConformanceReport => {
    const report = checkConformance(family, options);
    reports.push(report);
    return report;
  };
  const passed = (): boolean => reports.every(({ failure }) => !failure);
  function* rows(): Generator<string[]> {
    for (const family of families) yield [family.id, verdict(check(family), options.csv)];
  }

  if (options.json) {
    await printJson({ families: families.map(check), passed: passed() });
    return passed();
  }
  const width = Math.max(...families.map(({ id }) => id.length));
  await printRowsAsTheyCome(options, ['family', 'result'], rows(), [width]);
  if (!options.csv)
    await printLines(reports.flatMap((report, place) => details(report, families[place])));
  return passed();
}

function verdict({ orderTypes, failure }: ConformanceReport, inFull = false): string {
  if (failure)
    return `fails at n = ${failure.n}${inFull ? `: ${failure.message.replace(/\n\s*/g, ' ')}` : ''}`;
  if (orderTypes === 0) return 'consistent, but there is no definition to check it against';
  return `agrees with its definition on ${orderTypes} order type${orderTypes === 1 ? '' : 's'}`;
}

function details({ id, failure }: ConformanceReport, { plugin }: Family): string[] {
  if (!failure) return [];
  return ['', ...`${id} (${plugin}): ${failure.message}`.split('\n')];
}
