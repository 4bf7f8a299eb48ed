import {
  prepareDepth,
  preparePlanarSet,
  type DepthData,
  type DepthOptions,
  type PlanarSet,
  type Query,
  type SamplingOptions,
  type Share,
} from '@conowheel/depth-nd';
import type { Point } from '@conowheel/geometry-kernel';

/** A thread's own preparation of the points, made when a task first asks for it. */
export interface Prepared {
  readonly points: readonly Point[];
  depthData(): DepthData;
  planarSet(): PlanarSet;
}

export function prepare(points: readonly Point[]): Prepared {
  let depthData: DepthData | undefined;
  let planarSet: PlanarSet | undefined;
  return {
    points,
    depthData: () => (depthData ??= prepareDepth(points)),
    planarSet: () => (planarSet ??= preparePlanarSet(points)),
  };
}

/** The work that can go to another thread: from the prepared points and plain data to plain data. */
const TASKS = {
  depthPart: (prepared: Prepared, task: { query: Query; share: Share; options: DepthOptions }) =>
    prepared.depthData().partOf(task.query, task.share, task.options),
  sampledDepth: (
    prepared: Prepared,
    task: { query: Query; share: Share; options: SamplingOptions },
  ) => prepared.depthData().sample(task.query, task.options, task.share),
  jEdges: (prepared: Prepared, share: Share) => prepared.planarSet().jEdges(share),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export function performTasks<Name extends TaskName>(
  prepared: Prepared,
  name: Name,
  inputs: readonly TaskInput<Name>[],
): TaskOutput<Name>[] {
  const perform = TASKS[name] as (from: Prepared, input: TaskInput<Name>) => TaskOutput<Name>;
  return inputs.map((input) => perform(prepared, input));
}
