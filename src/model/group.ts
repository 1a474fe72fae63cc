/** Adds an item to the list that a key has, or starts that list. */
export function addTo<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function addUp<K>(totals: Map<K, number>, key: K, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

export function groupBy<K, T>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function sumOf<T>(items: Iterable<T>, amountOf: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += amountOf(item);
  return sum;
}

/** The first of the items that have the least cost. */
export function leastBy<T>(items: Iterable<T>, costOf: (item: T) => number): T | undefined {
  let [best, least]: [T | undefined, number] = [undefined, Infinity];
  for (const item of items) {
    const cost = costOf(item);
    if (cost < least) [best, least] = [item, cost];
  }
  return best;
}

/** The items that can reach one another through their neighbours, in the order of each group's first. */
export function connected<T>(items: Iterable<T>, neighboursOf: (item: T) => Iterable<T>): [T, ...T[]][] {
  const seen = new Set<T>();
  const groups: [T, ...T[]][] = [];
  for (const first of items) {
    if (seen.has(first)) continue;
    seen.add(first);
    const group: [T, ...T[]] = [first];
    for (const item of group)
      for (const other of neighboursOf(item)) if (!seen.has(other) && seen.add(other)) group.push(other);
    groups.push(group);
  }
  return groups;
}

const NATURAL = new Intl.Collator('en', { numeric: true });

/** Sorts C2 before C10. */
export const byLabel = (a: { label: string }, b: { label: string }): number => NATURAL.compare(a.label, b.label);
