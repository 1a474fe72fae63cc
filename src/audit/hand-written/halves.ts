import { FACTOR, REDUCE } from '../../functions/definitions/reduce';
import { NAMESPACE } from '../../functions/worksheet-function';
import { DEFAULT_BASIS } from '../../input/basis';
import { areaOf } from '../../spreadsheet/address';
import { Reference } from '../../spreadsheet/formula/references';
import { Unresolved, attempt } from '../../spreadsheet/formula/unresolved';
import { wholeOf } from '../../spreadsheet/formula/value';
import type { Pace } from '../../spreadsheet/pace';
import type { CellAddress } from '../../spreadsheet/port';
import type { Calculation } from '../calculations';
import type { Reductions } from '../double-relief';
import { Lineage, type Origin } from '../lineage';
import { reduction } from '../reliefs';
import { type Expression, type Site, areaAt, callsOf, isApplied, isCallOf, partsOf } from './expression';
import { type Factor, type Reading, factorsOf, productOf } from './factors';
import type { Reduction, Trails } from './follow';
import { appliedFactor } from './judge';
import { WORDS } from './words';

/** One term of a sum, as what it multiplies. */
type Term = readonly Factor[];

/** On dead load, with or without the vertical earthquake. */
const DEAD = { least: 1.2, most: 1.45 };
/** On wind or earthquake, in the editions' strength combinations. */
const LATERAL = [0.7, 0.8, 1, 1.4, 1.6];
const MOST_TERMS = 16;
const SUMS_DEEP = 3;

const originAt = (cell: CellAddress): Origin => ({ cell, fn: '', surmised: false });
const says = (term: Term, words: RegExp): boolean => term.some(({ label }) => label.says(words));
const isDead = (term: Term): boolean =>
  term.some(({ value, power }) => power === 1 && value >= DEAD.least && value <= DEAD.most);
const isSum = (expression: Expression): boolean => isApplied(expression, '+', '-', 'SUM', 'SUMPRODUCT');

function isLateral(term: Term): boolean {
  const coefficient = Math.abs(productOf(term.filter(({ isTyped }) => isTyped)));
  return says(term, WORDS.lateral) || (LATERAL.includes(coefficient) && !says(term, WORDS.otherLoad));
}

/** Knows which loads are reduced, and finds one that takes a typed 0.5 in a sum shaped as 1.2D + 0.5L + E. */
export class Halves implements Reductions {
  readonly lineage: Lineage;
  private readonly sums = new Map<Expression, Expression[]>();

  constructor(
    private readonly reading: Reading,
    private readonly trails: Trails,
    pace: Pace,
  ) {
    const { sites } = reading.calculator;
    this.lineage = new Lineage(sites.snapshot, reduction, pace, (cell) => {
      const site = sites.at(cell);
      const found = site && this.lowering(site, site.root);
      return found && { ...originAt(cell), factor: appliedFactor(found, reading.calculator) };
    });
  }

  /** What a formula gives the half to, where it is a combination with wind or earthquake. */
  suspects(site: Site): Factor[] {
    const sums = this.sums.get(site.root) ?? partsOf(site.root).filter(isSum);
    this.sums.set(site.root, sums);
    if (sums.length === 0 || this.trails.at(site) || this.reading.sums.runsDown(site)) return [];
    return sums.flatMap((sum) => {
      const terms = this.termsOf(site, sum, 0);
      const dead = terms.length > 2 && terms.length <= MOST_TERMS && terms.find(isDead);
      const others = terms.filter((term) => term !== dead);
      const isCombined = (term: Term): boolean => others.some((other) => other !== term && isLateral(other));
      return dead ? others.filter(isCombined).flatMap((term) => this.halvedIn(term, dead)) : [];
    });
  }

  async firstReduced(suspects: readonly Factor[]): Promise<Origin | undefined> {
    for (const factor of suspects) {
      const origin = factor.power > 0 && (await this.reducedIn(factor));
      if (origin) return origin;
    }
    return undefined;
  }

  typedIn({ call: { fn }, cell }: Calculation, argument: string): Origin | undefined {
    const site = this.reading.calculator.sites.at(cell);
    const calls = site ? callsOf(site.root, fn) : [];
    const at = fn.parameters.findIndex(({ name }) => name === argument);
    const isReduced = calls.some(({ args }) => site && args[at] && this.lowering(site, args[at]));
    // Of several calls in one formula, it is not known which this is.
    return isReduced ? { ...originAt(cell), surmised: calls.length > 1 } : undefined;
  }

  lowers(found: Reduction | undefined): boolean {
    return found?.equation.kind === 'floor' && appliedFactor(found, this.reading.calculator) < 1 - 1e-9;
  }

