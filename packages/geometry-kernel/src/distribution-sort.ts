/** Up to this many keys in a bucket are left to the closing insertion sort. */
const CROWDED = 16;
/** Keys that still crowd after this many rounds are sorted by comparison, in O(n log n). */
const MAX_ROUNDS = 4;

/** Sorts numbers, each with an id, in linear time when they are spread out or in clusters. */
export class DistributionSort {
  /** The input. Sorting uses it as scratch space. */
  readonly keys: Float64Array;
  readonly ids: Int32Array;
  readonly sortedKeys: Float64Array;
  readonly sortedIds: Int32Array;
  private readonly bucketOf: Int32Array;
  private readonly bucketStarts: Int32Array;

  constructor(capacity: number) {
    this.keys = new Float64Array(capacity);
    this.ids = new Int32Array(capacity);
    this.sortedKeys = new Float64Array(capacity);
    this.sortedIds = new Int32Array(capacity);
    this.bucketOf = new Int32Array(capacity);
    this.bucketStarts = new Int32Array(2 * capacity + 2);
  }

  /** Sorts the first `count` keys, which lie between `low` and `high`. */
  sort(count: number, low: number, high: number): void {
    this.distribute(0, count, low, high, 1);
    const { sortedKeys, sortedIds } = this;
    for (let next = 1; next < count; next++) {
      const key = sortedKeys[next];
      if (sortedKeys[next - 1] <= key) continue;
      const id = sortedIds[next];
      let place = next;
      for (; place > 0 && sortedKeys[place - 1] > key; place--) {
        sortedKeys[place] = sortedKeys[place - 1];
        sortedIds[place] = sortedIds[place - 1];
      }
      sortedKeys[place] = key;
      sortedIds[place] = id;
    }
  }

  private distribute(from: number, to: number, low: number, high: number, round: number): void {
    const { keys, ids, sortedKeys, sortedIds, bucketOf, bucketStarts } = this;
    const lastBucket = 2 * (to - from);
    const stretch = Math.min(lastBucket / (high - low), Number.MAX_VALUE);
    bucketStarts.fill(0, 0, lastBucket + 1);
    for (let at = from; at < to; at++) {
      const bucket = ((keys[at] - low) * stretch) | 0;
      bucketOf[at] = bucket;
      bucketStarts[bucket]++;
    }
    let sizeBits = 0;
    for (let bucket = 0, start = from; bucket <= lastBucket; bucket++) {
      const size = bucketStarts[bucket];
      bucketStarts[bucket] = start;
      start += size;
      sizeBits |= size;
    }
    for (let at = from; at < to; at++) {
      const place = bucketStarts[bucketOf[at]]++;
      sortedKeys[place] = keys[at];
      sortedIds[place] = ids[at];
    }
    if (sizeBits >= CROWDED) this.thinCrowds(from, lastBucket, round);
  }

  private thinCrowds(from: number, lastBucket: number, round: number): void {
    // The bounds are noted first, because the next round reuses the buckets.
    const bounds: number[] = [];
    for (let bucket = 0, start = from; bucket <= lastBucket; bucket++) {
      const end = this.bucketStarts[bucket];
      if (end - start >= CROWDED) bounds.push(start, end);
      start = end;
    }
    for (let at = 0; at < bounds.length; at += 2) this.thin(bounds[at], bounds[at + 1], round);
  }

  private thin(from: number, to: number, round: number): void {
    const { keys, ids, sortedKeys, sortedIds } = this;
    let low = Infinity;
    let high = -Infinity;
    for (let at = from; at < to; at++) {
      const key = sortedKeys[at];
      keys[at] = key;
      ids[at] = sortedIds[at];
      if (key < low) low = key;
      if (key > high) high = key;
    }
    if (low === high) return;
    if (round < MAX_ROUNDS) return this.distribute(from, to, low, high, round + 1);
    const places = Array.from({ length: to - from }, (_, offset) => from + offset);
    places.sort((a, b) => keys[a] - keys[b]);
    places.forEach((place, offset) => {
      sortedKeys[from + offset] = keys[place];
      sortedIds[from + offset] = ids[place];
    });
  }
}
