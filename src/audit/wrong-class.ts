import {
  type CompanionRule,
  LOAD_CLASSES,
  type LoadClass,
  ONE_WAY_SLAB,
  Refusal,
  companionFactor,
  floorFactor,
  isRoof,
  minimumLoad,
  roofLoad,
} from '../engine';
import { classOf } from '../engine/load-class';
import { limitedFactor } from '../engine/reduction-factor';
import { COMPANION } from '../functions/definitions/companion';
import { COMPARE } from '../functions/definitions/compare';
import { KLL } from '../functions/definitions/kll';
import { type Text, figure } from '../i18n/text';
import { areaOf, contains, fullAddress } from '../spreadsheet/address';
import { type Link, OMITTED, wholeOf } from '../spreadsheet/formula/value';
import type { Pace } from '../spreadsheet/pace';
import type { CellAddress } from '../spreadsheet/port';
import {
  type Calculation,
  argumentLink,
  argumentValue,
  argumentsWith,
  isHigher,
  linkTo,
  placeOf,
  takesDown,
  takesTable,
} from './calculations';
import type { FindingKind } from './finding-kinds';
import { FOUND, Lineage, type Origin, type Seek, kindOf } from './lineage';
import { type Member, memberAt, seekLoad, statesLoad } from './members';
import { anywhereIn, halvingRule } from './reliefs';
import { AXES, type StatedUse, type Surroundings, areasUnder, homeOf } from './layout/surroundings';
import type { Report } from './result';
import { WRONG_CLASS } from './text';
import type { LlrCall } from './tracing/llr-call';

export type Verdict = readonly [FindingKind, Text];

/** The class that a load should have been given, and what to say if that matters. */
interface Named {
  readonly use: LoadClass;
  readonly verdict: Verdict;
}

const sizeOfLoad = ({ L0, basis }: Member): number => (typeof L0 === 'number' ? L0 : (minimumLoad(L0, basis) ?? 0));
const classOfLoad = (member: Member): LoadClass => classOf(member, sizeOfLoad(member), member.basis);

/** How little of a reduction a class allows. A roof's load on a floor is refused outright. */
const strictness = (loadClass: LoadClass, { basis }: Member): number =>
  loadClass === 'roof' ? Infinity : basis.edition.floor.classes[loadClass].twoOrMore;

const ofClass = (loadClass: LoadClass): Seek => seekLoad((member) => classOfLoad(member) === loadClass);
const anyFloor = seekLoad((member) => !isRoof(member));
const anyException = seekLoad((member) => classOfLoad(member) !== 'general');

const oneWaySlab: Seek = (call, part) =>
  call.fn === KLL &&
  !call.unresolved &&
  anywhereIn(call, part, (position) => argumentValue({ call, position }, 'member') === ONE_WAY_SLAB)
    ? FOUND
    : [];

/** The rule is the combination's, and the units are the load's own. A roof's load is not what the rule is about. */
const barredBy = (companion: CompanionRule): Seek =>
  seekLoad(
    (member) => !isRoof(member) && companionFactor(member, false, { ...member.basis, method: 'LRFD', companion }) === 1,
  );

/** The factors that a calculation puts on its load. A refusal counts as higher than any. */
function factorsOf(calculation: Calculation, member: Member): number[] {
  const { fn } = calculation.call;
  const fL = (): number | Refusal =>
    companionFactor(member, argumentValue(calculation, 'reduced') === true, member.basis);
  const floor = (): number | Refusal => {
    const reduction = floorFactor(member, member.basis);
    return reduction instanceof Refusal ? reduction : reduction.factor;
  };
  const factors = fn === COMPANION ? [fL()] : fn === COMPARE ? [fL(), floor()] : [floor()];
  return factors.map((factor) => (factor instanceof Refusal ? Infinity : factor));
}

const source = ({ fn, cell, surmised }: Origin, argument: string): Text =>
  WRONG_CLASS.source(argument, fn, fullAddress(cell), surmised);

const traced = (origin: Origin | undefined, argument: string, tell: (source: Text) => Text): Verdict | undefined =>
  origin && [kindOf(origin, 'wrong-class'), tell(source(origin, argument))];

function told(
  { cell, name, loadClass, isSure }: StatedUse,
  tell: (source: Text, use: LoadClass) => Text,
  origin?: Origin,
): Verdict {
  const kind = isSure && !origin?.surmised ? 'wrong-class' : 'note';
  return [kind, tell(WRONG_CLASS.stated(fullAddress(cell), name), loadClass)];
}

const BAR_THE_HALF = LOAD_CLASSES.filter((each) => each !== 'general' && each !== 'roof');

