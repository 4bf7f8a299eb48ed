import { WHOLE, type Share } from '../share.js';
import type { RationalPoint } from '../space/chart.js';
import type { Cloud } from '../space/cloud.js';
import { PlaneView } from '../space/plane-view.js';
import { View } from '../space/view.js';
import { Flats } from './flats.js';
import { LastVectors } from './last-vectors.js';
import { choose, ONE, Tally, type Term } from './tally.js';

/** This many tuples can be dealt out evenly, and are still few enough for each share to pass. */
const ENOUGH_TUPLES = 4096;

/**
 * Counts the subsets that miss the query, as the polynomial M = Σ missing_k · t^k. With s = 1 + t,
 * the paper's recurrence is
 *
 *     M(H) = M(πH) + ½ Σ t^(d−1) · s^e · (s^l + s^r)
 *
 * over the independent (d−1)-tuples that embrace the origin under π, with l and r vectors on the two
 * sides of their hyperplane. The factor s^e makes it exact with ties: a set that misses has one
 * lexicographically best such tuple on each of its two tangent hyperplanes, and may hold besides
 * only the e vectors there that the tuple dominates. docs/mathematics.md has the proof.
 *
 * Tuples are built pivot by pivot in order of id, and the last two pivots come from a sweep. The
 * shorter tuples of M(πH) are met on the way.
 */
export class Recurrence {
  /** Twice M, or one share of it. */
  private readonly tally: Tally;
  private readonly view: View;
  private readonly flats: Flats;
  private readonly last: LastVectors;
  /** The tuples of this length are dealt out to the shares in turn. */
  private dealtLength = 0;
  private share = WHOLE;
  private dealt = 0;
  private sparse = 0;

  constructor(private readonly cloud: Cloud) {
    this.view = cloud.chart.dimension === 2 ? new PlaneView(cloud) : new View(cloud);
    this.tally = new Tally(cloud.pointOfRow.length);
    this.flats = new Flats(this.view);
    this.last = new LastVectors(this.view.length);
  }

  /**
   * One share of 2·M, valid until the next call.
   *
   * @param query Undefined if it is off the points' affine hull, where every subset misses it.
   */
  count(query: RationalPoint | undefined, share: Share): Tally {
    const { tally, view } = this;
    tally.clear();
    this.share = share;
    this.dealt = 0;
    if (query && view.dimension >= 3) this.countInSpace(query);
    else if (share.index > 0) return tally;
    else if (!query) tally.add(ONE, this.cloud.pointOfRow.length, 2);
    else if (view instanceof PlaneView) this.countInPlane(view, query);
    else if (view.dimension === 1) this.countInSpace(query);
    else tally.add(ONE, 0, 2);
    return tally;
  }

  /** The number of vectors that a tuple can start with, which decides the cost of a query. */
  countStarts(query: RationalPoint): number {
    return this.flats.start(query);
  }

  private countInPlane(plane: PlaneView, query: RationalPoint): void {
    this.tallyOneSide(...this.last.sweepPlane(plane, query));
    this.last.addTo(this.tally, ONE, 2);
  }

  private countInSpace(query: RationalPoint): void {
    this.sparse = this.flats.start(query);
    if (this.share.index === 0) this.tallyOneSide(...this.weighSides(0));
    if (this.view.dimension < 3) return;
    this.dealtLength = lengthToDeal(this.view, this.sparse);
    this.extend(0, ONE, -1);
  }

  /**
   * In odd dimensions the recursion ends on a line, with M = s^b + s^c − 1 for b vectors on the sparse
   * side and c on the other. In even ones it ends in the plane, with M = s^c − s^b + 1 + Σ t · s^e ·
   * (s^l + s^r) over the sparse side alone: the sum meets a set there twice, and a mixed set once.
   */
  private tallyOneSide(sparse: number, dense: number): void {
    const times = this.view.dimension % 2 === 1 ? 2 : -2;
    this.tally.add(ONE, dense, 2);
    this.tally.add(ONE, sparse, times);
    this.tally.add(ONE, 0, -times);
  }

  /** Visits the tuples that add vectors after `previous` to the `depth` pivots chosen. */
  private extend(depth: number, term: Term, previous: number): void {
    const { weights } = this.flats.levels[depth];
    // A tuple that embraces under π_1 has a vector on the sparse side, and those come first.
    const end = depth === 0 ? this.sparse : weights.length;
    for (let pivot = previous + 1; pivot < end; pivot++) {
      if (weights[pivot] === 0) continue;
      const isDealt = depth + 1 === this.dealtLength;
      if (isDealt && this.dealt++ % this.share.count !== this.share.index) continue;
      if (depth === this.view.dimension - 3) {
        this.sweepAbout(depth, term, pivot);
        continue;
      }
      const longer = choose(term, weights[pivot], this.flats.descend(depth, pivot));
      if (depth + 1 >= this.dealtLength || this.share.index === 0) {
        this.tallyShortTuple(depth + 1, longer, previous, pivot);
      }
      this.extend(depth + 1, longer, pivot);
    }
  }

  /** The term of M(πH), M(ππH), … for the pivots so far, if their number is d − 3, d − 5, …. */
  private tallyShortTuple(length: number, term: Term, previous: number, pivot: number): void {
    if ((this.view.dimension - length) % 2 === 0) return;
    if (length > 1 && !this.flats.embraces(length - 2, previous, pivot)) return;
    for (const side of this.weighSides(length)) this.tally.add(term, side, length === 1 ? 2 : 1);
  }

  /** The weights on the negative and the positive side of the pivots. */
  private weighSides(depth: number): [number, number] {
    const { weights, sides } = this.flats.levels[depth];
    let total = 0;
    let balance = 0;
    for (let id = 0; id < weights.length; id++) {
      total += weights[id];
      balance += weights[id] * sides[id];
    }
    return [(total - balance) >> 1, (total + balance) >> 1];
  }

  /** Tallies the full tuples that go on with `pivot` and end with a later vector. */
  private sweepAbout(depth: number, term: Term, pivot: number): void {
    const { flats, last } = this;
    if (!last.takeLikely(flats, depth, pivot)) return;
    const copies = flats.levels[depth].weights[pivot];
    const longer = choose(term, copies, last.sweepAbout(flats, depth, pivot));
    last.addTo(this.tally, longer);
  }
}

/** It must not depend on the number of shares, or a share could not be divided again. */
function lengthToDeal({ length: n, dimension }: View, starts: number): number {
  if (dimension === 3) return 1;
  let length = 2;
  for (let tuples = starts * n; length < dimension - 3 && tuples < ENOUGH_TUPLES; length++) {
    tuples *= n / length;
  }
  return length;
}
