import { COMPANION } from '../functions/definitions/companion';
import { COMPARE } from '../functions/definitions/compare';
import { RPF } from '../functions/definitions/service-life';
import type { Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import { fullAddress } from '../spreadsheet/address';
import type { FormulaCell } from '../spreadsheet/formula/snapshot';
import { attempt } from '../spreadsheet/formula/unresolved';
import { type Link, cellPart, isSingle } from '../spreadsheet/formula/value';
import type { Pace } from '../spreadsheet/pace';
import type { CellAddress } from '../spreadsheet/port';
import { type Calculation, argumentLink, argumentValue, cellsFilledBy, linkTo } from './calculations';
import type { FindingKind } from './finding-kinds';
import { FOUND, Lineage, type Origin, kindOf } from './lineage';
import { memberAt } from './members';
import { factorsByCell, fractionIn, productsUnder, rangesOf, standsFor } from './products';
import {
  conditionalHalf,
  halvingRule,
  lifeFactor,
  scalesByLife,
  reducesFloorLoad,
  reducesRoofLoad,
  roofReduction,
} from './reliefs';
import type { Report } from './result';
import { AUDIT, RELIEF } from './text';
import type { Snapshot } from './tracing/evaluate';
import type { Verdict, WrongClass } from './wrong-class';

/** The ways back to a reduction, by hand or by call. */
export interface Reductions {
  readonly lineage: Lineage;
  /** For an equation that is written out in a call's own argument. */
  typedIn(calculation: Calculation, argument: string): Origin | undefined;
}

/** An argument that must not be a reduced load, and what it means if it is. */
type Demand = readonly [argument: string, kind: FindingKind, consequence: Text];

function demandsOf(calculation: Calculation): Demand[] {
  const { call, position } = calculation;
  if (call.fn === COMPARE) return ['L', 'L0'].map((argument) => [argument, 'double-relief', RELIEF.inCompare] as const);
  const halving = halvingRule(calculation);
  if (halving) return halving.withReduction ? [] : [['L', 'double-relief', RELIEF.halved(halving)]];
  if (call.fn !== COMPANION) return reducesFloorLoad(call, position) ? [['L0', 'double-relief', RELIEF.twice]] : [];

  const rule = argumentValue<Basis>(calculation, 'basis')?.companion;
  if (!rule) return [];
  if (!rule.withReduction && argumentValue(calculation, 'reduced') === false)
    return [['L0', 'double-relief', RELIEF.toldUnreduced(rule)]];
  const allowsHalf = attempt(() => call.at(position.row, position.column)) === rule.factor;
  return allowsHalf ? [['L0', 'note', RELIEF.judgedByReduced]] : [];
}

/** The arguments that `life` scales. */
const SCALED_BY_LIFE = ['L', 'Lr', 'S', 'W', 'E', 'v'];

export const told = (
  subject: string,
  origin: Origin,
  consequence: Text,
  kind: FindingKind = 'double-relief',
): Verdict => [
  kindOf(origin, kind),
  RELIEF.found(subject, origin.fn, fullAddress(origin.cell), origin.surmised, consequence),
];

const scaledTwice = (subject: string, origin: Origin, again: string): Verdict => [
  kindOf(origin, 'double-relief'),
  RELIEF.lifeTwice(subject, origin.fn, fullAddress(origin.cell), again),
];

/** Finds live loads that are relieved twice. */
export class DoubleRelief {
  /** Whether any call reduces a load. Without that, no product can hold two reliefs. */
  hasRelief = false;
  private hasLifeFactor = false;
  /** Whether any COMPANION gave a 0.5 that a reduced load must not meet. */
  private hasConditionalHalf = false;
  private readonly reductions: Lineage;
  private readonly roofReductions: Lineage;
  private readonly halves: Lineage;
  private readonly lives: Lineage;

  constructor(
    private readonly snapshot: Snapshot,
    pace: Pace,
    private readonly classes: WrongClass,
    private readonly report: Report,
    private readonly byHand: Reductions,
  ) {
    this.reductions = byHand.lineage;
    this.roofReductions = new Lineage(snapshot, roofReduction, pace);
    this.halves = new Lineage(snapshot, conditionalHalf, pace);
    this.lives = new Lineage(snapshot, lifeFactor, pace);
  }

  /** Gives the name of the argument that is a reduced load and should not be. */
  async checkArguments(calculation: Calculation): Promise<string | undefined> {
    const { call, position, cell } = calculation;
    this.hasConditionalHalf ||= conditionalHalf(call, cellPart(position.row, position.column)) === FOUND;
    this.hasLifeFactor ||= call.fn === RPF;
    this.hasRelief ||=
      this.hasLifeFactor || this.hasConditionalHalf || Boolean(call.unresolved) || reducesFloorLoad(call, position);
    for (const argument of scalesByLife(calculation) ? SCALED_BY_LIFE : []) {
      const link = argumentValue(calculation, argument) !== 0 && argumentLink(calculation, argument);
      const { origin } = link ? await this.lives.of(link, cell) : {};
      if (origin) this.report(cell, ...scaledTwice(argument, origin, 'life'));
    }
    if (await this.reducesRoofAgain(calculation)) return 'L0';
    for (const [argument, kind, consequence] of demandsOf(calculation)) {
      const link = argumentLink(calculation, argument);
      const { origin = this.byHand.typedIn(calculation, argument), lost } = link
        ? await this.reductions.of(link, cell)
        : {};
      if (origin) {
        this.report(cell, ...told(argument, origin, consequence, kind));
        return argument;
      }
      if (lost && argument === 'L') this.report(cell, 'note', AUDIT.lostTrail(fullAddress(lost.cell), lost.why));
    }
    return undefined;
  }

  /** For a combination written out by hand, such as `=1.2*B2 + E2*F2`, and for a reduction applied by hand. */
  async checkProducts(formula: FormulaCell): Promise<void> {
    if (!/\*|PRODUCT/i.test(formula.formula)) return;
    const { value } = this.snapshot.evaluate(formula);
    for (const { cell, position } of cellsFilledBy(formula, value, this.snapshot))
      for (const product of productsUnder(linkTo(value, position))) {
        if (!isSingle(product.part) && !(await this.holdTwoReliefs(rangesOf(product), cell))) continue;
        for (const factors of factorsByCell(product)) {
          const found = (await this.reducedAgain(factors, cell)) ?? (await this.meeting(factors, cell));
          if (found) this.report(cell, ...found);
        }
      }
  }

  private async holdTwoReliefs(ranges: readonly Link[], cell: CellAddress): Promise<boolean> {
    let count = 0;
    for (const range of ranges) {
      let holdsOne = await this.classes.holdsException(range, cell);
      for (const lineage of [this.reductions, this.halves, this.lives])
        holdsOne ||= (await lineage.of(range, cell)).origin !== undefined;
      if (holdsOne) count++;
    }
    return count > 1;
  }

  private async reducesRoofAgain(calculation: Calculation): Promise<boolean> {
    const { call, position, cell } = calculation;
    const link = call.fn !== COMPANION && argumentLink(calculation, 'L0');
    if (!link || !reducesRoofLoad(memberAt(call, position))) return false;
    const { origin } = await this.roofReductions.of(link, cell);
    if (origin) this.report(cell, ...told('L0', origin, RELIEF.twice));
    return origin !== undefined;
  }

  /**
   * A design multiplies many amounts that all rest on a reduced load, such as a steel area and its lever arm. So one of
   * the two must be the reduction factor itself.
   */
  private async reducedAgain(factors: readonly Link[], cell: CellAddress): Promise<Verdict | undefined> {
    for (const first of factors) {
      const amount = fractionIn(first);
      const others = factors.filter((factor) => factor !== first);
      for (const lineage of this.hasLifeFactor ? [this.reductions, this.lives] : [this.reductions]) {
        const again = amount && (await lineage.of(first, cell)).origin;
        if (!again || !standsFor(amount, again.factor ?? NaN)) continue;
        const origin = await firstOrigin(lineage, others, cell, again);
        const at = fullAddress(again.cell);
        if (origin && lineage === this.lives) return scaledTwice(fullAddress(cell), origin, `RPF (${at})`);
        if (origin) return told('L', origin, RELIEF.factoredAgain(again.fn, at));
        await this.classes.checkFactor(again, others, cell);
      }
    }
    return undefined;
  }

  private async meeting(factors: readonly Link[], cell: CellAddress): Promise<Verdict | undefined> {
    for (const first of this.hasConditionalHalf ? factors : []) {
      const { origin: half } = await this.halves.of(first, cell);
      const others = factors.filter((factor) => factor !== first);
      const origin = half && (await firstOrigin(this.reductions, others, cell, half));
      if (origin) return told('L', origin, RELIEF.multiplied(fullAddress(half.cell)));
    }
    return undefined;
  }
}

/** It is a guess if the origin that it meets is one. */
async function firstOrigin(
  lineage: Lineage,
  links: readonly Link[],
  cell: CellAddress,
  met: Origin,
): Promise<Origin | undefined> {
  for (const link of links) {
    const { origin } = await lineage.of(link, cell);
    if (origin) return { ...origin, surmised: origin.surmised || met.surmised };
  }
  return undefined;
}
