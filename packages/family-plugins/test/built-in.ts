import convexPartitions from '@conowheel/family-convex-partitions';
import graphs from '@conowheel/family-graphs';
import hypergraphs from '@conowheel/family-hypergraphs';
import matchings from '@conowheel/family-matchings';
import trees from '@conowheel/family-trees';
import triangulations from '@conowheel/family-triangulations';
import { createRegistry } from '@conowheel/wheel-core/registry';

const families = [convexPartitions, graphs, hypergraphs, matchings, trees, triangulations].flat();
const registry = createRegistry([{ name: 'built-in', families }]);

export const family = (id) => registry.resolve(id);
export const plainIds = registry.families.map(({ id }) => id);

export const range = (length) => Array.from({ length }, (_, index) => index);
