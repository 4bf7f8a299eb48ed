import { defineConfig } from 'vitest/config';

// Libraries are tested from source; the command line is tested through its bundle.
export default defineConfig({
  ssr: { resolve: { conditions: ['@conowheel/source'] } },
  test: {
    include: ['{packages,tools}/**/test/**/*.test.ts', 'test/**/*.test.ts'],
    setupFiles: ['test/seed.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
