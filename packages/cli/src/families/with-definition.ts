import { ConowheelError, isConowheelError } from '@conowheel/geometry-kernel';
import type { Definition, Family } from '@conowheel/wheel-core';

/** Runs a family's definition, so that a fault in it names the plugin. Refusals pass unchanged. */
export function withDefinition<T>(
  { id, plugin, definition }: Family,
  work: (definition: Definition) => T,
): T {
  const name = `The family "${id}"${plugin === undefined ? '' : ` of the plugin ${plugin}`}`;
  if (!definition) {
    const advice = 'add one, or count it by its formula, without --exhaustive';
    throw new ConowheelError(
      'invalid-argument',
      `${name} has no definition to enumerate; ${advice}.`,
    );
  }
  try {
    return work(definition);
  } catch (cause) {
    if (isConowheelError(cause) && cause.code !== 'invalid-plugin') throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new ConowheelError('invalid-plugin', `${name} failed in its definition: ${reason}`, {
      cause,
    });
  }
}
