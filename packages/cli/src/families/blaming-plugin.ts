import { ConowheelError, isConowheelError } from '@conowheel/geometry-kernel';
import type { FamilyRegistry } from '@conowheel/wheel-core/registry';

/** The name of the plugin that supplies an id such as `matchings` or `embracing-sets:5`. */
export function pluginOf(registry: FamilyRegistry, id: string): string | undefined {
  return registry.registrations.find(({ entry }) => entry.id === id.split(':')[0])?.plugin;
}

/** Runs a plugin's code, so that a fault in it names the plugin. Other refusals pass unchanged. */
export function blamingPlugin<T>(plugin: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (plugin === undefined || (isConowheelError(cause) && cause.code !== 'invalid-plugin')) {
      throw cause;
    }
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new ConowheelError('invalid-plugin', `In the plugin ${plugin}: ${reason}`, { cause });
  }
}
