import {
  ConowheelError,
  isConowheelError,
  type ErrorCode,
  type Point,
} from '@conowheel/geometry-kernel';
import { count, type WheelSet } from '@conowheel/wheel-core';
import type { FamilyRegistry } from '@conowheel/wheel-core/registry';
import { countExhaustively } from '@conowheel/wheel-core/testing';
import { blamingPlugin, pluginOf } from '../families/blaming-plugin.js';
import { familyOf, type Subject } from './subject.js';

/** A wheel set is counted by formula, and bare points by enumeration. */
export type Target = { readonly wheel: WheelSet } | { readonly points: readonly Point[] };

/** Plain data, because an error loses its code between threads. Digits take time too, so text. */
export type Outcome =
  { readonly count: string } | { readonly code: ErrorCode; readonly message: string };

export function attempt(subject: Subject, target: Target, registry: FamilyRegistry): Outcome {
  const plugin = subject.kind === 'family' ? pluginOf(registry, subject.label) : undefined;
  try {
    return { count: String(blamingPlugin(plugin, () => countOn(target, subject, registry))) };
  } catch (error) {
    if (!isConowheelError(error)) throw error;
    return { code: error.code, message: error.message };
  }
}

function countOn(target: Target, subject: Subject, registry: FamilyRegistry): bigint {
  const family = familyOf(subject, registry);
  if ('wheel' in target) return count(target.wheel, family);
  if (family.definition) return countExhaustively(family.definition, target.points);
  throw new ConowheelError(
    'invalid-argument',
    `The family "${family.id}" has no definition to enumerate. Count it without --exhaustive.`,
  );
}
