import { EDITIONS, type Figures } from '../../engine';
import { ROOF_LINE, SI_AREA_CONSTANT } from '../../engine/editions/common';
import { KLL_MAX } from '../../engine/tables/members';
import { type Application, type Site, isApplied } from './expression';
import { type Factor, type Reading, factorsOf, isAbout, isAmount, productOf } from './factors';
import { WORDS } from './words';

/** One of the code's equations as someone wrote it: the floor's, or the roof's line for area or for slope. */
export interface Equation {
  readonly kind: 'floor' | 'roof' | 'slope';
  readonly site: Site;
  /** What it takes for KLL · AT, for the area or for the slope. Each counts to the power of its `exponent`. */
  readonly measure: readonly { readonly factor: Factor; readonly exponent: number }[];
  /** The numerator over the root, or the fall of the line. */
  readonly constant: number;
  /** True for the term over the root alone, with nothing added to it. */
  readonly isTermOnly?: boolean;
}

/** An expression is `offset + scale · f`, where f is what its equation stands for, before any limit. */
export interface Written {
  readonly equation: Equation;
  readonly offset: number;
  readonly scale: number;
  /** What the scale is made of, such as L0 and an area. None where it is a bare factor, or a percentage. */
  readonly multipliers: readonly Factor[];
}

const ALL_EDITIONS = Object.values(EDITIONS);
const ALL_FIGURES: readonly Figures[] = ALL_EDITIONS.flatMap(({ figures }) => Object.values(figures));
const BASE = EDITIONS['1398'].floor.base;
const NUMERATORS = [...new Set(ALL_FIGURES.map(({ areaConstant }) => areaConstant))];
const AREA_FALLS = ALL_FIGURES.map(({ roofArea }) => roofArea.fallPerUnit);
export const SLOPE_LINES = ALL_EDITIONS.map(({ roof }) => roof.slope);
const PERCENT = 100;

/** The KLL that a numerator has taken in, as 2.285 / √AT has taken in 4. It is 1 for the code's own numerator. */
export function foldedKLL(numerator: number, of: readonly number[] = NUMERATORS): number | undefined {
  for (const each of of) {
    const KLL = Math.round((each / numerator) ** 2);
    if (KLL >= 1 && KLL <= KLL_MAX && isAbout(numerator * Math.sqrt(KLL), each)) return KLL;
  }
  return undefined;
}

export const isArea = ({ label }: Factor): boolean => label.role === 'AT' || label.says(WORDS.area);
const isRooted = ({ isUnderRoot }: Factor): boolean => isUnderRoot;
const isKLL = ({ label }: Factor): boolean => label.role === 'KLL';

/** Parts a term into what it takes for KLL · AT, and the rest. */
function parted(term: readonly Factor[]): { measure: Equation['measure']; rest: Factor[] } {
  const hasRoot = term.some(isRooted);
  const divides = term.some(({ isUnderRoot, power }) => isUnderRoot && power < 0);
  const isInput = ({ label }: Factor): boolean => label.role === 'AT' || label.role === 'KLL';
  const isMeasure = (factor: Factor): boolean =>
    isInput(factor) ||
    (hasRoot
      ? factor.isUnderRoot && foldedKLL(productOf([factor])) !== 1
      : factor.power < 0 && !(factor.isTyped && term.filter(isInput).length > 1));
  const measure = term
    .filter(isMeasure)
    .map((factor) => ({ factor, exponent: divides && factor.isUnderRoot && !isInput(factor) ? -2 * factor.power : 1 }));
  return { measure, rest: term.filter((factor) => !isMeasure(factor)) };
}

/** The factor that is a figure, or the same in percent. */
const leadOf = (factors: readonly Factor[], figure: number): Factor | undefined =>
  factors.find(({ value, power }) => isAbout(value ** power, figure)) ??
  factors.find(({ value }) => isAbout(value, figure * PERCENT));

const isAmong = (factor: Factor, others: readonly Factor[]): boolean =>
  others.some((other) => other.power === factor.power && other.isSame(factor));
/** A constant, as opposed to a member's own input that happens to have a constant's value. */
const isFixed = ({ expression }: Factor): boolean =>
  expression.kind === 'constant' || (expression.kind === 'cell' && !expression.moves[0]);

/** Three signs make a sum the floor equation, so one that is misspelt in one way is still known. */
const SIGNS_NEEDED = 3;

/** `sign` is that of the base in a difference, and 0 in a sum. */
function floorEquation(site: Site, base: Factor[], term: Factor[], sign: number): Written | undefined {
  if (!term.some(({ power }) => power < 0) && !term.some(isRooted) && !base.some(isRooted)) return undefined;
  const own = base.filter((factor) => !factor.isUnderRoot && !isAmong(factor, term));
  const lead = leadOf(own, BASE) ?? (sign ? leadOf(own, 1 - BASE) : undefined);
  const written = lead ?? (own.length === 1 && productOf(own) < 1 ? own[0] : undefined);
  if (!written) return undefined;

  const start = productOf([written]);
  const unit = start > 1 ? PERCENT : 1;
  const multipliers = base.filter((factor) => factor !== written);
  const parts = parted(term.filter((factor) => !isAmong(factor, multipliers)));
  // (0.25 √A + 4.57) / √A has its root with the base.
  const measure = parts.measure.length > 0 ? parts.measure : parted(multipliers).measure;
  const inputs = measure.map(({ factor }) => factor);
  const divides = parts.measure.length === 0 || inputs.some(({ power }) => power < 0);
  const overRoot = divides && inputs.some(isRooted);
  const constant = productOf(parts.rest) / unit;
  const isMetric = foldedKLL(constant, [SI_AREA_CONSTANT]) === 1;
  const isNumerator = parts.rest.every(isFixed)
    ? foldedKLL(constant) || isAbout(constant, SI_AREA_CONSTANT, 0.1)
    : isMetric || (lead && overRoot && foldedKLL(constant));
  const signs = [
    lead,
    isNumerator,
    isMetric,
    overRoot,
    inputs.some(isArea) && (divides || isNumerator),
    inputs.some(isKLL),
  ];
  if (inputs.length === 0 || signs.filter(Boolean).length < SIGNS_NEEDED) return undefined;

  const size = unit * productOf(multipliers);
  // 0.75 − 4.57 / √A is what is taken off.
  const offset = isAbout(start / unit, 1 - BASE) ? sign * size : 0;
  const equation: Equation = { kind: 'floor', site, measure, constant };
  return { equation, offset, scale: -offset || size, multipliers: multipliers.filter(isAmount) };
}

