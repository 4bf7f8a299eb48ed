/** A vector whose angle is any vaguer than this is never a bystander. */
const MARGIN = 2 ** -24;

/**
 * The vectors of a sweep that are nowhere near a line in focus. They need no order among themselves,
 * so each is only added to the balance of its sector of the half turn. Angles run from 0 to 2.
 */
export class Bystanders {
  /** Whether any line is in focus. */
  active = false;
  private readonly inFocus: Uint8Array;
  /** By sector: the sum of the signed weights in it; after `finish`, in it and before it. */
  private readonly balances: Int32Array;
  private readonly sectorsInAUnit: number;
  private weight = 0;

  constructor(capacity: number) {
    this.sectorsInAUnit = Math.max(capacity, 2);
    // One more, for an angle of exactly 2.
    this.inFocus = new Uint8Array(2 * this.sectorsInAUnit + 1);
    this.balances = new Int32Array(this.inFocus.length);
  }

  /** Keeps bystanders away from a line, whose angle is known to within `error`. */
  focusOn(angle: number, error: number): void {
    const { inFocus, sectorsInAUnit } = this;
    if (!this.active) {
      inFocus.fill(0);
      this.balances.fill(0);
      this.weight = 0;
      this.active = true;
    }
    const low = (angle - error - MARGIN) * sectorsInAUnit;
    const high = (angle + error + MARGIN) * sectorsInAUnit;
    if (low > 0 && high < inFocus.length - 1) {
      for (let sector = low | 0; sector <= high; sector++) inFocus[sector] = 1;
    } else if (high - low < 1) {
      // The two ends of the half turn meet.
      inFocus.fill(1, 0, 1).fill(1, -2);
    } else {
      inFocus.fill(1);
    }
  }

  /** Takes a vector if it is a bystander. */
  take(angle: number, error: number, ray: number, weight: number): boolean {
    const sector = (angle * this.sectorsInAUnit) | 0;
    if (this.inFocus[sector] === 1 || error > MARGIN) return false;
    this.balances[sector] += ray * weight;
    this.weight += weight;
    return true;
  }

  /** Ends a sweep, and returns the weight of its bystanders. */
  finish(): number {
    if (!this.active) return 0;
    const { balances } = this;
    for (let sector = 0, sum = 0; sector < balances.length; sector++) {
      balances[sector] = sum = (sum + balances[sector]) | 0;
    }
    this.active = false;
    return this.weight;
  }

  /** The weight to the left of a line in focus. A negative angle is that of its reverse, less 2. */
  leftOf(angle: number): number {
    if (angle < 0) return this.weight - this.leftOf(angle + 2);
    const { balances } = this;
    const before = balances[(angle * this.sectorsInAUnit) | 0];
    return (this.weight + balances[balances.length - 1] - 2 * before) >> 1;
  }
}
