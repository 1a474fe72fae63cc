import { RIGHT_ANGLE } from '../../input/parameters';
import type { Schedule } from '../../schedule/open-schedule';
import type { Code } from './formulas/code-sheet';
import { lookUp, optionalNumber } from './formulas/expressions';
import type { Load } from './formulas/live-load';
import { USE_COLUMNS } from './formulas/name-tables';
import type { Plan } from './plan';

// What schedules and takedowns check alike.

/** The slope column's value in percent. */
export function slopeInPercent({ slopeInDegrees }: Schedule, plan: Plan): string | undefined {
  const { slope } = plan.given;
  if (!slope || !slopeInDegrees) return slope;
  return plan.step(
    'slopeInPercent',
    `100*TAN(RADIANS(${optionalNumber(slope, 0, `${slope}>0,${slope}<${RIGHT_ANGLE}`)}))`,
  );
}

/** An error where one of the cells is neither blank nor a number. A row is refused for that even if it has no use for them. */
export function readable(...cells: (string | undefined)[]): string {
  return cells.flatMap((cell) => (cell ? optionalNumber(cell, 0) : [])).join('+') || '0';
}

/** True where the load is below the table's minimum for the use. */
export function isBelowMinimum({ L0, names: [use] }: Load, { given }: Plan, code: Code): string | undefined {
  if (!given.L0 || !given.use || !use) return undefined;
  return `${L0}<${lookUp(use, code.Uses, USE_COLUMNS.minimum)}`;
}
