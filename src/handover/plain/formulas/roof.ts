import type { Code } from './code-sheet';
import { type Step, inline, lookUp, optionalNumber } from './expressions';
import { type Load, areaStep, loadSteps } from './live-load';
import { USE_COLUMNS } from './name-tables';

export interface RoofShape {
  /** A number, in percent. */
  readonly slope?: string;
  readonly riseToSpan?: string;
}

/** The arguments of ROOF. */
export interface RoofArguments extends RoofShape {
  readonly L0: string;
  readonly AT: string;
}

export function lineFactor(x: string, [fullUpTo, leastFrom, fall]: readonly string[], code: Code): string {
  const line = `MIN(1,MAX(${code.RoofLeastFactor},${code.RoofLineStart}-${fall}*${x}))`;
  return `IF(${x}<=${fullUpTo},1,IF(${x}>=${leastFrom},${code.RoofLeastFactor},${line}))`;
}

/** The slope in the edition's own measure. Undefined for a roof that can only be flat. */
function steepness(shape: RoofShape, code: Code, step: Step): string | undefined {
  const slope =
    shape.slope && step('slope', `${code.SlopePerPercent}*${optionalNumber(shape.slope, 0, `${shape.slope}>0`)}`);
  const inRange = `${shape.riseToSpan}>0,${shape.riseToSpan}<=${code.GreatestRise}`;
  const rise = shape.riseToSpan && step('rise', `${code.SlopePerRise}*${optionalNumber(shape.riseToSpan, 0, inRange)}`);
  return slope && rise ? step('steepness', `IF(${slope}*${rise}>0,NA(),${slope}+${rise})`) : slope || rise;
}

/** The roof rules, for a load and an area that have been read. Gives the formula for Lr. */
export function roofSteps(
  { L0, names, unreduced }: Load,
  AT: string,
  shape: RoofShape,
  code: Code,
  step: Step,
): string {
  const anyName = (column: number): string => `${names.map((name) => lookUp(name, code.Uses, column)).join('+')}>0`;
  const byRule = `IF(${L0}>${code.RoofMax},NA(),IF(${anyName(USE_COLUMNS.neverReduced)},${L0},${code.RoofMin}))`;
  const leftUnreduced = unreduced ? `OR(${unreduced},${anyName(USE_COLUMNS.anyLoad)})` : anyName(USE_COLUMNS.anyLoad);
  const least = step('roofLeast', `IF(${anyName(USE_COLUMNS.isFloor)},NA(),IF(${leftUnreduced},${L0},${byRule}))`);

  const factors = [
    step('roofAreaFactor', lineFactor(AT, [code.AreaFullUpTo, code.AreaLeastFrom, code.AreaFall], code)),
  ];
  const S = steepness(shape, code, step);
  if (S)
    factors.push(
      step('roofSlopeFactor', lineFactor(S, [code.SlopeFullUpTo, code.SlopeLeastFrom, code.SlopeFall], code)),
    );
  return `MIN(${L0},MAX(${least},${[L0, ...factors].join('*')}))`;
}

/** LLR.ROOF */
export function roofFormula(args: RoofArguments, code: Code, step = inline): string {
  return roofSteps(loadSteps({ L0: args.L0 }, code, step), areaStep(args.AT, step), args, code, step);
}
