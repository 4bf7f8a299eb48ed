import { ConowheelError } from '@conowheel/geometry-kernel';
import { isParameterised } from '@conowheel/wheel-core';
import type { FamilyRegistry } from '@conowheel/wheel-core/registry';
import { BUILT_IN_PLUGINS } from '../families/built-in-plugins.js';
import { loadRegistry } from '../families/load-registry.js';
import type { PluginOptions } from '../families/plugin-option.js';
import { printNote } from '../output/print.js';
import { attempt, type Outcome, type Target } from './attempt.js';
import { namedSubjects, type Subject } from './subject.js';

export interface CounterOptions extends PluginOptions {
  readonly family?: readonly string[];
  readonly pattern?: readonly string[];
  readonly timeLimit?: number;
}

/** For each family, when the user has named none. */
export const DEFAULT_SECONDS = 10;
/** Up to here a built-in formula is done before a thread could start. */
const QUICK_N = 500;

/** Counts what the user asked for. Of a bare `count`, it leaves out what is slow, and says so. */
export class Counter {
  /** The labels of the subjects that have been given up. */
  readonly leftOut = new Set<string>();
  readonly subjects: readonly Subject[];
  private readonly isBare: boolean;

  static async create(options: CounterOptions): Promise<Counter> {
    const registry = await loadRegistry(options.plugin);
    const named = await namedSubjects(options.family ?? [], options.pattern ?? [], registry);
    return new Counter(registry, named, options);
  }

  private constructor(
    private readonly registry: FamilyRegistry,
    named: readonly Subject[],
    private readonly options: CounterOptions,
  ) {
    this.isBare = named.length === 0;
    this.subjects = this.isBare
      ? registry.families.map(({ id }) => ({ kind: 'family', label: id }))
      : named;
  }

  /** Each label with its count in decimal, as soon as it is known. */
  async *countsOn(target: Target): AsyncGenerator<[label: string, count: string]> {
    for (const subject of this.subjects) {
      if (this.leftOut.has(subject.label)) continue;
      const outcome = await this.run(subject, target);
      if (typeof outcome === 'string') {
        const flag = subject.kind === 'family' ? '--family' : '--pattern';
        const without = this.options.timeLimit ? ' without --time-limit' : '';
        this.leaveOut(subject, `${outcome}. For no limit, use ${flag} ${subject.label}${without}.`);
      } else if ('count' in outcome) {
        yield [subject.label, outcome.count];
      } else if (this.isBare && outcome.code !== 'invalid-plugin') {
        this.leaveOut(subject, outcome.message);
      } else {
        throw new ConowheelError(outcome.code, outcome.message);
      }
    }
  }

  /** A bare `count` cannot choose a family's parameter, so it says how to. */
  noteParameters(): void {
    const entries = this.registry.registrations.map(({ entry }) => entry).filter(isParameterised);
    if (!this.isBare || entries.length === 0) return;
    const ids = entries.map(({ id, parameter }) => `${id}:${parameter.name}`).join(', ');
    const [{ id, parameter }] = entries;
    printNote(`note: Left out ${ids}. Give the parameter, as --family ${id}:${parameter.min}.`);
  }

  private leaveOut({ label }: Subject, why: string): void {
    this.leftOut.add(label);
    printNote(`note: Left out ${label}: ${why}`);
  }

  /** The outcome, or the reason why the count was stopped. */
  private async run(subject: Subject, target: Target): Promise<Outcome | string> {
    const guarded = this.isBare && !this.isQuick(subject, target);
    const seconds = this.options.timeLimit ?? (guarded ? DEFAULT_SECONDS : undefined);
    if (seconds === undefined) return attempt(subject, target, this.registry);
    const { attemptWithin } = await import('./timed-worker.js');
    return attemptWithin(seconds, { subject, target, plugins: this.options.plugin });
  }

  private isQuick({ label }: Subject, target: Target): boolean {
    const { plugin } = this.registry.resolve(label);
    const isBuiltIn = BUILT_IN_PLUGINS.some(({ name }) => name === plugin);
    return isBuiltIn && 'wheel' in target && target.wheel.n <= QUICK_N;
  }
}
