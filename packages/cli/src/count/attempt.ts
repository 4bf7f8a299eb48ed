import { isConowheelError, type ErrorCode, type Point } from '@conowheel/geometry-kernel';
import { count, type Family, type WheelSet } from '@conowheel/wheel-core';
import type { FamilyRegistry } from '@conowheel/wheel-core/registry';
import { countExhaustively } from '@conowheel/wheel-core/testing';
import { withDefinition } from '../families/with-definition.js';
import { familyOf, type Subject } from './subject.js';

/** A wheel set is counted by formula, and bare points by enumeration. */
export type Target = { readonly wheel: WheelSet } | { readonly points: readonly Point[] };

/** Plain data, because an error loses its code between threads. Digits take time too, so text. */
export type Outcome =
  { readonly count: string } | { readonly code: ErrorCode; readonly message: string };

export function attempt(subject: Subject, target: Target, registry: FamilyRegistry): Outcome {
  try {
    return { count: String(countOn(target, familyOf(subject, registry))) };
  } catch (error) {
    if (!isConowheelError(error)) throw error;
    return { code: error.code, message: error.message };
  }
}

function countOn(target: Target, family: Family): bigint {
  if ('wheel' in target) return count(target.wheel, family);
  return withDefinition(family, (definition) => countExhaustively(definition, target.points));
}
