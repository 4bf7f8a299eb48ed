// The composition root: the one place where families meet.
import { createRegistry, type FamilyRegistry } from '@conowheel/wheel-core/registry';
import { BUILT_IN_PLUGINS } from './built-in-plugins.js';

/** The built-in families, and then those of the modules that the user gave with `--plugin`. */
export async function loadRegistry(specifiers: readonly string[] = []): Promise<FamilyRegistry> {
  if (specifiers.length === 0) return createRegistry(BUILT_IN_PLUGINS);
  const { importPlugins } = await import('./import-plugins.js');
  return createRegistry([...BUILT_IN_PLUGINS, ...(await importPlugins(specifiers))]);
}
