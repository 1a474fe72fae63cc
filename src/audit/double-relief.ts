import { COMPANION } from '../functions/definitions/companion';
import { COMPARE } from '../functions/definitions/compare';
import type { Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import { fullAddress } from '../spreadsheet/address';
import type { FormulaCell } from '../spreadsheet/formula/snapshot';
import { attempt } from '../spreadsheet/formula/unresolved';
import { type Link, cellPart, isSingle } from '../spreadsheet/formula/value';
import type { Pace } from '../spreadsheet/pace';
import { type Calculation, argumentLink, argumentValue, cellsFilledBy, linkTo } from './calculations';
import { FOUND, Lineage, type Origin } from './lineage';
import { memberAt } from './members';
import { factorsByCell, fractionIn, productsUnder, rangesOf, standsFor } from './products';
import { conditionalHalf, halvingRule, reducesFloorLoad, reducesRoofLoad, reduction, roofReduction } from './reliefs';
import type { FindingKind, Report } from './result';
import { AUDIT, RELIEF } from './text';
import type { Snapshot } from './tracing/evaluate';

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

const told = (subject: string, { fn, cell, surmised }: Origin, consequence: Text): Text =>
  RELIEF.found(subject, fn, fullAddress(cell), surmised, consequence);

/** Finds live loads that are relieved twice. */
export class DoubleRelief {
  /** Whether any call reduces a floor load. Without that, no product can hold two reliefs. */
  hasRelief = false;
  /** Whether any COMPANION gave a 0.5 that a reduced load must not meet. */
  private hasConditionalHalf = false;
  private readonly reductions: Lineage;
  private readonly roofReductions: Lineage;
  private readonly halves: Lineage;

  constructor(
    private readonly snapshot: Snapshot,
    pace: Pace,
    private readonly report: Report,
  ) {
    this.reductions = new Lineage(snapshot, reduction, pace);
    this.roofReductions = new Lineage(snapshot, roofReduction, pace);
    this.halves = new Lineage(snapshot, conditionalHalf, pace);
  }

  /** Gives the name of the argument that is a reduced load and should not be. */
  async checkArguments(calculation: Calculation): Promise<string | undefined> {
    const { call, position, cell } = calculation;
    this.hasConditionalHalf ||= conditionalHalf(call, cellPart(position.row, position.column)) === FOUND;
    this.hasRelief ||= Boolean(call.unresolved) || reducesFloorLoad(call, position);
    if (await this.reducesRoofAgain(calculation)) return 'L0';
    for (const [argument, kind, consequence] of demandsOf(calculation)) {
      const link = argumentLink(calculation, argument);
      const { origin, lost } = link ? await this.reductions.of(link, cell) : {};
      if (origin) {
        this.report(cell, kind, told(argument, origin, consequence));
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
          if (found) this.report(cell, 'double-relief', found);
        }
      }
  }

  private async holdTwoReliefs(ranges: readonly Link[], cell: FormulaCell['cell']): Promise<boolean> {
    let count = 0;
    for (const range of ranges)
      if ((await this.reductions.of(range, cell)).origin ?? (await this.halves.of(range, cell)).origin) count++;
    return count > 1;
  }

  private async reducesRoofAgain(calculation: Calculation): Promise<boolean> {
    const { call, position, cell } = calculation;
    const link = call.fn !== COMPANION && argumentLink(calculation, 'L0');
    if (!link || !reducesRoofLoad(memberAt(call, position))) return false;
    const { origin } = await this.roofReductions.of(link, cell);
    if (origin) this.report(cell, 'double-relief', told('L0', origin, RELIEF.twice));
    return origin !== undefined;
  }

  /**
   * A design multiplies many amounts that all rest on a reduced load, such as a steel area and its lever arm. So one of
   * the two must be the reduction factor itself.
   */
  private async reducedAgain(factors: readonly Link[], cell: FormulaCell['cell']): Promise<Text | undefined> {
    for (const first of factors) {
      const amount = fractionIn(first);
      if (!amount) continue;
      const { origin: again } = await this.reductions.of(first, cell);
      if (!again?.factor || !standsFor(amount, again.factor)) continue;
      for (const second of factors.filter((factor) => factor !== first)) {
        const { origin } = await this.reductions.of(second, cell);
        if (origin) return told('L', origin, RELIEF.factoredAgain(again.fn, fullAddress(again.cell)));
      }
    }
    return undefined;
  }

  private async meeting(factors: readonly Link[], cell: FormulaCell['cell']): Promise<Text | undefined> {
    for (const first of this.hasConditionalHalf ? factors : []) {
      const { origin: half } = await this.halves.of(first, cell);
      for (const second of half ? factors.filter((factor) => factor !== first) : []) {
        const { origin } = await this.reductions.of(second, cell);
        if (half && origin)
          return told(
            'L',
            { ...origin, surmised: origin.surmised || half.surmised },
            RELIEF.multiplied(fullAddress(half.cell)),
          );
      }
    }
    return undefined;
  }
}
