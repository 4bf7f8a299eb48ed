// Bundles the command with its libraries: unbundled, their imports alone take over 200 ms.
import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import manifest from './package.json' with { type: 'json' };

const folder = import.meta.dirname;
rmSync(join(folder, 'dist'), { recursive: true, force: true });

await build({
  absWorkingDir: folder,
  entryPoints: [
    'src/main.ts',
    { in: 'src/count/worker.ts', out: 'count-worker' },
    { in: 'src/threads/worker.ts', out: 'task-worker' },
  ],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  conditions: ['@conowheel/source', 'es2015', 'module'],
  external: Object.keys(manifest.dependencies),
  // CommonJS libraries read __filename, and call require() for Node's own modules.
  define: { __filename: 'import.meta.url' },
  banner: {
    js: `import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);`,
  },
  logLevel: 'warning',
});

// The script that `explore` writes into its page, for users have no bundler.
await build({
  absWorkingDir: folder,
  entryPoints: ['src/pictures/page-script.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: 'es2023',
  conditions: ['@conowheel/source'],
  logLevel: 'warning',
});
