import { RIGHT_ANGLE } from '../../input/parameters';
import type { Schedule } from '../../schedule/table';
import { SCHEDULE_TEXT } from '../../schedule/text';
import type { Code } from './formulas/code-sheet';
import { isBlank, lookUp, optionalNumber } from './formulas/expressions';
import { areaFactor, floorSteps, memberFormula } from './formulas/floor';
import { areaStep, classSteps, loadSteps } from './formulas/live-load';
import { CLASS_COLUMNS } from './formulas/name-tables';
import { roofSteps } from './formulas/roof';
import { Plan, type PlannedColumn } from './plan';
import { isBelowMinimum, unreducedStep } from './row-checks';
import { PLAIN_MESSAGES } from './text';

/** The columns of a plain schedule. Every row has the same formulas, so an edit may turn a floor into a roof. */
export function schedulePlan(schedule: Schedule, code: Code): PlannedColumn[] {
  const plan = new Plan(schedule);
  const { L0, KLL = '', AT = '', use, floors, span } = plan.given;

  const load = { ...loadSteps({ L0, use }, code, plan.step), unreduced: unreducedStep(plan) };
  const loadClass = classSteps(load, code, plan.step);
  const area = areaStep(AT, plan.step);
  const isRoof = `${loadClass}=${code.ClassRoof}`;

  const floorStep = plan.stepsWhere(`${loadClass}<>${code.ClassRoof}`);
  const floor = floorSteps({ KLL, AT, floors, span }, { loadClass, AT: area }, code, floorStep);
  const uncapped =
    span && floorStep('uncappedFactor', `MAX(${areaFactor(`(${floor.KLL}*${area})`, code)},${floor.limit})`);

  const slope = slopeInPercent(schedule, plan);
  const roofStep = plan.stepsWhere(isRoof);
  const Lr = roofStep('roofLoad', roofSteps(load, area, { slope }, code, roofStep));

  const member = `IF(OR(ISNUMBER(${KLL}),${isBlank(KLL)}),0,${memberFormula(KLL, code)})`;
  const unused = plan.step('unused', `ISERROR(IF(${isRoof},${member}+${readable(floors, span)},${readable(slope)}))`);

  const factorFormula = `IF(${unused},NA(),IF(${isRoof},${Lr}/${load.L0},${floor.factor}))`;
  const factor = plan.step('chosenFactor', factorFormula, { look: 'decimal' });

  plan.checkRow();
  plan.result('factor', factor);
  plan.result('L', `${load.L0}*${factor}`);

  const ofClass = lookUp(loadClass, code.Classes, CLASS_COLUMNS.clause);
  const ofFloor = uncapped ? `IF(${factor}>${uncapped},${code.SlabClause},${ofClass})` : ofClass;
  plan.result('clause', `IF(ISERROR(${factor}),NA(),IF(${isRoof},${code.RoofClause},${ofFloor}))`);

  plan.message([
    [plan.failed('use'), PLAIN_MESSAGES.use],
    [plan.failed('L0'), PLAIN_MESSAGES.L0],
    [plan.failed('reducible'), PLAIN_MESSAGES.reducible],
    [plan.failed('AT'), PLAIN_MESSAGES.AT],
    [plan.failed('KLL'), PLAIN_MESSAGES.KLL],
    [plan.failed('floors'), PLAIN_MESSAGES.floors],
    [plan.failed('span'), PLAIN_MESSAGES.span],
    [plan.failed('countedArea'), PLAIN_MESSAGES.needsSpan],
    [plan.failed('roofLeast'), PLAIN_MESSAGES.roof],
    [plan.failed('slope'), PLAIN_MESSAGES.slope],
    [unused, PLAIN_MESSAGES.unused],
    [floors && `AND(${isRoof},ISNUMBER(${floors}),${floors}>1)`, SCHEDULE_TEXT.roofWithFloors],
    [isBelowMinimum(load, plan, code), PLAIN_MESSAGES.belowMinimum],
  ]);
  return plan.columns;
}

/** The slope column's value in percent. */
function slopeInPercent({ slopeInDegrees }: Schedule, plan: Plan): string | undefined {
  const { slope } = plan.given;
  if (!slope || !slopeInDegrees) return slope;
  return plan.step(
    'slopeInPercent',
    `100*TAN(RADIANS(${optionalNumber(slope, 0, `${slope}>0,${slope}<${RIGHT_ANGLE}`)}))`,
  );
}

/** An error where one of the cells is neither blank nor a number. A row is refused for that even if it has no use for them. */
function readable(...cells: (string | undefined)[]): string {
  return cells.flatMap((cell) => (cell ? optionalNumber(cell, 0) : [])).join('+') || '0';
}
