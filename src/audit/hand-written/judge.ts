import { type Clause, Refusal, floorFactor, isRoof, roofLoad } from '../../engine';
import { refusalText } from '../../i18n/refusals';
import type { Text } from '../../i18n/text';
import type { Basis } from '../../input/basis';
import { Problem } from '../../input/problem';
import { attempt } from '../../spreadsheet/formula/unresolved';
import type { FindingKind } from '../finding-kinds';
import { Calculator } from './calculator';
import { foldedKLL } from './equations';
import type { Expression } from './expression';
import { type Reading, productOf } from './factors';
import { type End, type Reduction, isLoad } from './follow';
import { LENIENT_FLOORS, formulaFor, standInL0 } from './llr-formula';
import { type Load, type Subject, isSlopeFactor, valueOf } from './member';
import { HAND } from './text';
import { WORDS } from './words';

export interface Judged {
  readonly reduction: Reduction;
  /** Absent where it could not be judged. The one remark then says why. */
  readonly subject?: Subject;
  readonly said: readonly (readonly [FindingKind, Text])[];
}

/** Wide enough for 4.572 in place of 4.57, or 37.16 in place of 37. */
const TOLERANCE = 1e-3;
/** Rounding that takes off more than this is worth a note. */
const COARSE = 0.05;
/** Areas to try, as multiples of the area at which reduction starts. */
const TRIED = { floor: [0.3, 2, 5, 12, 40, 1000], roof: [0.5, 1.5, 2.5, 4, 20] } as const;

const isBelow = (value: number, least: number, by = TOLERANCE): boolean => value < least * (1 - by);

interface Allowed {
  readonly factor: number;
  readonly clause: Clause;
}

function allowedFor(load: Load, reduction: Reduction, basis: Basis, times: number, floors: number): Allowed | Refusal {
  const isRoofLine = reduction.equation.kind === 'roof';
  const use = load.use?.value;
  const namesRoof = isRoof({ L0: 0, use });
  const AT = load.AT.value * times;
  // A mean of loads that are all at a limit may pass it by a hair.
  const stated = load.L0 && Math.round(load.L0.value * 1e3) / 1e3;
  if (isRoofLine || namesRoof) {
    // The least load bounds Lr, and not R1 or R2.
    const bounded = load.L0 && isLoad(reduction) ? basis : { ...basis, figures: { ...basis.figures, roofMin: 0 } };
    const L0 = stated ?? standInL0(basis, true);
    const roof = roofLoad({ L0, AT, slope: load.slope?.value, use: namesRoof ? use : undefined }, bounded);
    if (!(roof instanceof Refusal)) return { factor: roof.Lr / L0, clause: basis.edition.roof.clause };
    // A roof that is too heavy for the roof's rule follows the floor's.
    if (isRoofLine) return roof;
  }
  const L0 = stated ?? standInL0(basis, false);
  const member = {
    L0,
    KLL: load.KLL.value,
    AT,
    floors: load.floors?.value ?? floors,
    span: load.span?.value,
    use: namesRoof ? undefined : use,
  };
  return floorFactor(member, basis);
}

/** The least factor that the code allows, with the clause of the class that is held highest. */
function allowed(
  { loads, basis }: Subject,
  reduction: Reduction,
  times = 1,
  floors = LENIENT_FLOORS,
): Allowed | Refusal {
  let factor = 0;
  let highest: Allowed | undefined;
  for (const load of loads) {
    const part = allowedFor(load, reduction, basis, times, floors);
    if (part instanceof Refusal) return part;
    factor += load.share * part.factor;
    if (!highest || part.factor > highest.factor) highest = part;
  }
  return { factor, clause: highest?.clause ?? basis.edition.floor.equation };
}

/** The factor that a formula really applies. */
export function appliedFactor(
  { site, expression, offset, scale, multipliers }: Reduction,
  calculator: Calculator,
): number {
  const now = multipliers.reduce(
    (product, each) => product * calculator.number(each.site, each.expression) ** each.power,
    1,
  );
  const growth = now / productOf(multipliers);
  return (calculator.number(site, expression) - offset * growth) / (scale * growth);
}

/** Compares what a reduction gives with what the engine gives for the same member. */
export class Judge {
  private readonly unrounded: Calculator;
  /** By formula, then by the limit that applies. */
  private readonly tried = new Map<Expression, Map<string, Text | undefined>>();

  constructor(private readonly reading: Reading) {
    this.unrounded = new Calculator(reading.calculator.sites, { unrounded: true });
  }

