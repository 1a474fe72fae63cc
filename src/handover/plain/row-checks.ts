import type { Code } from './formulas/code-sheet';
import { knownName, lookUp, optionalNumber } from './formulas/expressions';
import { type Load, plausible } from './formulas/live-load';
import { USE_COLUMNS } from './formulas/name-tables';
import type { Plan } from './plan';

// What schedules and takedowns check alike.

/** The table of what a Reducible column may hold, on the constants sheet. */
export const ANSWERS = 'Answers';

/** A condition that the row is marked as not reducible. A blank is a yes, but a typed 0 is a no. */
export function unreducedStep({ given: { reducible }, step }: Plan): string | undefined {
  if (!reducible) return undefined;
  return `${step('reducible', `IF(TRIM(${reducible})="",1,${lookUp(knownName(reducible, ANSWERS), ANSWERS, 2)})`)}=0`;
}

/** The sum of loads per area, any of which may be blank. Undefined where the table has none. */
export function loadsAdded(role: 'partition' | 'dead', plan: Plan, code: Code): string | undefined {
  const cells = plan.cellsOf(role);
  const total = cells.length > 1 ? plan.step(`${role}Sum`, amountsAdded(cells)) : cells[0];
  return total && plan.step(`${role}Load`, optionalNumber(total, 0, plausible(total, code)));
}

export const amountsAdded = (cells: readonly string[]): string =>
  cells.map((cell) => optionalNumber(cell, 0, `${cell}>0`)).join('+');

/** True where the load is below the table's minimum for the use. */
export function isBelowMinimum({ L0, names: [use] }: Load, { given }: Plan, code: Code): string | undefined {
  if (!given.L0 || !given.use || !use) return undefined;
  return `${L0}<${lookUp(use, code.Uses, USE_COLUMNS.minimum)}`;
}
