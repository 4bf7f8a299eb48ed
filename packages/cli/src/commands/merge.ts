import type { Command } from 'commander';
import { examples } from '../arguments.js';
import { addReportOptions, printDepths, type ReportOptions } from '../depth/report.js';
import { mergeParts } from '../shards/merge-parts.js';

export function define(command: Command): void {
  addReportOptions(command)
    .description('join the parts that depth --shard wrote')
    .argument('<parts...>', 'every part of one job, in any order')
    .addHelpText('after', examples('merge parts/*.json', 'merge parts/*.json --sort --csv'))
    .action(async (paths: string[], options: ReportOptions) => {
      const { subject, report, depths } = await mergeParts(paths);
      await printDepths(subject, depths, { ...report, ...options });
    });
}