/** No line of the code falls faster. */
const STEEPEST = 0.2;

function roofLine(reading: Reading, site: Site, start: number, term: Factor[]): Equation | undefined {
  const falls = [...AREA_FALLS, ...SLOPE_LINES.map(({ fallPerUnit }) => fallPerUnit)];
  const isOneOf = (figures: readonly number[], factor: Factor): boolean =>
    figures.some((figure) => isAbout(productOf([factor]), figure, 0.03));
  const fall =
    term.find((factor) => isOneOf(falls, factor)) ??
    term.find((factor) => factor.value > 0 && productOf([factor]) < STEEPEST);
  if (!fall) return undefined;
  let factors = term.filter((factor) => factor !== fall);
  const [only] = factors;
  // 1 − 0.0111 (A − 18) is the same line.
  const shifted = start === 1 && only && isApplied(only.expression, '-') && only.expression.args[0];
  if (shifted) factors = factorsOf(reading, only.site, shifted);

  const starts = isAbout(start, ROOF_LINE.lineStart) || Boolean(shifted);
  // The metric falls are like no other figure. That in feet is, so its operand must not be labelled as something else.
  const isTelling =
    isAbout(fall.value, AREA_FALLS[0] ?? 0, 0.01) || factors.every(({ label }) => label.texts.length === 0);
  const isAreaFall = isOneOf(AREA_FALLS, fall);
  const isOfArea = factors.some(isArea) ? starts || isAreaFall : starts && isAreaFall && isTelling;
  if (factors.length === 0 || !(starts || isOneOf(falls, fall))) return undefined;
  const measure = factors.map((factor) => ({ factor, exponent: factor.power }));
  return { kind: isOfArea ? 'roof' : 'slope', site, measure, constant: productOf([fall]) };
}

/** The equation that a sum or a difference is, if it is one. */
export function equationIn(reading: Reading, site: Site, { name, args }: Application): Written | undefined {
  if (!args[0] || !args[1] || args.length > 2) return undefined;
  const left = factorsOf(reading, site, args[0]);
  const right = factorsOf(reading, site, args[1]);
  const isDifference = name === '-';
  const floor =
    floorEquation(site, left, right, Number(isDifference)) ?? floorEquation(site, right, left, isDifference ? -1 : 0);
  if (floor) return floor;
  if (isDifference) return roofEquation(reading, site, left, right);
  // −0.0111·A + 1.2 is the same line, as a chart's trend line writes it.
  const [start, term] = productOf(left) < 0 ? [right, left] : [left, right];
  const isMinus = ({ isTyped, value }: Factor): boolean => isTyped && value < 0;
  if (!term.some(isMinus)) return undefined;
  const positive = term.map((each) => (isMinus(each) ? each.part({ kind: 'constant', value: -each.value }, 1) : each));
  return roofEquation(reading, site, start, positive.filter(isAmount));
}

/** The roof's line, as `left − right`. */
function roofEquation(reading: Reading, site: Site, left: Factor[], right: Factor[]): Written | undefined {
  if (right.length < 2) return undefined;
  // 1.2·L0 − 0.0111·L0·A is the line multiplied out.
  const multipliers = left.length > 1 ? left.filter((factor) => isAmong(factor, right)) : [];
  const start = productOf(left.filter((factor) => !multipliers.includes(factor)));
  if (left.length !== multipliers.length + 1 || !isAbout(start, ROOF_LINE.lineStart, 0.25)) return undefined;
  const term = right.filter((factor) => !isAmong(factor, multipliers));
  const equation = roofLine(reading, site, start, term);
  return equation && { equation, offset: 0, scale: productOf(multipliers), multipliers };
}

/** 4.57 over a root with no sum round it: a helper cell, or an equation that has lost its plus sign or its brackets. */
export function termIn(reading: Reading, site: Site, product: Application): Written | undefined {
  const factors = factorsOf(reading, site, product);
  if (!factors.some(({ isUnderRoot, power }) => isUnderRoot && power < 0)) return undefined;
  const { measure, rest } = parted(factors);
  const holds = (factor: Factor, numerators: number[]): boolean =>
    numerators.some((each) => [each, each + BASE].some((figure) => isAbout(productOf([factor]), figure, 1e-9)));
  const hasBoth = measure.some(({ factor }) => isKLL(factor)) && measure.some(({ factor }) => isArea(factor));
  const numerator = rest.find((factor) => holds(factor, hasBoth ? NUMERATORS : [SI_AREA_CONSTANT]));
  if (!numerator) return undefined;
  const multipliers = rest.filter((factor) => factor !== numerator && factor.value !== BASE);
  const equation: Equation = { kind: 'floor', site, measure, constant: numerator.value, isTermOnly: true };
  return { equation, offset: 0, scale: productOf(multipliers), multipliers };
}
