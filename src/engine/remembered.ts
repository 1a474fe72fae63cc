/** Keeps memory flat where no value repeats. */
const MOST_REMEMBERED = 256;

/** A pure function that works out each of its recent results once. A long call gives every row the same few values. */
export function remembered<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, Value>();
  let lastKey: Key | undefined;
  let last: Value | undefined;
  return (key) => {
    if (key === lastKey && last !== undefined) return last;
    let result = results.get(key);
    if (result === undefined) {
      if (results.size === MOST_REMEMBERED) results.clear();
      results.set(key, (result = work(key)));
    }
    lastKey = key;
    return (last = result);
  };
}
