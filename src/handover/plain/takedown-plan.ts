import { CLASS_NAMES, FLOOR_CLASSES, type FloorClass } from '../../engine';
import type { Schedule } from '../../schedule/table';
import { deadSteps, factoredSteps } from './dead-load';
import { CLASS_CELLS, type Code } from './formulas/code-sheet';
import { checkedNumber } from './formulas/expressions';
import { areaFactor, classLimit, elementFactor, isSlab } from './formulas/floor';
import { classSteps, loadSteps } from './formulas/live-load';
import { roofSteps } from './formulas/roof';
import { linkSteps } from './links';
import { type Look, Plan, type PlannedColumn } from './plan';
import { isBelowMinimum, loadsAdded, unreducedStep } from './row-checks';
import type { PlainRow } from './rows';
import { CLASS_STEP_LABELS, PLAIN_MESSAGES } from './text';

/** What a row brings to the sums of its class. */
interface Share {
  readonly KLL: string;
  readonly area: string;
  readonly force: string;
  /** The numbers of its highest floor and of its lowest. */
  readonly from: string;
  readonly to: string;
  isIn(loadClass: FloorClass): string;
}

/** The columns of a takedown. Every row has the same formulas, but for the rows above that it adds to. */
export function takedownPlan(schedule: Schedule, code: Code, rows: readonly PlainRow[]): PlannedColumn[] {
  const plan = new Plan(schedule);
  const { L0, KLL = '', AT = '', use, floors } = plan.given;
  const links = linkSteps(schedule, plan, rows);
  const count = links.floors;

  const area = plan.step('AT', checkedNumber(AT, `${AT}>=0`));
  const factorKLL = plan.step('KLL', `IF(${isSlab(KLL, 'FALSE', code)},NA(),${elementFactor(KLL, code)})`);
  const floorStep = plan.stepsWhere(`${area}>0`);
  const load = { ...loadSteps({ L0, use }, code, floorStep), unreduced: unreducedStep(plan) };
  const loadClass = classSteps(load, code, floorStep);
  const partition = loadsAdded('partition', plan, code);

  const isRoof = `${loadClass}=${code.ClassRoof}`;
  const roofStep = plan.stepsWhere(isRoof);
  const Lr = roofStep('roofLoad', roofSteps(load, area, {}, code, roofStep));
  const dead = deadSteps(plan, code, count, area);
  const checked = [factorKLL, count, links.storey, load.unreduced, partition, dead].filter(Boolean);
  const force = `IF(${area}>0,${count}*IF(${isRoof},${Lr},${load.L0})*${area},0)`;
  // Every sum multiplies this by 1 or 0, so an error here spoils all the rows below.
  const own = plan.step('ownForce', `IF(OR(${checked.map((cell) => `ISERROR(${cell})`).join(',')}),NA(),${force})`);

  const share: Share = {
    KLL: factorKLL,
    area: `${count}*${area}`,
    force: own,
    from: links.storey,
    to: `(${links.storey}+${count}-1)`,
    isIn: (floorClass) => `(${loadClass}=${code[CLASS_CELLS[floorClass]]})`,
  };
  const isFixed = (floorClass: FloorClass): boolean => schedule.basis.edition.floor.classes[floorClass].twoOrMore === 1;
  const sums = FLOOR_CLASSES.filter((each) => !isFixed(each)).map((each) => classSums(each, share, plan, code));
  const inFixed = FLOOR_CLASSES.filter(isFixed).map(share.isIn).join('+') || '0';
  const partitions = partition ? `+${count}*${partition}*${area}` : '';
  const fixed = plan.step('fixedForce', `sum.fixedForce+(${inFixed})*${own}${partitions}`);
  const roof = plan.step('roofForce', `sum.roofForce+(${isRoof})*${own}`);
  const P = plan.step('floorForce', [...sums.map(({ force, factor }) => `${force}*${factor}`), fixed].join('+'));
  const P0 = [...sums.map(({ force }) => force), fixed].join('+');
  const factored = dead && factoredSteps(schedule.basis, plan, { D: dead, L: P, Lr: roof });

  links.check();
  plan.result('floor', P);
  plan.result('roof', roof);
  plan.result('unreducedFloor', P0);
  plan.result('factor', `IF(${P}>0,${P}/(${P0}),1)`);
  if (factored) factored();

  const belowMinimum = isBelowMinimum(load, plan, code);
  plan.message([
    [plan.failed('storey'), PLAIN_MESSAGES.noPlace],
    [plan.failed('AT'), PLAIN_MESSAGES.takedownAT],
    [plan.failed('use'), PLAIN_MESSAGES.use],
    [plan.failed('L0'), PLAIN_MESSAGES.L0],
    [plan.failed('KLL'), PLAIN_MESSAGES.takedownKLL],
    [plan.failed('floors'), PLAIN_MESSAGES.floors],
    [plan.failed('reducible'), PLAIN_MESSAGES.reducible],
    [plan.failed('partitionLoad'), PLAIN_MESSAGES.otherLoad],
    [plan.failed('deadLoad'), PLAIN_MESSAGES.otherLoad],
    [plan.failed('selfWeight'), PLAIN_MESSAGES.selfWeight],
    [plan.failed('roofLeast'), PLAIN_MESSAGES.roof],
    [`ISERROR(${P})`, PLAIN_MESSAGES.badRowAbove],
    [floors && `AND(ISNUMBER(${floors}),${floors}>0,${floors}<${count})`, PLAIN_MESSAGES.moreInName],
    [belowMinimum && `IF(${area}>0,${belowMinimum},FALSE)`, PLAIN_MESSAGES.belowMinimum],
  ]);
  return plan.columns;
}

/** A class's running sums and its factor. It has two floors or more once its lowest floor is not its highest. */
function classSums(floorClass: FloorClass, row: Share, plan: Plan, code: Code): { force: string; factor: string } {
  const step = (part: keyof typeof CLASS_STEP_LABELS, look: Look, formula: (id: string) => string): string => {
    const [id, name, label] = [`${floorClass}_${part}`, CLASS_NAMES[floorClass], CLASS_STEP_LABELS[part]];
    const heading = { en: `${name.en}: ${label.en}`, fa: `${name.fa}: ${label.fa}` };
    const unit = part === 'area' || part === 'force' ? part : undefined;
    return plan.add({ id, heading, look, unit, formula: formula(id) });
  };
  const isIn = row.isIn(floorClass);
  const area = step('area', 'general', (id) => `sum.${id}+${isIn}*${row.area}`);
  const force = step('force', 'force', (id) => `sum.${id}+${isIn}*${row.force}`);
  const last = step('last', 'general', (id) => `MAX(max.${id},${isIn}*${row.to})`);
  const first = step('first', 'general', (id) => `IF(${last}=0,"",MIN(min.${id},IF(${isIn},${row.from},${last})))`);
  const limit = classLimit(code[CLASS_CELLS[floorClass]], `AND(${last}>0,${last}<>${first})`, code);
  return {
    force,
    factor: step('factor', 'decimal', () => `MAX(${areaFactor(`(${row.KLL}*${area})`, code)},${limit})`),
  };
}
