import { Container, ContainerModule } from 'inversify';
import { FamilyRegistry, type Registration } from './family-registry.js';
import { entriesOf, type Plugin } from './plugin.js';

const REGISTRATION = Symbol.for('conowheel.registration');

/** Checks a plugin and binds each of its families, beside those of every other plugin. */
export function pluginModule(plugin: Plugin): ContainerModule {
  const entries = entriesOf(plugin);
  return new ContainerModule(({ bind }) => {
    for (const entry of entries) {
      bind<Registration>(REGISTRATION).toConstantValue({ entry, plugin: plugin.name });
    }
  });
}

/** Binds `FamilyRegistry` to the families of all the plugin modules in its container. */
export const registryModule = new ContainerModule(({ bind }) => {
  bind(FamilyRegistry)
    .toDynamicValue(
      (context) =>
        new FamilyRegistry(context.getAll<Registration>(REGISTRATION, { optional: true })),
    )
    .inSingletonScope();
});

/** The registry of these plugins, for a program with no container of its own. */
export function createRegistry(plugins: readonly Plugin[]): FamilyRegistry {
  const container = new Container();
  container.load(registryModule, ...plugins.map(pluginModule));
  return container.get(FamilyRegistry);
}