/** The classes that allow less than a member's own, the strictest first. */
const stricterThan = (member: Member): LoadClass[] =>
  LOAD_CLASSES.filter((each) => strictness(each, member) > strictness(classOfLoad(member), member)).sort(
    (a, b) => strictness(b, member) - strictness(a, member),
  );

/** Of the uses beside a member, the most lenient, if all are among some classes. */
function leastAmong(uses: readonly StatedUse[], classes: readonly LoadClass[]): StatedUse | undefined {
  const rank = ({ loadClass }: StatedUse): number => classes.indexOf(loadClass);
  return uses.every((use) => rank(use) >= 0) ? [...uses].sort((a, b) => rank(b) - rank(a))[0] : undefined;
}

/** Finds loads that are given a relief which their class, their size or their member does not allow. */
export class WrongClass {
  private readonly lineages = new Map<string, Lineage>();
  /** The rows of the formula's takedowns. A name dropped in one may lower the force only in another. */
  private readonly takedowns = new Map<LlrCall, Map<Calculation, Named | undefined>>();

  constructor(
    private readonly around: Surroundings,
    private readonly pace: Pace,
    private readonly report: Report,
  ) {}

  async check(calculation: Calculation): Promise<void> {
    const rule = halvingRule(calculation);
    const verdict = await (rule ? this.barredHalf(calculation, rule) : this.droppedName(calculation));
    if (verdict) this.report(calculation.cell, ...verdict);
  }

  /** Runs each takedown of a formula again with the names that were dropped. */
  finishFormula(): void {
    for (const [call, rows] of this.takedowns) {
      const uses = new Map<number, LoadClass>();
      const verdicts = new Map<string | undefined, Verdict>();
      const memberOf = ({ position }: Calculation): string | undefined => placeOf(call, position.row)?.member;
      for (const [row, named] of rows) {
        if (!named) continue;
        uses.set(row.position.row, named.use);
        verdicts.set(memberOf(row), named.verdict);
      }
      if (uses.size === 0) continue;
      const forces = call.fn.evaluate(argumentsWith(call, 'use', uses));
      for (const [row, named] of rows) {
        // The name may have been dropped higher up, or in a member that sits on this one.
        const verdict = named?.verdict ?? verdicts.get(memberOf(row)) ?? [...verdicts.values()][0];
        if (verdict && isHigher(forces[row.position.row], row)) this.report(row.cell, ...verdict);
      }
    }
    this.takedowns.clear();
  }

  async holdsException(link: Link, cell: CellAddress): Promise<boolean> {
    return (await this.lineage('exception', anyException).of(link, cell)).origin !== undefined;
  }

  /** A reduction factor that a plain formula puts on a load whose own class allows less. */
  async checkFactor(origin: Origin, loads: readonly Link[], cell: CellAddress): Promise<void> {
    const { factor = 1, source: given } = origin;
    const member = given && memberAt(given.call, given.position);
    if (!member) return;
    // Where a takedown has several classes, its factor is a blend of theirs.
    const isTakedown = takesDown(given.call);
    if (isTakedown && (await this.holdsException(linkTo(given.call, { ...given.position, column: 0 }), origin.cell)))
      return;
    const barred = stricterThan(member).filter(
      (each) => each === 'roof' || factor < limitedFactor(0, each, isTakedown ? 2 : (member.floors ?? 1), member.basis),
    );
    const tell = (load: Text, use: LoadClass): Text =>
      WRONG_CLASS.borrowed(load, use, figure(factor), fullAddress(origin.cell), classOfLoad(member));
    for (const link of loads)
      for (const use of (await this.holdsException(link, cell)) ? barred : []) {
        const { origin: load } = await this.lineage(use, ofClass(use)).of(link, cell);
        const verdict = traced(load, 'L0', (text) => tell(text, use));
        if (verdict) return this.report(cell, ...verdict);
      }
    // In the call's own row, a use that is not passed is told at the call.
    if (origin.cell.sheet === cell.sheet && origin.cell.row === cell.row) return;
    const uses = AXES.map((axis) => this.around.usesBeside(cell, axis)).find(({ length }) => length > 0) ?? [];
    const stated = leastAmong(uses, barred) ?? (barred.includes('heavy') ? this.heavyLoad(cell, member) : undefined);
    if (stated) this.report(cell, ...told(stated, tell, origin));
  }

  /** A load in a cell's row that is heavy by its size. */
  private heavyLoad(home: CellAddress, { basis }: Member): StatedUse | undefined {
    const cell = this.around.headed('L0', home, 'row');
    const L0 = Number(cell && this.around.snapshot.valueAt(cell));
    return cell && L0 > basis.figures.heavyAbove
      ? { cell, name: figure(L0), loadClass: 'heavy', isSure: true }
      : undefined;
  }

