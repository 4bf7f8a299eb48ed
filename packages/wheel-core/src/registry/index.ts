export { FamilyRegistry, type Registration } from './family-registry.js';
export { createRegistry, pluginModule, registryModule } from './modules.js';
export type { Plugin } from './plugin.js';
