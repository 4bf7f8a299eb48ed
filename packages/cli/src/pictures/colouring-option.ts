import type { Command } from 'commander';
import { addPluginOption, type PluginOptions } from '../families/plugin-option.js';

export interface ColouringOptions extends PluginOptions {
  readonly family: string;
}

export function addColouringOption(command: Command): Command {
  const help = 'the family whose count colours the cells';
  return addPluginOption(command.option('--family <id>', help, 'triangulations'));
}
