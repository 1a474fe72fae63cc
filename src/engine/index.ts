// The engine's public interface. A rule gives its result or a `Refusal`, and notes its steps in an optional `Recorder`.

export type { Book, Clause, Name } from './clause';
export { type BasisChoices, type DesignBasis, EDITIONS, EDITION_IDS, UNIT_SYMBOLS, designBasis } from './design-basis';
export * from './edition';
export { type Reason, Refusal, type RefusalFacts } from './refusal';
export { Recorder } from './trace';
export type { Entry, Note, NoteFacts, NoteKind, Quantity, Step, StepTitle } from './trace';

export { KLL_MAX, KLL_MIN, MEMBERS, type Member, ONE_WAY_SLAB } from './tables/members';
export type { Evidence, Occupancy, PrintedRow, SizeRule } from './tables/occupancies';
export { OCCUPANCIES } from './tables/occupancy-rows';

export { elementFactor } from './element-factor';
export { type FloorFactor, type FloorMember, floorFactor, floorLoad, reducedLoad } from './floor';
export { type LiveLoad, minimumLoad, printedRow, tableLoad } from './live-load';
export { isRoof, namesAFloor } from './load-class';
export { MAX_RISE_TO_SPAN, type RoofLoad, type RoofMember, roofLoad } from './roof';
export type { ColumnForces } from './class-sums';
export { ColumnTakedown, type TakedownRow } from './takedown';

export { type CombinedLoading, type Extreme, type Extremes, type FactoredLoad, combine } from './combinations/combine';
export { companionFactor } from './combinations/companion';
export { type Comparison, ROUTES, ROUTE_NAMES, type Route, compareRoutes } from './combinations/compare';
export type { Loading } from './combinations/effects';
export { envelope } from './combinations/envelope';

export { quantile, weibullShape } from './service-life/distributions';
export {
  CODE_LIFE,
  DESIGN_RISK,
  DISTRIBUTIONS,
  type Distribution,
  LIFE_BANDS,
  LIFE_LAWS,
  LIFE_LOADS,
  type LifeLaw,
  type LifeLoad,
} from './service-life/paper';
export { chanceOfExceedances, returnPeriod, riskOfExceeding } from './service-life/risk';
export { LIFE_METHODS, type LifeMethod, type ServiceLife, serviceLifeFactor } from './service-life/rpf';
