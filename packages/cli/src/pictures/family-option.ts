import type { Command } from 'commander';
import { addPluginOption, type PluginOptions } from '../families/plugin-option.js';

export interface FamilyOptions extends PluginOptions {
  readonly family: string;
}

export function addFamilyOption(command: Command): Command {
  const help = 'the family whose count colours the cells';
  return addPluginOption(command.option('--family <id>', help, 'triangulations'));
}
