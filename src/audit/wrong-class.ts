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
} from '../engine';
import { classOf } from '../engine/load-class';
import { COMPANION } from '../functions/definitions/companion';
import { COMPARE } from '../functions/definitions/compare';
import { KLL } from '../functions/definitions/kll';
import { LIVELOAD } from '../functions/definitions/liveload';
import { TAKEDOWN } from '../functions/definitions/takedown';
import type { Text } from '../i18n/text';
import { isFailure } from '../input/problem';
import { BuildingTakedown } from '../schedule/building-takedown';
import { STOREY, UNNAMED_STOREY, forcesRow } from '../schedule/takedown-labels';
import { fullAddress } from '../spreadsheet/address';
import { type Arguments, asGrid, isBlank } from '../spreadsheet/cells';
import type { Pace } from '../spreadsheet/pace';
import { type Calculation, argumentLink, argumentValue } from './calculations';
import { FOUND, Lineage, type Origin, type Seek } from './lineage';
import { type Member, memberAt, seekLoad } from './members';
import { anywhereIn, halvingRule } from './reliefs';
import type { Report } from './result';
import { WRONG_CLASS } from './text';
import type { Snapshot } from './tracing/evaluate';
import type { LlrCall } from './tracing/llr-call';

/** A member as it would be with the name that a number stands for, and what to say if that matters. */
interface Named {
  readonly member: Member;
  readonly message: Text;
}

/** A takedown run again with the names, and for each of its members the last name that was dropped. */
interface Rerun {
  readonly building: BuildingTakedown;
  readonly unnamedStorey: string | undefined;
  readonly messages: Map<string, Text>;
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

/** Allows for the same sum taken in another order. */
const exceeds = (figures: readonly unknown[], given: (index: number) => unknown): boolean =>
  figures.some((figure, index) => Number(figure) > Number(given(index)) * (1 + 1e-9));

const source = ({ fn, cell, surmised }: Origin, argument: string): Text =>
  WRONG_CLASS.source(argument, fn, fullAddress(cell), surmised);

/** Finds loads that are given a relief which their class, their size or their member does not allow. */
export class WrongClass {
  private readonly lineages = new Map<string, Lineage>();
  private readonly reruns = new WeakMap<LlrCall, Rerun>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly pace: Pace,
    private readonly report: Report,
  ) {}

  /** The rows of a takedown must come in order. */
  async check(calculation: Calculation): Promise<void> {
    const rule = halvingRule(calculation);
    const message = await (rule ? this.barredHalf(calculation, rule) : this.droppedName(calculation));
    if (message) this.report(calculation.cell, 'wrong-class', message);
  }

  private async barredHalf(calculation: Calculation, rule: CompanionRule): Promise<Text | undefined> {
    const origin = await this.follow(calculation, 'L', JSON.stringify(rule), barredBy(rule));
    return origin && WRONG_CLASS.halved(source(origin, 'L'), rule);
  }

  private async droppedName(calculation: Calculation): Promise<Text | undefined> {
    const { call, position } = calculation;
    const member = call.unresolved || call.fn === LIVELOAD ? undefined : memberAt(call, position);
    if (!member) return undefined;
    const refused = (await this.floorOnRoof(calculation, member)) ?? (await this.slab(calculation, member));
    const named = await this.named(calculation, member);
    if (call.fn === TAKEDOWN) return this.rerun(calculation, member, named) ?? refused;
    if (!named) return refused;
    const given = factorsOf(calculation, member);
    return exceeds(factorsOf(calculation, named.member), (index) => given[index]) ? named.message : refused;
  }

  private async floorOnRoof(calculation: Calculation, member: Member): Promise<Text | undefined> {
    if (!isRoof(member) || calculation.call.fn === COMPANION) return undefined;
    const origin = await this.follow(calculation, 'L0', 'floor', anyFloor);
    return origin && WRONG_CLASS.floorOnRoof(source(origin, 'L0'));
  }

  /** By name, a one-way slab is refused without its span, which TAKEDOWN and COMPARE do not take. */
  private async slab(calculation: Calculation, member: Member): Promise<Text | undefined> {
    if (member.KLL !== ONE_WAY_SLAB.KLL || member.span !== undefined || isRoof(member)) return undefined;
    const origin = await this.follow(calculation, 'KLL', 'slab', oneWaySlab);
    return origin && WRONG_CLASS.slab(source(origin, 'KLL'));
  }

  /** With the strictest class that L0 comes from, if that is stricter than the one that the call is told. */
  private async named(calculation: Calculation, member: Member): Promise<Named | undefined> {
    if (typeof member.L0 !== 'number' || !(await this.follow(calculation, 'L0', 'exception', anyException)))
      return undefined;
    const stricter = [...LOAD_CLASSES]
      .filter((loadClass) => strictness(loadClass, member) > strictness(classOfLoad(member), member))
      .sort((a, b) => strictness(b, member) - strictness(a, member));
    for (const use of stricter) {
      const origin = await this.follow(calculation, 'L0', use, ofClass(use));
      if (origin) return { member: { ...member, use }, message: WRONG_CLASS.dropped(source(origin, 'L0'), use) };
    }
    return undefined;
  }

  /** A name dropped in one row may lower the force only in a row further down. */
  private rerun(calculation: Calculation, given: Member, named: Named | undefined): Text | undefined {
    const { call, position } = calculation;
    const rerun = this.reruns.get(call) ?? startRerun(call, given);
    this.reruns.set(call, rerun);
    const label = argumentValue<string>(calculation, 'member') ?? '';
    const storey = argumentValue<string>(calculation, 'storey') ?? rerun.unnamedStorey;
    const forces = rerun.building.add(position.row + 1, label, { ...(named?.member ?? given), storey });
    if (named) rerun.messages.set(label, named.message);
    const isHigher = isFailure(forces) || exceeds(forcesRow(forces), (column) => call.at(position.row, column));
    return isHigher ? rerun.messages.get(label) : undefined;
  }

  /** `sought` names the seek, so that each has one lineage. */
  private async follow(from: Calculation, argument: string, sought: string, seek: Seek): Promise<Origin | undefined> {
    const lineage = this.lineages.get(sought) ?? new Lineage(this.snapshot, seek, this.pace);
    this.lineages.set(sought, lineage);
    const link = argumentLink(from, argument);
    return link && (await lineage.of(link, from.cell)).origin;
  }
}

function startRerun(call: LlrCall, { basis }: Member): Rerun {
  const storeys = asGrid((call.inputs as Arguments)[call.fn.parameters.indexOf(STOREY)]);
  const unnamedStorey = storeys.some((cells) => !cells.every(isBlank)) ? UNNAMED_STOREY : undefined;
  return { building: new BuildingTakedown(basis), unnamedStorey, messages: new Map() };
}
