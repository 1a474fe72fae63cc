export const MEGABYTE = 1024 * 1024;

/** A tower has a few thousand members. These stand far above that, and below what would exhaust a laptop's memory. */
export const LIMITS = {
  fileBytes: 100 * MEGABYTE,
  /** All the parts of an .xlsx, once inflated. */
  unpackedBytes: 500 * MEGABYTE,
  rows: 500_000,
  columns: 1000,
  /** Rows times the widest row, since every row is padded to that width on the way out. */
  cells: 20_000_000,
} as const;

/** Excel reads at most this many cells at once. A column against a row could otherwise ask for billions. */
export const MAX_RESULTS = 5_000_000;
