import type { Code } from './code-sheet';
import { type Step, checkedNumber, isBlank, knownName, lookUp } from './expressions';
import { USE_COLUMNS } from './name-tables';

export interface LoadArguments {
  /** A load or an occupancy name. Without it, `use` must name an occupancy. */
  readonly L0?: string;
  readonly use?: string;
}

/** A live load once it has been read. Each part is an error where the engine would refuse it. */
export interface Load {
  readonly L0: string;
  /** The rows of the table of uses that it names: one for each argument given. */
  readonly names: readonly string[];
  /** A condition that the row is marked as not reducible. */
  readonly unreduced?: string;
}

/** The conditions that a load is in the basis's units. */
export const plausible = (load: string, code: Code): string =>
  `${load}>0,${load}>=${code.LoadFrom},${load}<${code.LoadBelow}`;

export function loadSteps({ L0, use }: LoadArguments, code: Code, step: Step): Load {
  const { Uses, ClassGeneral } = code;
  const names = [
    use && step('use', `IF(${isBlank(use)},${ClassGeneral},${knownName(use, Uses)})`),
    L0 && step('namedLoad', `IF(ISNUMBER(${L0}),${ClassGeneral},${knownName(L0, Uses)})`),
  ].filter((name): name is string => Boolean(name));

  const fromTable = `${lookUp(names[names.length - 1] ?? ClassGeneral, Uses, USE_COLUMNS.L0)}*1`;
  if (!L0) return { L0: step('L0', fromTable), names };
  return { L0: step('L0', `IF(ISNUMBER(${L0}),IF(AND(${plausible(L0, code)}),${L0},NA()),${fromTable})`), names };
}

/** The strictest of the classes that the use, the occupancy and the size of L0 each bring. */
export function classSteps({ L0, names, unreduced }: Load, code: Code, step: Step): string {
  const [use = code.ClassGeneral, occupancy] = names;
  const strictness = (name: string): string => lookUp(name, code.Uses, USE_COLUMNS.strictness);
  const stricter = occupancy ? `IF(${strictness(occupancy)}>${strictness(use)},${occupancy},${use})` : use;
  const named = step('namedClass', lookUp(stricter, code.Uses, USE_COLUMNS.class));
  const byLoad = `IF(AND(${named}=${code.ClassGeneral},${L0}>${code.HeavyAbove}),${code.ClassHeavy},${named})`;
  if (!unreduced) return step('class', byLoad);
  return step('class', `IF(AND(${unreduced},${byLoad}<>${code.ClassRoof}),${code.ClassNonreducible},${byLoad})`);
}

export function areaStep(AT: string, step: Step): string {
  return step('AT', checkedNumber(AT, `${AT}>0`));
}
