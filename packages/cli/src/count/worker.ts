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

export default async function runTask({ subject, target, plugins }: Task): Promise<Outcome> {
  registry ??= await loadRegistry(plugins);
  return attempt(subject, target, registry);
}
