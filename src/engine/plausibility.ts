import { type DesignBasis, UNIT_SYMBOLS } from './design-basis';
import type { Units } from './edition';
import type { LiveLoad } from './live-load';
import { isRoof } from './load-class';
import type { Note } from './trace';

/** 1 kN/m², 30 m and 5,000 m², in each system. No code states them: past them a slip is likelier than the figure. */
const USUAL: Readonly<Record<Units, Readonly<Record<'leastLoad' | 'longestSpan' | 'largestArea', number>>>> = {
  kN: { leastLoad: 1, longestSpan: 30, largestArea: 5000 },
  kgf: { leastLoad: 100, longestSpan: 30, largestArea: 5000 },
  psf: { leastLoad: 20, longestSpan: 100, largestArea: 53_820 },
};
/** An ordinary roof in psf, and more than any usual floor in kN/m². */
const LOOKS_LIKE_PSF = 20;

const NONE: readonly Note[] = [];

/** Warnings of figures that the rules accept, but that were probably typed in other units. `AT` covers `floors` floors. */
export function implausibleFigures(
  member: LiveLoad & { readonly AT: number; readonly span?: number },
  floors: number,
  { units, edition, unitsAssumed }: DesignBasis & { readonly unitsAssumed?: boolean },
): readonly Note[] {
  const { L0, AT, span = 0 } = member;
  const usual = USUAL[units];
  const symbols = UNIT_SYMBOLS[units];
  let notes = NONE;
  if (typeof L0 === 'number') {
    if (L0 >= LOOKS_LIKE_PSF && unitsAssumed && edition.figures.psf)
      notes = [{ kind: 'warning', id: 'looksLikePsf', L0 }];
    if (L0 < usual.leastLoad && member.use !== 'nonreducible' && member.reducible !== false && !isRoof(member))
      notes = [{ kind: 'warning', id: 'lightForAFloor', L0, unit: symbols.load }];
  }
  if (span > usual.longestSpan) notes = [...notes, { kind: 'warning', id: 'longForASpan', span, unit: symbols.length }];
  if (AT / floors > usual.largestArea)
    notes = [...notes, { kind: 'warning', id: 'largeForAFloor', area: AT / floors, unit: symbols.area }];
  return notes;
}
