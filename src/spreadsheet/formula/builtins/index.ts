import { AGGREGATES } from './aggregates';
import type { Builtin } from './builtin';
import { CHOICES } from './choices';
import { LOOKUPS } from './lookups';
import { SCALARS } from './scalars';

/** Excel's own functions that are worked out here. The evaluator itself sees to LET, LAMBDA and INDIRECT. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({ ...SCALARS, ...CHOICES, ...AGGREGATES, ...LOOKUPS }),
);
