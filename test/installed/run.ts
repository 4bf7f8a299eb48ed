import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';

// npm and Nx pass on the path of their workspace, which would lead back to the checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(npm_config_local_prefix|npm_package_|INIT_CWD|NX_|FORCE_COLOR|NODE_ENV)/.test(name),
);
const env = { ...Object.fromEntries(inherited), npm_config_prefer_offline: 'true' };

export function attempt(cwd, commandLine, input = '') {
  return spawnSync(commandLine, { cwd, env, input, shell: true, encoding: 'utf8' });
}

/** The standard output of a command line that must succeed. */
export function run(cwd, commandLine, input = '') {
  const { status, stdout, stderr } = attempt(cwd, commandLine, input);
  expect(status, `${commandLine}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}