  /** Undefined for a spare row, and for a load that is not reduced and that the engine would not take. */
  of({ reduction: written, fate }: End, subject: Subject | Problem): Judged | undefined {
    const { calculator } = this.reading;
    const unchecked = (why: Text): Judged => ({ reduction: written, said: [['note', why]] });
    const isBlank = ({ factor }: Reduction['equation']['measure'][number]): boolean =>
      factor.value === 0 ||
      (isNaN(factor.value) && attempt(() => calculator.value(factor.site, factor.expression)) === '');
    if (written.scale === 0 || written.equation.measure.some(isBlank)) return undefined;
    if (subject instanceof Problem) return unchecked(subject.text);

    const reduction = this.asMeant(written, subject);
    const factor = appliedFactor(reduction, calculator);
    if (!Number.isFinite(factor) || subject.loads.some(({ AT }) => isNaN(AT.value))) return unchecked(HAND.noValue);
    const least = allowed(subject, reduction);
    if (least instanceof Refusal) return isBelow(factor, 1) ? unchecked(refusalText(least.reason)) : undefined;

    const isLow = isBelow(factor, least.factor);
    const isTooLow = isLow && !(appliedFactor(reduction, this.unrounded) >= least.factor * (1 - TOLERANCE));
    const mayGoOn = reduction.equation.isTermOnly ? fate !== 'shown' : fate === 'lost' && !reduction.isLimited;
    if (isTooLow && mayGoOn) return unchecked(HAND.lostTrail);

    const { offset, scale, equation } = reduction;
    const figures = {
      value: offset + scale * factor,
      right: offset + scale * least.factor,
      factor,
      least: least.factor,
    };
    const { areaConstant } = subject.basis.figures;
    const odd =
      equation.kind === 'floor' && !foldedKLL(equation.constant, [areaConstant]) && equation.constant !== 1
        ? HAND.oddConstant(equation.constant, areaConstant)
        : undefined;
    const said: [FindingKind, Text | undefined][] = isTooLow
      ? [['too-low', HAND.tooLow(figures, least.clause, odd, formulaFor(reduction, subject))]]
      : [
          ['note', isBelow(factor, least.factor, COARSE) ? HAND.coarse(figures.value, figures.right) : undefined],
          ['note', odd ?? this.atOtherAreas(reduction, subject)],
          ['note', isBelow(factor, 1) ? this.assumptions(reduction, subject, factor) : undefined],
        ];
    return { reduction, subject, said: said.filter((entry): entry is [FindingKind, Text] => entry[1] !== undefined) };
  }

  /** A cell headed as the reduced load must be L0 times the factor: not what is taken off, nor a part of that. */
  private asMeant(reduction: Reduction, { L0, loads: [load] }: Subject): Reduction {
    const { site, expression, multipliers, offset, scale } = reduction;
    if (!L0 || !load?.L0) return reduction;
    const isPlain = offset === 0 && multipliers.length === 1;
    const isWholeLoad = (): boolean =>
      expression === site.root &&
      multipliers.every(
        (each) => each === L0 || (each.isTyped && each.power === 1 && each.value > 0.3 && each.value < 1),
      ) &&
      this.reading.labels.of(site).says(WORDS.reduced);
    if (!isPlain && isWholeLoad()) return { ...reduction, offset: 0, scale: load.L0.value };
    const ratio =
      load.L0.value /
      L0.value /
      (reduction.equation.kind === 'roof' ? productOf(multipliers.filter(isSlopeFactor)) : 1);
    return ratio === 1 ? reduction : { ...reduction, offset: offset * ratio, scale: scale * ratio };
  }

  private assumptions(reduction: Reduction, subject: Subject, factor: number): Text | undefined {
    const [load] = subject.loads;
    if (!load || reduction.equation.kind === 'roof')
      return load && !load.L0 && isLoad(reduction) ? HAND.assumed(['roofL0']) : undefined;
    const matters = (): boolean => isBelow(factor, (allowed(subject, reduction, 1, 1) as Allowed).factor);
    const missing = [
      !load.floors && (!subject.hasBlankFloors || matters()) && 'floors',
      !load.use && !subject.hasBlankUse && 'use',
      !load.L0 && (load.use?.value ?? 'general') === 'general' && 'L0',
    ] as const;
    return missing.some(Boolean) ? HAND.assumed(missing.filter((each) => each !== false)) : undefined;
  }

  /** Tries the cells at other areas, once for each formula and limit. */
  private atOtherAreas(reduction: Reduction, subject: Subject): Text | undefined {
    const { area, basis, loads } = subject;
    const [load] = loads;
    const cell = area?.factor.cell;
    if (!cell || !load || load.span || loads.length > 1) return undefined;
    const { kind, site } = reduction.equation;
    const lowest = allowed(subject, reduction, 1e9);
    const key = `${lowest instanceof Refusal ? '' : lowest.factor.toFixed(2)} ${basis.units} ${site.row - site.down}`;
    const tried = this.tried.get(reduction.expression) ?? new Map<string, Text | undefined>();
    this.tried.set(reduction.expression, tried);
    if (tried.has(key)) return tried.get(key);

    const start = kind === 'roof' ? basis.figures.roofArea.fullUpTo : basis.figures.threshold / valueOf(load.KLL.value);
    const trials = TRIED[kind === 'roof' ? kind : 'floor'].map((multiple) => {
      const times = (multiple * start) / load.AT.value;
      const changed = { cell, value: area.factor.value * times ** (1 / area.exponent), rest: this.unrounded };
      const factor = appliedFactor(reduction, new Calculator(this.unrounded.sites, { unrounded: true, changed }));
      return { AT: multiple * start, factor, least: allowed(subject, reduction, times) as Allowed };
    });
    // A cell that cannot be worked out keeps its value, whatever the area.
    const responds = trials.some(({ factor }) => Math.abs(factor - (trials[0]?.factor ?? 0)) > TOLERANCE);
    const low = trials.find(({ factor, least }) => isBelow(factor, least.factor));
    const high = trials.find(({ factor }) => isBelow(1, factor));
    const note = low
      ? HAND.lacksLimit(low.AT, low.factor, low.least.factor, low.least.clause)
      : high && HAND.lacksCap(high.AT, high.factor);
    tried.set(key, responds ? note : undefined);
    return tried.get(key);
  }
}
