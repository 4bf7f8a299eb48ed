// `npm start -- ARGS` runs the command from this checkout. The bundle is all that it needs.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureBuilt, ensureInstalled, ROOT } from './workspace.js';

const main = join(ROOT, 'packages/cli/dist/main.js');
ensureInstalled();
ensureBuilt({ name: 'cli', commandLine: 'npm run build -w @conowheel/cli', outputs: [main] });

// npm moves to the root, but the user's paths start from where they typed.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(main).href);
