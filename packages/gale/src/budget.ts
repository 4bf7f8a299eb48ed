/** Charges the estimated seconds of a step. */
export type Spend = (seconds: number) => void;

class OverBudget extends Error {}

/** Runs work whose cost shows only on the way. Undefined if it spends more than `seconds`. */
export function withinBudget<T>(seconds: number, work: (spend: Spend) => T): T | undefined {
  let left = seconds;
  try {
    return work((cost) => {
      if ((left -= cost) < 0) throw new OverBudget();
    });
  } catch (error) {
    if (error instanceof OverBudget) return undefined;
    throw error;
  }
}
