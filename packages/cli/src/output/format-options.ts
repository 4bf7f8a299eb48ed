import { Option, type Command } from 'commander';

export interface FormatOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
}

export function addFormatOptions(command: Command): Command {
  return command
    .addOption(new Option('--json', 'print JSON; counts are decimal strings').conflicts('csv'))
    .option('--csv', 'print CSV');
}
