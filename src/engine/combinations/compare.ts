import type { Name } from '../clause';
import type { DesignBasis } from '../design-basis';
import { type FloorMember, floorFactor } from '../floor';
import { mustNotBeOneWaySlab } from '../one-way-slab';
import { Refusal } from '../refusal';
import type { Recorder } from '../trace';
import { extremesOver, sumOf } from './combine';
import { companionOf } from './companion';
import { AT, type Effects, type Loading, designEffects, effectAt, named } from './effects';
import { holds, recordVertical } from './lines';
import { preparedLines } from './prepared';

export const ROUTES = ['none', 'reduced', 'half', 'both'] as const;
export type Route = (typeof ROUTES)[number];

export const ROUTE_NAMES: Readonly<Record<Route, Name>> = {
  none: { en: 'none', fa: 'بدون کاهش' },
  reduced: { en: 'reduced', fa: 'با کاهش' },
  half: { en: 'half', fa: 'ضریب نیم' },
  both: { en: 'both', fa: 'هر دو' },
};

export interface Comparison {
  /** The governing magnitude by each route that is allowed. Where the factor is 1, `reduced` equals `none`. */
  readonly magnitudes: Readonly<Partial<Record<Route, number>>>;
  /** The first on a tie. */
  readonly best: Route;
  /** As a fraction of `none`. */
  readonly saving: number;
}

/** Reducing the live load against giving it the 0.5 factor. `loading.L` is the effect of the unreduced load. */
export function compareRoutes(
  member: FloorMember,
  loading: Loading,
  basis: DesignBasis,
  trace?: Recorder,
): Comparison | Refusal {
  const reduction = mustNotBeOneWaySlab(member.KLL) ?? floorFactor(member, basis, trace);
  if (reduction instanceof Refusal) return reduction;
  const effects = designEffects(loading, basis, trace);
  if (effects instanceof Refusal) return effects;

  const { factor, clause } = reduction;
  const L = effectAt(effects, AT.L);
  const reducedEffects = [...effects];
  reducedEffects[AT.L] = L * factor;
  trace?.step({
    title: 'reducedEffect',
    clause,
    symbol: 'L',
    formula: 'L * factor',
    values: { L, factor },
    value: L * factor,
  });
  const v = effectAt(effects, AT.v);
  if (trace && v > 0)
    for (const { line } of preparedLines(effects, 1, basis))
      if (holds(line, 'E')) recordVertical(line, v, basis, trace);

  const magnitudes: Partial<Record<Route, number>> = {};
  let best: Route = 'none';
  let Ubest = Infinity;
  for (const route of ROUTES) {
    const reduced = route === 'reduced' || route === 'both';
    const halved = route === 'half' || route === 'both';
    const fL = halved ? companionOf(member, reduction.L0, reduced, basis, trace) : 1;
    if (halved && fL === 1) continue;
    const magnitude = governingMagnitude(route, reduced ? reducedEffects : effects, fL, basis, trace);
    if (typeof magnitude !== 'number') return magnitude;
    magnitudes[route] = magnitude;
    if (magnitude < Ubest) [best, Ubest] = [route, magnitude];
  }

  const { none: Unone = Ubest } = magnitudes;
  const saving = best === 'none' ? 0 : 1 - Ubest / Unone;
  trace?.note({ kind: 'governs', id: 'routeGoverns', route: ROUTE_NAMES[best] });
  if (saving > 0)
    trace?.step({ title: 'saving', formula: '1 - Ubest / Unone', values: { Ubest, Unone }, value: saving });
  return { magnitudes, best, saving };
}

function governingMagnitude(
  route: Route,
  effects: Effects,
  fL: number,
  basis: DesignBasis,
  trace?: Recorder,
): number | Refusal {
  const extremes = extremesOver(preparedLines(effects, fL, basis), effects, basis);
  if (extremes instanceof Refusal) return extremes;
  const { max, min } = extremes;
  const { combination, acting, value } = Math.abs(min.value) > Math.abs(max.value) ? min : max;
  trace?.step({
    title: 'route',
    subject: ROUTE_NAMES[route],
    clause: combination.clause,
    symbol: `U${combination.id}`,
    formula: `abs(${sumOf(acting, ' * ')})`,
    values: named(effects),
    value: Math.abs(value),
  });
  return Math.abs(value);
}
