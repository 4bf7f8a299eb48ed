import { isConowheelError, type ConowheelError, type Point } from '@conowheel/geometry-kernel';
import { workerData } from 'piscina';
import { performTasks, prepare, type TaskInput, type TaskName, type TaskOutput } from './tasks.js';

export interface Batch<Name extends TaskName> {
  readonly name: Name;
  readonly inputs: readonly TaskInput<Name>[];
}

/** A refusal travels as data, because a thrown error loses its code and rows between threads. */
export type Reply<Name extends TaskName> =
  | { readonly outputs: TaskOutput<Name>[] }
  | { readonly refusal: Pick<ConowheelError, 'code' | 'message' | 'indices'> };

const prepared = prepare(workerData as Point[]);

export default function work<Name extends TaskName>({ name, inputs }: Batch<Name>): Reply<Name> {
  try {
    return { outputs: performTasks(prepared, name, inputs) };
  } catch (error) {
    if (!isConowheelError(error)) throw error;
    const { code, message, indices } = error;
    return { refusal: { code, message, indices } };
  }
}
