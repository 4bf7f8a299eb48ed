// A definition may come from plain JavaScript, where a slip would otherwise count as "none".
import { ConowheelError } from '@conowheel/geometry-kernel';
import type { Definition } from '../definition.js';

const FORMS = ['graph', 'hypergraph', 'enumerate'];

export function requireDefinition(definition: Definition): void {
  const fields = Object(definition) as Record<string, unknown>;
  const forms = FORMS.filter((form) => form in fields);
  if (forms.length !== 1 || typeof fields[forms[0]] !== 'function') {
    throw malformed('A definition is an object with one function: graph, hypergraph or enumerate.');
  }
  const { edgeSizes = [] } = fields;
  if (!Array.isArray(edgeSizes) || !edgeSizes.every((k) => Number.isInteger(k) && k >= 2)) {
    throw malformed('edgeSizes must be a list of whole numbers from 2 up, such as [3].');
  }
}

export function requireVerdict(verdict: unknown): boolean {
  if (typeof verdict === 'boolean') return verdict;
  throw malformed(
    `A predicate returned a value of type ${typeof verdict}; expected true or false.`,
  );
}

export function iteratorOf(members: Iterable<unknown>): Iterator<unknown> {
  if (typeof members?.[Symbol.iterator] === 'function') return members[Symbol.iterator]();
  throw malformed(
    `enumerate returned a value of type ${typeof members}; expected the members themselves, ` +
      'as an array or from a generator.',
  );
}

function malformed(message: string): ConowheelError {
  return new ConowheelError('invalid-plugin', message);
}
