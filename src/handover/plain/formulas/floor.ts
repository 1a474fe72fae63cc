import type { Code } from './code-sheet';
import { type Step, inline, knownName, lookUp, optionalNumber } from './expressions';
import { type LoadArguments, areaStep, classSteps, loadSteps } from './live-load';
import { CLASS_COLUMNS, MEMBER_COLUMNS } from './name-tables';

/** The arguments of REDUCE and FACTOR. */
export interface FloorArguments extends LoadArguments {
  readonly KLL: string;
  readonly AT: string;
  readonly floors?: string;
  readonly span?: string;
}

export interface FloorSteps {
  readonly KLL: string;
  /** The area that counts. */
  readonly area: string;
  readonly limit: string;
  /** A formula, not yet a step. */
  readonly factor: string;
}

/** LLR.KLL */
export function memberFormula(member: string, code: Code): string {
  return lookUp(knownName(member, code.Members), code.Members, MEMBER_COLUMNS.KLL);
}

/** KLL from a number or a member's name. */
export function elementFactor(KLL: string, code: Code): string {
  const inRange = `AND(${KLL}>=${code.LeastKLL},${KLL}<=${code.GreatestKLL})`;
  return `IF(ISNUMBER(${KLL}),IF(${inRange},${KLL},NA()),${memberFormula(KLL, code)})`;
}

/** True for the name of a one-way slab, and for a number that meets `ifNumber`. */
export function isSlab(KLL: string, ifNumber: string, code: Code): string {
  return `IF(ISNUMBER(${KLL}),${ifNumber},${lookUp(knownName(KLL, code.Members), code.Members, MEMBER_COLUMNS.isSlab)}=1)`;
}

/** The conditions on a count of floors. */
export const wholeFloors = (cell: string): string => `${cell}>=1,${cell}=INT(${cell})`;

/** What area alone allows, from KLL · AT. */
export function areaFactor(AI: string, code: Code): string {
  return `IF(${AI}<${code.Threshold},1,MIN(${code.BaseFactor}+${code.AreaConstant}/SQRT(${AI}),1))`;
}

export function classLimit(loadClass: string, twoOrMore: string | undefined, code: Code): string {
  const { oneFloor } = CLASS_COLUMNS;
  return lookUp(
    loadClass,
    code.Classes,
    twoOrMore ? `IF(${twoOrMore},${CLASS_COLUMNS.twoOrMore},${oneFloor})` : oneFloor,
  );
}

/** The floor rules. `read` has the class and the area, which a roof needs too. */
export function floorSteps(
  args: FloorArguments,
  read: { readonly loadClass: string; readonly AT: string },
  code: Code,
  step: Step,
): FloorSteps {
  const { AT } = read;
  const KLL = step('KLL', elementFactor(args.KLL, code));
  const floors = args.floors && step('floors', optionalNumber(args.floors, 1, wholeFloors(args.floors)));
  const span = args.span && step('span', optionalNumber(args.span, 0, `${args.span}>0`));

  let counted = `IF(${isSlab(args.KLL, 'FALSE', code)},NA(),${AT})`;
  if (span) {
    const slab = step('isSlab', isSlab(args.KLL, `AND(${args.KLL}=${code.SlabKLL},${span}>0)`, code));
    counted = `IF(${span}>0,IF(${slab},MIN(${AT},${code.SlabWidth}*${span}^2),${AT}),IF(${slab},NA(),${AT}))`;
  }
  const area = step('countedArea', counted);
  const f = step('areaFactor', areaFactor(step('influenceArea', `${KLL}*${area}`), code));
  const limit = step('limit', classLimit(read.loadClass, floors && `${floors}>=2`, code));
  return { KLL, area, limit, factor: `MAX(${f},${limit})` };
}

function reduction(args: FloorArguments, code: Code, step: Step): { L0: string; factor: string } {
  const load = loadSteps(args, code, step);
  const read = { loadClass: classSteps(load, code, step), AT: areaStep(args.AT, step) };
  return { L0: load.L0, factor: floorSteps(args, read, code, step).factor };
}

/** LLR.FACTOR */
export function factorFormula(args: FloorArguments, code: Code, step = inline): string {
  return reduction(args, code, step).factor;
}

/** LLR.REDUCE */
export function reduceFormula(args: FloorArguments, code: Code, step = inline): string {
  const { L0, factor } = reduction(args, code, step);
  return `${L0}*${factor}`;
}
