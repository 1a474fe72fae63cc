/** Gives numbers from 0 to 1, the same for the same seed. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 2654435761);
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
