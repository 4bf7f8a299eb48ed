import base from '../../../../vitest.config.js';

// These tests need Chromium, so their names keep them out of `npm test`.
export default {
  ...base,
  test: { ...base.test, include: ['packages/cli/test/browser/*.browser.ts'] },
};
