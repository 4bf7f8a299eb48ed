import type { Command } from 'commander';
import { repeatable } from '../arguments.js';

export interface PluginOptions {
  readonly plugin?: readonly string[];
}

export function addPluginOption(command: Command): Command {
  const help = 'a file such as ./mine.mjs, or a package, with more families; may be repeated';
  return command.option('--plugin <module>', help, repeatable);
}
