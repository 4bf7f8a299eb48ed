// Builds every package through Nx. With `--quiet`, only if a source has changed.
import { basename, dirname, join } from 'node:path';
import { ensureBuilt, ensureInstalled, run, sourceFiles } from './workspace.js';

const commandLine = 'npm exec --no -- nx run-many --target build';
ensureInstalled();
if (process.argv.includes('--quiet')) {
  const manifests = sourceFiles().filter((path) => basename(path) === 'package.json');
  const outputs = manifests.map((path) => join(dirname(path), 'dist'));
  ensureBuilt({ name: 'all', commandLine, outputs });
} else {
  run(commandLine, false);
}
