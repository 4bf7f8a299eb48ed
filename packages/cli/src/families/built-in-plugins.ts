// The family generator adds to this list. The explorer's page bundles it too, so no Node APIs here.
import convexPartitions from '@conowheel/family-convex-partitions';
import graphs from '@conowheel/family-graphs';
import hypergraphs from '@conowheel/family-hypergraphs';
import matchings from '@conowheel/family-matchings';
import trees from '@conowheel/family-trees';
import triangulations from '@conowheel/family-triangulations';

export const BUILT_IN_PLUGINS = [
  { name: '@conowheel/family-matchings', families: matchings },
  { name: '@conowheel/family-trees', families: trees },
  { name: '@conowheel/family-graphs', families: graphs },
  { name: '@conowheel/family-triangulations', families: triangulations },
  { name: '@conowheel/family-convex-partitions', families: convexPartitions },
  { name: '@conowheel/family-hypergraphs', families: hypergraphs },
];
