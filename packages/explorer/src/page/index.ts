export { mountExplorer, type ExplorerOptions } from './mount-explorer.js';
