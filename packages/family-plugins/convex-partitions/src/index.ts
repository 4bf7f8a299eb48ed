export { families as default } from './families.js';
export { convexPartitions } from './convex-partitions.js';
