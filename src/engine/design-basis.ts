import {
  type CompanionRule,
  type Edition,
  type EditionId,
  type Figures,
  METHODS,
  type Method,
  type Units,
} from './edition';
import { ASCE7_16, ASCE7_22 } from './editions/asce7';
import { PART6_1392, PART6_1398 } from './editions/part6';
import { Refusal, mustBeOneOf } from './refusal';

export const EDITIONS: Readonly<Record<EditionId, Edition>> = {
  '1398': PART6_1398,
  '1392': PART6_1392,
  'ASCE7-16': ASCE7_16,
  'ASCE7-22': ASCE7_22,
};

/** The default first. `Object.keys` would put 1392 there. */
export const EDITION_IDS: readonly EditionId[] = ['1398', '1392', 'ASCE7-16', 'ASCE7-22'];

export const UNIT_SYMBOLS: Readonly<Record<Units, Readonly<Record<'load' | 'area' | 'length' | 'force', string>>>> = {
  kN: { load: 'kN/m²', area: 'm²', length: 'm', force: 'kN' },
  kgf: { load: 'kgf/m²', area: 'm²', length: 'm', force: 'kgf' },
  psf: { load: 'psf', area: 'ft²', length: 'ft', force: 'lb' },
};

export interface BasisChoices {
  readonly edition: EditionId;
  readonly units?: Units;
  readonly method?: Method;
  /** W, E and T act only with the sign given. */
  readonly signed?: boolean;
  /** Use the concrete code's looser rule for the 0.5 factor. */
  readonly part9?: boolean;
  /** A list pairs each earthquake pattern with 30% of the other direction. */
  readonly orthogonal?: boolean;
  /** The vertical earthquake is never subtracted, as for the pressure under a foundation. */
  readonly foundation?: boolean;
}

/** The choices that a calculation is made under. Every rule takes it as an argument: there is no global setting. */
export interface DesignBasis {
  readonly edition: Edition;
  readonly units: Units;
  readonly figures: Figures;
  readonly method: Method;
  readonly signed: boolean;
  readonly companion: CompanionRule;
  readonly orthogonal: boolean;
  readonly foundation: boolean;
}

export function designBasis(choices: BasisChoices): DesignBasis | Refusal {
  const { units = 'kN', method = 'LRFD', signed = false, orthogonal = false, foundation = false } = choices;
  const refusal = mustBeOneOf('edition', choices.edition, EDITION_IDS) ?? mustBeOneOf('method', method, METHODS);
  if (refusal) return refusal;

  const edition = EDITIONS[choices.edition];
  const figures = edition.figures[units];
  if (!figures) {
    const allowed = Object.keys(edition.figures) as Units[];
    return new Refusal({ id: 'unitsClash', units, edition: edition.id, allowed });
  }
  const companion = choices.part9 ? edition.part9Companion : edition.companion;
  if (!companion) return new Refusal({ id: 'part9Clash', edition: edition.id });
  return { edition, units, figures, method, signed, companion, orthogonal, foundation };
}
