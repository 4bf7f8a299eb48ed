import fc from 'fast-check';

export const triangles = {
  id: 'triangles',
  title: 'Triangles that contain w',
  anchor: () => 0n,
  delta: (i, j) => BigInt(j - i),
};

/** Its count spells out the g-vector, so no two wrong sides of chords can cancel. */
export const fingerprint = {
  id: 'fingerprint',
  title: 'Fingerprint',
  anchor: () => 7n,
  delta: (i) => 1000n ** BigInt(i + 1),
};

export function necklaces(minLength, maxLength) {
  return fc.string({ unit: fc.constantFrom('0', '1'), minLength, maxLength });
}
