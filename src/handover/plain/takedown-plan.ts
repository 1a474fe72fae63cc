import { CLASS_NAMES, FLOOR_CLASSES, type FloorClass } from '../../engine';
import { HEADINGS } from '../../i18n/tables';
import type { Schedule } from '../../schedule/open-schedule';
import { UNNAMED_STOREY } from '../../schedule/takedown-labels';
import { CLASS_CELLS, type Code } from './formulas/code-sheet';
import { literally, lookUp, optionalNumber, quoted } from './formulas/expressions';
import { areaFactor, classLimit, elementFactor, isSlab } from './formulas/floor';
import { areaStep, classSteps, loadSteps } from './formulas/live-load';
import { roofSteps } from './formulas/roof';
import { type Look, Plan, type PlannedColumn, inputId } from './plan';
import { isBelowMinimum, readable, slopeInPercent } from './row-checks';
import { CLASS_STEP_LABELS, PLAIN, PLAIN_MESSAGES } from './text';

// Each row adds to the sums in its member's previous row, which it refers to directly. That keeps the sheet linear in
// time and size, where a SUMIFS or a search in every row would be quadratic. The price is that the links are fixed when
// the sheet is written: if a member is renamed or rows are moved, every row becomes an error.

/** A row is its member's first, or below another, or in or under a row whose member is not known. */
export type Standing = 'first' | 'below' | 'stranded';

/** The table of storeys' names, on the constants sheet. */
export const STOREYS = 'Storeys';
const ROWS_CHANGED = 'RowsChanged';
const STOREYS_NAMED = 'StoreysNamed';

export interface TakedownFacts {
  readonly standing: Standing;
  /** The place of the last member row, counted from the heading. */
  readonly lastPlace: number;
  readonly filledStoreys: number;
}

export function takedownPlan(schedule: Schedule, code: Code, facts: TakedownFacts): PlannedColumn[] {
  const { basis, layout } = schedule;
  const plan = new Plan(layout.columns, basis);
  const { L0, KLL = '', AT = '', use, floors, span } = plan.given;
  const plus = (id: string, term: string): string => (facts.standing === 'below' ? `above.${id}+${term}` : term);

  const load = loadSteps({ L0, use }, code, plan.step);
  const loadClass = classSteps(load, code, plan.step);
  const area = areaStep(AT, plan.step);
  const factorKLL = plan.step('KLL', `IF(${isSlab(KLL, 'FALSE', code)},NA(),${elementFactor(KLL, code)})`);
  const oneFloor = floors && plan.step('floors', optionalNumber(floors, 1, `${floors}=1`));
  const slope = slopeInPercent(schedule, plan);
  const unused = (span || slope) && plan.step('unused', `ISERROR(${readable(span, slope)})`);
  const { place, changed } = linkSteps(plan, facts);
  const storey = storeyStep(plan, place, facts);

  const isRoof = `${loadClass}=${code.ClassRoof}`;
  const roofStep = plan.stepsWhere(isRoof);
  const Lr = roofStep('roofLoad', roofSteps(load, area, {}, code, roofStep));
  const faults = [changed, unused, ...[factorKLL, oneFloor, storey].map((cell) => cell && `ISERROR(${cell})`)];
  const force = `IF(OR(${faults.filter(Boolean).join(',')}),NA(),IF(${isRoof},${Lr},${load.L0})*${area})`;
  // Every sum multiplies this by 1 or 0, so an error here spoils all the member's rows below.
  const own = plan.step('ownForce', facts.standing === 'stranded' ? 'NA()' : force);

  const isIn = (floorClass: FloorClass): string => `(${loadClass}=${code[CLASS_CELLS[floorClass]]})`;
  function reducedForce(floorClass: FloorClass): string {
    const step = (part: keyof typeof CLASS_STEP_LABELS, look: Look, formula: (id: string) => string): string => {
      const [id, name, label] = [`${floorClass}_${part}`, CLASS_NAMES[floorClass], CLASS_STEP_LABELS[part]];
      const heading = { en: `${name.en}: ${label.en}`, fa: `${name.fa}: ${label.fa}` };
      return plan.add({ id, heading, isResult: false, look, formula: formula(id) });
    };
    const several = quoted(PLAIN.severalStoreys[basis.language]);
    const A = step('area', 'general', (id) => plus(id, `${isIn(floorClass)}*${area}`));
    const P0 = step('force', 'force', (id) => plus(id, `${isIn(floorClass)}*${own}`));
    const storeys = step('storeys', 'general', (id) =>
      facts.standing === 'below'
        ? `IF(${isIn(floorClass)},IF(OR(above.${id}="",above.${id}=${storey}),${storey},${several}),above.${id})`
        : `IF(${isIn(floorClass)},${storey},"")`,
    );
    const limit = classLimit(code[CLASS_CELLS[floorClass]], `${storeys}=${several}`, code);
    return `${P0}*${step('factor', 'decimal', () => `MAX(${areaFactor(`(${factorKLL}*${A})`, code)},${limit})`)}`;
  }

  const isFixed = (floorClass: FloorClass): boolean => basis.edition.floor.classes[floorClass].twoOrMore === 1;
  const reduced = FLOOR_CLASSES.filter((floorClass) => !isFixed(floorClass)).map(reducedForce);
  const inFixed = FLOOR_CLASSES.filter(isFixed).map(isIn).join('+') || '0';
  const fixed = plan.step('fixedForce', plus('fixedForce', `(${inFixed})*${own}`), { look: 'force' });

  const P = plan.result('floor', HEADINGS.floorForce, 'force', [...reduced, fixed].join('+'));
  plan.result('roof', HEADINGS.roofForce, 'force', plus('roof', `(${isRoof})*${own}`));
  const unreduced = plus('unreducedFloor', `(${loadClass}<>${code.ClassRoof})*${own}`);
  const P0 = plan.result('unreducedFloor', HEADINGS.unreducedForce, 'force', unreduced);
  plan.result('factor', HEADINGS.factor, 'decimal', `IF(${P0}>0,${P}/${P0},1)`);

  const message = plan.firstOf([
    [changed, PLAIN_MESSAGES.moved],
    [plan.failed('use'), PLAIN_MESSAGES.use],
    [plan.failed('L0'), PLAIN_MESSAGES.L0],
    [plan.failed('AT'), PLAIN_MESSAGES.AT],
    [plan.failed('KLL'), PLAIN_MESSAGES.takedownKLL],
    [plan.failed('floors'), PLAIN_MESSAGES.takedownFloors],
    [plan.failed('storey'), PLAIN_MESSAGES.storey],
    [plan.failed('roofLeast'), PLAIN_MESSAGES.roof],
    [unused, PLAIN_MESSAGES.unused],
    [plan.failed('ownForce'), PLAIN_MESSAGES.unnamedMember],
    [`ISERROR(${P})`, PLAIN_MESSAGES.badRowAbove],
    [isBelowMinimum(load, plan, code), PLAIN_MESSAGES.belowMinimum],
  ]);
  plan.result('message', HEADINGS.message, 'message', message);
  return plan.columns;
}

