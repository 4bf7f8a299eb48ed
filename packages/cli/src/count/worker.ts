import type { FamilyRegistry } from '@conowheel/wheel-core/registry';
import { loadRegistry } from '../families/load-registry.js';
import { attempt, type Outcome, type Target } from './attempt.js';
import type { Subject } from './subject.js';

export interface Task {
  readonly subject: Subject;
  readonly target: Target;
  readonly plugins?: readonly string[];
}

let registry: FamilyRegistry | undefined;

export async function loadFamilies({ plugins }: Task): Promise<void> {
  await registryOf(plugins);
}

export default async function runTask({ subject, target, plugins }: Task): Promise<Outcome> {
  return attempt(subject, target, await registryOf(plugins));
}

async function registryOf(plugins: Task['plugins']): Promise<FamilyRegistry> {
  return (registry ??= await loadRegistry(plugins));
}
