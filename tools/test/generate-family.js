// Slow, because it installs and builds a copy of the repository; .ci/run runs it.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import assert from 'node:assert/strict';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');
const FOLDER = 'packages/family-plugins/disjoint-edges';
const copy = mkdtempSync(join(tmpdir(), 'conowheel-generator-'));

// npm and Nx pass on the path of their workspace, which would lead back to the checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_config_local_prefix|npm_package_|INIT_CWD|NX_)/.test(name),
);
const env = { ...Object.fromEntries(inherited), npm_config_prefer_offline: 'true' };

function attempt(commandLine, cwd = copy) {
  return spawnSync(commandLine, { cwd, env, shell: true, encoding: 'utf8' });
}

function run(commandLine, cwd = copy) {
  const { status, stdout, stderr } = attempt(commandLine, cwd);
  assert.equal(status, 0, `${commandLine} failed:\n${stdout}${stderr}`);
  return stdout;
}

try {
  const files = run('git ls-files -z --cached --others --exclude-standard', ROOT).split('\0');
  for (const file of files.filter((path) => path && existsSync(join(ROOT, path)))) {
    cpSync(join(ROOT, file), join(copy, file));
  }
  run('npm ci --include=dev --ignore-scripts');

  for (const [id, reason] of [
    ['My_Trees', 'is not an id'],
    ['trees', 'exists already'],
    ['forests', 'has the id "forests" already'],
  ]) {
    const { status, stdout, stderr } = attempt(`npx nx g ./tools:family ${id}`);
    assert.ok(status !== 0 && (stdout + stderr).includes(reason), `${id}: ${stdout}${stderr}`);
  }

  run('npx nx g ./tools:family disjoint-edges');
  assert.match(readFileSync(join(copy, '.changeset/family-disjoint-edges.md'), 'utf8'), /minor/);
  run('npx nx build @conowheel/family-disjoint-edges');
  run(`npx vitest run ${FOLDER}`);
  assert.match(
    run(`npx vitest run --reporter verbose family-plugins/test/conformance -t disjoint-edges`),
    /1 passed/,
  );
  run(
    `npx prettier --check ${FOLDER} .changeset packages/cli/package.json packages/cli/src/families`,
  );

  // Two pairs on each of the 70 sets of four points, and a third on the 14 with w in a triangle.
  const { counts } = JSON.parse(run('npm start -s -- count --symmetric 7 --json'));
  assert.equal(counts['disjoint-edges'], '154');
  console.log('The generated family builds, passes its tests and is counted.');
} finally {
  rmSync(copy, { recursive: true, force: true });
}
