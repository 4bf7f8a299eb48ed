import { createRegistry } from '@conowheel/wheel-core/registry';
import { BUILT_IN_PLUGINS } from '../../packages/cli/src/families/built-in-plugins.js';

export const registry = createRegistry(BUILT_IN_PLUGINS);
