const MIN_CAPACITY = 2 ** 17;

/**
 * One instance of something that holds buffers, made again only when it is too small.
 *
 * V8 checks a typed array in a field on every round of a loop, but compiles one that belongs to a
 * closure as a constant, as long as that closure exists only once. Such loops run twice as fast.
 */
export function sharedBuffers<T>(create: (capacity: number) => T): (length: number) => T {
  let capacity = 0;
  let instance: T | undefined;
  return (length) => {
    if (instance !== undefined && length <= capacity) return instance;
    capacity = Math.max(length, MIN_CAPACITY);
    return (instance = create(capacity));
  };
}