  private async barredHalf(calculation: Calculation, rule: CompanionRule): Promise<Verdict | undefined> {
    const origin = await this.follow(calculation, 'L', JSON.stringify(rule), barredBy(rule));
    const tell = (text: Text): Text => WRONG_CLASS.halved(text, rule);
    const stated = leastAmong(this.around.usesBeside(calculation.cell, homeOf(calculation).axis), BAR_THE_HALF);
    return traced(origin, 'L', tell) ?? (stated && told(stated, tell));
  }

  private async droppedName(calculation: Calculation): Promise<Verdict | undefined> {
    const { call, position } = calculation;
    const member = call.unresolved || statesLoad(call) ? undefined : memberAt(call, position);
    if (!member) return undefined;
    const refused = (await this.floorOnRoof(calculation, member)) ?? (await this.slab(calculation, member));
    const named = (await this.named(calculation, member)) ?? this.unpassed(calculation, member);
    if (takesDown(call)) this.takedowns.set(call, (this.takedowns.get(call) ?? new Map()).set(calculation, named));
    if (!named || takesDown(call)) return refused;
    const given = factorsOf(calculation, member);
    const right = factorsOf(calculation, { ...member, use: named.use });
    return right.some((factor, index) => factor > Number(given[index])) ? named.verdict : refused;
  }

  private async floorOnRoof(calculation: Calculation, member: Member): Promise<Verdict | undefined> {
    if (!isRoof(member) || calculation.call.fn === COMPANION) return undefined;
    return traced(await this.follow(calculation, 'L0', 'floor', anyFloor), 'L0', WRONG_CLASS.floorOnRoof);
  }

  /** By name, a one-way slab is refused without its span, which TAKEDOWN and COMPARE do not take. */
  private async slab(calculation: Calculation, member: Member): Promise<Verdict | undefined> {
    if (member.KLL !== ONE_WAY_SLAB.KLL || member.span !== undefined || isRoof(member)) return undefined;
    return traced(await this.follow(calculation, 'KLL', 'slab', oneWaySlab), 'KLL', WRONG_CLASS.slab);
  }

  /** The strictest class that L0 comes from, if that is stricter than the one that the call is told. */
  private async named(calculation: Calculation, member: Member): Promise<Named | undefined> {
    if (typeof member.L0 !== 'number' || !(await this.follow(calculation, 'L0', 'exception', anyException)))
      return undefined;
    for (const use of stricterThan(member)) {
      const origin = await this.follow(calculation, 'L0', use, ofClass(use));
      const verdict = traced(origin, 'L0', (text) => WRONG_CLASS.dropped(text, use));
      if (verdict) return { use, verdict };
    }
    return undefined;
  }

  /** A stricter use that stands beside the call. */
  private unpassed(calculation: Calculation, member: Member): Named | undefined {
    const { call } = calculation;
    if (!takesTable(call) && !call.fn.parameters.some(({ name }) => name === 'use')) return undefined;
    const { axis, inputs } = homeOf(calculation);
    // A table that is passed whole has doubts of its own about what it holds.
    const passed = areasUnder(argumentLink(calculation, takesTable(call) ? 'table' : 'use') ?? wholeOf(OMITTED));
    const homes = [...(takesTable(call) ? passed : inputs).slice(-1), calculation.cell];
    const isOwn = (cell: CellAddress): boolean =>
      [...passed, ...inputs.map((input) => areaOf(input))].some((area) => contains(area, cell));
    const uses = homes.map((home) => this.around.usesBeside(home, axis)).find(({ length }) => length > 0) ?? [];
    // A roof garden is too heavy for the roof's rule, and follows the floor's.
    const classes = stricterThan(member).filter(
      (each) => each !== 'roof' || !(roofLoad({ L0: sizeOfLoad(member), AT: 1 }, member.basis) instanceof Refusal),
    );
    const stated = leastAmong(uses, classes);
    if (!stated || uses.some(({ cell }) => isOwn(cell))) return undefined;
    return { use: stated.loadClass, verdict: told(stated, WRONG_CLASS.unpassed) };
  }

  private async follow(from: Calculation, argument: string, sought: string, seek: Seek): Promise<Origin | undefined> {
    const link = argumentLink(from, argument);
    return link && (await this.lineage(sought, seek).of(link, from.cell)).origin;
  }

  /** `sought` names the seek, so that each has one lineage. */
  private lineage(sought: string, seek: Seek): Lineage {
    const lineage = this.lineages.get(sought) ?? new Lineage(this.around.snapshot, seek, this.pace);
    this.lineages.set(sought, lineage);
    return lineage;
  }
}
