// Plain JavaScript with no dependencies, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');
const NOT_SOURCE = new Set(['dist', 'node_modules', 'test']);

/**
 * Runs a command line in the root. Quietly, its output is shown only if it fails, and never on
 * standard output, which belongs to the results.
 * @param {string} commandLine
 * @param {boolean} quiet
 */
export function run(commandLine, quiet) {
  const stdio = quiet ? 'pipe' : 'inherit';
  const result = spawnSync(commandLine, { cwd: ROOT, shell: true, stdio, encoding: 'utf8' });
  if (result.status === 0) return;
  process.stderr.write(`${result.stdout ?? ''}${result.stderr ?? ''}\`${commandLine}\` failed.\n`);
  process.exit(result.status ?? 1);
}

/** Installs the locked dependencies, unless npm has done so since the lockfile last changed. */
export function ensureInstalled() {
  const installed = join(ROOT, 'node_modules/.package-lock.json');
  if (modified(installed) >= modified(join(ROOT, 'package-lock.json'))) return;
  process.stderr.write('Installing dependencies…\n');
  run('npm ci --include=dev --ignore-scripts', true);
}

/**
 * Runs a build step, unless it has run on the present sources and its outputs are still there.
 * @param {{ name: string, commandLine: string, outputs: string[] }} step
 */
export function ensureBuilt({ name, commandLine, outputs }) {
  const stamp = join(ROOT, `node_modules/.built-${name}`);
  const sources = fingerprint();
  const present = [stamp, ...outputs].every((path) => existsSync(path));
  if (present && readFileSync(stamp, 'utf8') === sources) return;
  process.stderr.write('Building…\n');
  run(commandLine, true);
  writeFileSync(stamp, sources);
}

/** @returns {string[]} Every file that a build reads. */
export function sourceFiles(folder = join(ROOT, 'packages')) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !NOT_SOURCE.has(entry.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? sourceFiles(path) : [path];
    });
}

function fingerprint() {
  const hash = createHash('sha256');
  const settings = ['package-lock.json', 'tsconfig.base.json'].map((name) => join(ROOT, name));
  for (const path of [...settings, ...sourceFiles()]) hash.update(`${path} ${modified(path)}\n`);
  return hash.digest('hex');
}

/** @param {string} path */
function modified(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? -1;
}