/** Notices the edits that the fixed links cannot follow. */
function linkSteps(plan: Plan, { lastPlace }: TakedownFacts): { place: string; changed: string } {
  const place = plan.step('place', undefined);
  const intact = [`ROW()-ROW(heading.place)=${place}`, `${place}<=${lastPlace}`];
  if (plan.given.id)
    intact.push(`EXACT(IFERROR(${plan.given.id}&"","?"),${plan.step('writtenMember', undefined, { look: 'text' })})`);
  // An area typed into a spare row has no formulas, and would be missing from the sums below it.
  const strays = `SUMPRODUCT(ISBLANK(all.moved)*(1-ISBLANK(all.${inputId('AT')})))`;
  const total = { name: ROWS_CHANGED, formula: `SUM(all.moved)+${strays}`, whenWritten: 0 };
  const moved = plan.step('moved', `IF(AND(${intact.join(',')}),0,1)`, { whenWritten: 0, total });
  return { place, changed: `${ROWS_CHANGED}+${moved}>0` };
}

/** What rows of one floor have in common. Where no row names its storey, each row is a floor. */
function storeyStep(plan: Plan, place: string, { filledStoreys }: TakedownFacts): string {
  const { storey } = plan.given;
  if (!storey) return place;
  // Names go through a table, because no formula could tell that "Level ۲" and "level 2" are one floor.
  const unnamed = `IF(${STOREYS_NAMED}>0,${UNNAMED_STOREY},${place})`;
  const named = `IF(TRIM(${storey})="",${unnamed},${lookUp(literally(`TRIM(${storey})`), STOREYS, 2)})`;
  const total = { name: STOREYS_NAMED, formula: `COUNTA(all.${inputId('storey')})`, whenWritten: filledStoreys };
  return plan.step('storey', `IF(ISNUMBER(${storey}),${storey},${named})`, { total });
}
