import type { Units } from '../engine/edition';
import { type Basis, basisFrom, parseBasis } from '../input/basis';
import { Problem } from '../input/problem';
import { FOOT } from './grid';
import type { Model } from './model';

/** In kilonewtons. */
export const KGF = 0.00980665;
export const POUND = 0.45359237 * KGF;

/** What a kilonewton and a square metre are in each system. */
export const SCALES: Readonly<Record<Units, { readonly force: number; readonly area: number }>> = {
  kN: { force: 1, area: 1 },
  kgf: { force: 1 / KGF, area: 1 },
  psf: { force: 1 / POUND, area: 1 / FOOT ** 2 },
};

const OWN_UNITS = { newtons: 'kN', kgf: 'kgf', pounds: 'psf' } as const;

/** Without a unit word, results are in the model's own units if the edition has figures in them, and else in kN. */
export function modelBasis(words: string, model: Model): Basis | Problem {
  const basis = parseBasis(words);
  if (basis instanceof Problem || basis.words.units) return basis;
  const units = OWN_UNITS[model.units];
  return basis.edition.figures[units] ? basisFrom({ ...basis.words, units }) : basis;
}
