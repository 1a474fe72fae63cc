import { COLUMNLOADS } from './definitions/columnloads';
import { COMBOLIST } from './definitions/combolist';
import { COMBOS } from './definitions/combos';
import { COMPANION } from './definitions/companion';
import { COMPARE } from './definitions/compare';
import { ENVELOPE } from './definitions/envelope';
import { explainFor } from './definitions/explain';
import { headersFor } from './definitions/headers';
import { KLL } from './definitions/kll';
import { LIVELOAD } from './definitions/liveload';
import { PARTITION } from './definitions/partition';
import { FACTOR, REDUCE } from './definitions/reduce';
import { ROOF } from './definitions/roof';
import { SCHEDULE } from './definitions/schedule';
import { EXCEEDANCE, QUANTILE, RETURNPERIOD, RISK, RPF, WEIBULLSHAPE } from './definitions/service-life';
import { TABLE } from './definitions/table';
import { TAKEDOWN } from './definitions/takedown';
import { TRIBUTARY } from './definitions/tributary';
import { NAMESPACE, type WorksheetFunction } from './worksheet-function';

const CALCULATIONS: readonly WorksheetFunction[] = [
  REDUCE,
  FACTOR,
  KLL,
  LIVELOAD,
  ROOF,
  COMPANION,
  COMBOS,
  ENVELOPE,
  COMPARE,
  RPF,
  RETURNPERIOD,
  RISK,
  EXCEEDANCE,
  QUANTILE,
  WEIBULLSHAPE,
  TAKEDOWN,
  SCHEDULE,
  COLUMNLOADS,
  TRIBUTARY,
  COMBOLIST,
  PARTITION,
];

/** Every worksheet function, in the order of the reference page. */
export const FUNCTIONS: readonly WorksheetFunction[] = [
  ...CALCULATIONS,
  explainFor(CALCULATIONS),
  TABLE,
  headersFor(CALCULATIONS),
];

const BY_NAME = new Map(
  FUNCTIONS.flatMap((fn) => [fn.name, `${NAMESPACE}.${fn.name}`].map((name) => [name, fn] as const)),
);

/** By name in any case, with or without the namespace. */
export function findFunction(name: string): WorksheetFunction | undefined {
  return BY_NAME.get(name.toUpperCase());
}
