import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { spawnSync } from 'node:child_process';
import { linkSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, conowheel, conowheelJson, refusal, scratchFolder } from './run-cli.js';

const LABELS = [
  '=1+2',
  '@SUM(A1)',
  '-2+cmd|x',
  '\x1b[2Jred',
  '\u202eright',
  '</text><script>a()</script>',
  'a\n"b"',
];
const POINTS = [
  [0, 0],
  [9, 1],
  [12, 7],
  [7, 13],
  [1, 11],
  [-3, 5],
  [4, 5],
];
const LABELLED = stringify([
  ['name', '<b>\x1b[1mx', '=y'],
  ...LABELS.map((label, row) => [label, ...POINTS[row]]),
]);
const ACTIVE = /[^\P{Cc}\n]|\p{Bidi_Control}/u;
const isPosix = process.platform !== 'win32';

/** Runs a shell script, in which `conowheel` is the built command. */
function shell(script, cwd) {
  const defined = `conowheel() { "$0" "$BIN" "$@"; }; ${script}`;
  const settings = { cwd, encoding: 'utf8', env: { ...process.env, BIN } };
  return spawnSync('bash', ['-c', defined, process.execPath], settings);
}

describe('a label stays text', () => {
  const run = (...args) => {
    const result = conowheel(args, { input: LABELLED });
    expect(result.status, result.stderr).toBe(0);
    expect(result.stdout + result.stderr).not.toMatch(ACTIVE);
    return result.stdout;
  };

  test('in a terminal', () => {
    expect(run('depth', '-')).toContain('\\u001b[2Jred');
  });

  test('in an error', () => {
    const message = refusal(['depth', '-'], { input: 'x,y\n1,2\n3,\x1b[2J\n4,5' });
    expect(message).toContain('\\u001b[2J');
    expect(message).not.toMatch(ACTIVE);
  });

  test.each(['depth', 'crossings'])('in the CSV of %s', (command) => {
    const cells = parse(run(command, '-', '--csv')).flat();
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
    if (command === 'depth') expect(cells).toContain("'=1+2");
  });

  test('in JSON, where it is unchanged', () => {
    const { points } = conowheelJson(['depth', '-'], { input: LABELLED });
    expect(points.map(({ label }) => label)).toEqual(LABELS);
  });

  test('in SVG', () => {
    const svg = run('plot', 'depth', '-', '-o', '-');
    expect(svg).not.toMatch(/<script|<b>/);
    expect(svg).toMatch(/(&lt;|&#60;)/);
  });

  test('in HTML', () => {
    const { status, stdout } = conowheel(['explore', '-', '-o', '-'], { input: LABELLED });
    expect(status).toBe(0);
    expect(stdout).not.toContain('<script>a()');
  });
});

describe('-o', () => {
  const DATA = POINTS.join('\n');

  test.skipIf(!isPosix)('never replaces an input, under any of its names', () => {
    const cwd = scratchFolder({ 'in.csv': DATA });
    symlinkSync('in.csv', join(cwd, 'soft.svg'));
    linkSync(join(cwd, 'in.csv'), join(cwd, 'hard.svg'));
    for (const name of ['./in.csv', 'soft.svg', 'hard.svg']) {
      expect(refusal(['plot', 'depth', 'in.csv', '-o', name], { cwd })).toMatch(/is an input/);
    }
    expect(shell('conowheel plot depth - -o in.csv < in.csv', cwd).stderr).toMatch(/is an input/);
    expect(readFileSync(join(cwd, 'in.csv'), 'utf8')).toBe(DATA);
  });

  test.skipIf(!isPosix)('keeps the old file if the new one cannot be written whole', () => {
    const cwd = scratchFolder({ 'in.csv': DATA, 'out.svg': 'old' });
    const { status, stderr } = shell('ulimit -f 1; conowheel plot depth in.csv -o out.svg', cwd);
    expect(readFileSync(join(cwd, 'out.svg'), 'utf8')).toBe('old');
    expect(readdirSync(cwd)).toEqual(['in.csv', 'out.svg']);
    expect(status).toBe(2);
    expect(stderr).toMatch(/Cannot write out.svg: file too large/);
  });

  test.skipIf(!isPosix)('writes through a link, and keeps the permissions', () => {
    const cwd = scratchFolder({ 'in.csv': DATA, 'out.svg': 'old' });
    shell('chmod 660 out.svg; ln -s out.svg to.svg; conowheel plot depth in.csv -o to.svg', cwd);
    expect(readFileSync(join(cwd, 'out.svg'), 'utf8')).toMatch(/<\/svg>\s*$/);
    expect(statSync(join(cwd, 'out.svg')).mode & 0o777).toBe(0o660);
  });

  test('refuses a folder that does not exist', () => {
    const settings = { cwd: scratchFolder(), input: DATA };
    expect(refusal(['plot', 'depth', '-', '-o', 'no/a.svg'], settings)).toMatch(/Cannot write/);
  });
});

test.skipIf(!isPosix)('a closed pipe ends quietly', () => {
  const { status, stdout, stderr } = shell('set -o pipefail; conowheel order-types 60 | head -2');
  expect({ status, stderr, lines: stdout.split('\n').length }).toEqual({
    status: 0,
    stderr: '',
    lines: 3,
  });
});