  /** The reduction that a part of a formula is, or adds to other loads, as `(L0·f + partitions)·AT` does. */
  private lowering(site: Site, part: Expression): Reduction | undefined {
    const found = part === site.root ? this.trails.at(site) : this.trails.of(site, part);
    if (found) return this.lowers(found) ? found : undefined;
    if (!isApplied(part, '+', 'SUM', '*') || !this.reading.calculator.number(site, part)) return undefined;
    return part.args.map((arg) => (arg.kind === 'apply' ? this.lowering(site, arg) : undefined)).find(Boolean);
  }

  private async reducedIn({ site, expression, cell, isTyped, helpers }: Factor): Promise<Origin | undefined> {
    const { calculator } = this.reading;
    const helper = helpers.map((each) => this.trails.at(each)).find((found) => this.lowers(found));
    if (helper) return originAt((helper.settled ?? helper).site);
    if (isTyped) return undefined;
    if (isCallOf(expression, REDUCE, FACTOR))
      return calculator.number(site, { ...expression, name: `${NAMESPACE}.${FACTOR.name}` }) < 1
        ? { ...originAt(site), fn: expression.name.slice(NAMESPACE.length + 1) }
        : undefined;
    const own = this.trails.of(site, expression);
    if (own) return this.lowers(own) ? originAt(cell ?? site) : undefined;
    const value = attempt(() =>
      cell ? new Reference(calculator.sites.snapshot, areaOf(cell)) : calculator.grid(site, expression),
    );
    return value instanceof Unresolved ? undefined : (await this.lineage.of(wholeOf(value), site)).origin;
  }

  /** Half a span halves the dead load too, stands beside a length that the dead load lacks, or is a part of an area. */
  private halvedIn(term: Term, dead: Term): Factor[] {
    // The limit of 0.5 within a reduction is no load factor.
    const isHalf = (factor: Factor): boolean =>
      productOf([factor]) === DEFAULT_BASIS.companion.factor &&
      (factor.isTyped ||
        (factor.power === 1 &&
          !factor.label.role &&
          !this.trails.of(factor.site, factor.expression) &&
          !factor.helpers.some((helper) => this.trails.at(helper))));
    const halves = term.filter(isHalf);
    const isMainLoad = term.some(
      (each) => each.isTyped && each.helpers.length === 0 && each.value > 1 && LATERAL.includes(each.value),
    );
    if (isMainLoad || (says(term, WORDS.length) && !says(dead, WORDS.length))) return [];
    const spared = dead.filter(isHalf).length;
    return term.filter(
      ({ site: own, helpers }) =>
        halves.filter((half) => half.helpers.length === 0 || [own, ...helpers].includes(half.site)).length > spared,
    );
  }

  /** Multiplies out brackets and helper cells, and pairs off a row of load factors with a row of loads. */
  private termsOf(site: Site, expression: Expression, depth: number): Term[] {
    const { reading } = this;
    if (isApplied(expression, '+', '-', 'SUM')) return expression.args.flatMap((arg) => this.termsOf(site, arg, depth));
    if (isApplied(expression, 'SUMPRODUCT')) return this.paired(site, expression.args);
    const factors = factorsOf(reading, site, expression);
    for (const factor of depth < SUMS_DEEP ? factors : []) {
      const helper = factor.cell && reading.calculator.sites.at(factor.cell);
      const [at, sum] = helper ? [helper, helper.root] : [factor.site, factor.expression];
      // A helper cell is opened only where it is a whole term, for it may be a load that has a label of its own.
      if (
        !isSum(sum) ||
        factor.power !== 1 ||
        (helper && (factors.length > 1 || reading.sums.runsDown(helper))) ||
        this.trails.of(at, sum)
      )
        continue;
      const others = factors.filter((other) => other !== factor);
      return this.termsOf(at, sum, depth + 1).map((term) => [...others, ...term]);
    }
    return [factors];
  }

  private paired(site: Site, args: readonly Expression[]): Term[] {
    const areas = args.flatMap((arg) => (arg.kind === 'range' ? areaAt(arg, site) : []));
    const count = areas.length === args.length && areas[0] ? areas[0].rows * areas[0].columns : 0;
    return Array.from({ length: count <= MOST_TERMS ? count : 0 }, (_, index) =>
      areas.flatMap(({ sheet, row, column, columns }) => {
        const area = areaOf({ sheet, row: row + Math.floor(index / columns), column: column + (index % columns) });
        return factorsOf(this.reading, site, { kind: 'cell', area, moves: [false, false] });
      }),
    ).filter((term) => productOf(term) !== 0);
  }
}
