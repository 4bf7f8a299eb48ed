import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../scripts/workspace.js';
import type { Result } from './result.js';

/** A program that conowheel is measured beside. */
export interface Peer {
  readonly name: string;
  readonly debianPackage: string;
  /** A command line that succeeds exactly when the peer is installed. */
  readonly probe: readonly [string, ...string[]];
}

export function isInstalled({ probe: [command, ...args] }: Peer): boolean {
  return spawnSync(command, args, { input: '' }).status === 0;
}

/** The line that stands in for a peer's comparisons when it is not installed. */
export function missingPeer({ name, debianPackage }: Peer): Result {
  return {
    subject: `Comparisons with ${name}`,
    measured: `not installed: \`apt-get install ${debianPackage}\``,
    figure: 'skipped',
  };
}

// With extra certificates to load, every start of Node is slow, which would flatter a short command.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Runs a program to its end and returns its standard output. */
export function runProgram(command: string, args: readonly string[], input = ''): string {
  const run = spawnSync(command, args, { input, env, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (run.status !== 0) throw new Error(`${command} failed: ${run.error?.message ?? run.stderr}`);
  return run.stdout;
}

/** Runs the built command and returns its standard output. */
export function runConowheel(args: readonly string[], input = ''): string {
  const bin = join(ROOT, 'packages/cli/bin/conowheel.js');
  return runProgram(process.execPath, [bin, ...args], input);
}
