/** In the order in which they are listed. */
export const FINDING_KINDS = [
  'too-low',
  'double-relief',
  'wrong-class',
  'stale',
  'overtyped',
  'mixed-basis',
  'below-minimum',
  'error',
  'hidden-error',
  'odd-formula',
  'short-range',
  'storey-order',
  'note',
] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];
