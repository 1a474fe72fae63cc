import { EDITIONS, KLL_MAX, type LoadClass, type Member, ONE_WAY_SLAB } from '../../engine';
import { ROOF_LINE } from '../../engine/editions/common';
import { classOf } from '../../engine/load-class';
import { PARTITION } from '../../functions/definitions/partition';
import type { Basis } from '../../input/basis';
import { Problem } from '../../input/problem';
import type { CellAddress } from '../../spreadsheet/port';
import type { Bases } from './bases';
import { type Equation, SLOPE_LINES, foldedKLL, isArea } from './equations';
import { type Expression, type Site, addressOf, isApplied, isCallOf, partsOf } from './expression';
import { type Factor, type Reading, factorsOf, isAbout, productOf } from './factors';
import { LOOKING_UP, type Reduction } from './follow';
import { isRecounted } from './recounted';
import { type RowReader, type Stated, type Tally, type Use, totalOf } from './running-sums';
import { Statements } from './stated';
import { WORDS } from './words';

/** One class of load that a reduction is applied to. Only a takedown has several. */
export interface Load {
  /** Of the whole, from 0 to 1. */
  readonly share: number;
  readonly L0?: Stated<number>;
  readonly KLL: Stated<number | Member>;
  readonly AT: Stated<number>;
  readonly floors?: Stated<number>;
  readonly use?: Stated<Use>;
  readonly span?: Stated<number>;
  readonly slope?: Stated<number>;
}

/** What a hand-written reduction was meant to be of. */
export interface Subject {
  readonly basis: Basis;
  readonly loads: readonly Load[];
  /** The multiplier that is L0. */
  readonly L0?: Factor;
  /** The input to change, to try it at other areas. */
  readonly area?: Equation['measure'][number];
  /** Whether the sheet has a place for them, and leaves it empty. */
  readonly hasBlankUse: boolean;
  readonly hasBlankFloors: boolean;
}

/** From ft² to m², and from ft to m. An area is judged in the units that it is stated in. */
const CONVERSIONS = [0.3048 ** 2, 0.3048].flatMap((each) => [each, 1 / each]);

const BARRED = { value: 'nonreducible' } as const;
const SLOPE_IN_PERCENT = EDITIONS['1398'].roof.slope;

/** An R2 that is typed or looked up. */
export const isSlopeFactor = ({ label }: Factor): boolean => label.says(WORDS.slopeFactor);
export const valueOf = (KLL: number | Member): number => (typeof KLL === 'number' ? KLL : KLL.KLL);
const isInfluence = ({ label }: Factor): boolean => label.role !== 'AT' && label.says(WORDS.influence);
const isPartition = ({ label, cell, expression, reading }: Factor): boolean =>
  (!label.isLoose && label.role === 'partition') ||
  isCallOf((cell && reading.calculator.sites.at(cell)?.root) ?? expression, PARTITION);
const isFixedLoad = (factor: Factor): boolean =>
  isPartition(factor) || (!factor.label.isLoose && factor.label.role === 'dead');
const isInput = ({ label }: Factor): boolean =>
  label.role !== undefined && label.role !== 'id' && label.role !== 'storey';

const classIn = ({ L0, use }: Pick<Load, 'L0' | 'use'>, basis: Basis): LoadClass =>
  classOf({ L0: 0, use: use?.value }, L0?.value ?? 0, basis);

/** Reads a member from what its equation takes, set right by what the headings and labels state. */
export class Members {
  private readonly stated: Statements;

  constructor(
    private readonly reading: Reading,
    private readonly bases: Bases,
  ) {
    this.stated = new Statements(reading);
  }

  of(reduction: Reduction): Subject | Problem {
    const { stated, reading } = this;
    const { equation, site } = reduction;
    const cells = equation.measure.filter(({ factor }) => factor.cell && factor.label.role !== 'KLL');
    const area = cells.find(({ factor }) => isArea(factor)) ?? cells.sort((a, b) => b.factor.value - a.factor.value)[0];
    const near = this.placesOf(reduction, area?.factor.cell);

    const multiplier = this.multiplierL0(reduction);
    const isOfRoof = equation.kind === 'roof';
    let L0 = multiplier ? this.inOwnRow(multiplier, site) : isOfRoof ? undefined : stated.number('L0', near);
    const load = reading.labels.of(L0?.cell ?? site).unit('L0');
    const basis = this.bases.of({ equation, L0: L0?.value, load, area: area?.factor.label.unit('AT') });
    if (basis instanceof Problem) return basis;
    L0 = stated.loadByName(near, basis, L0?.value) ?? L0 ?? stated.convertedLoad(near, basis);

    // A column headed "Parking area" is a garage's, whatever the rest of its row is.
    const uses = stated.usesHeading([area?.factor, ...reduction.multipliers]).map((value) => ({ value }));
    const headed = uses.find((use) => classIn({ use }, basis) !== 'general');
    const use = headed ?? stated.use(near) ?? uses[0];
    const floors = stated.floors(near);
    const { KLL, AT } = this.measured(equation, near, floors?.value);
    const span = KLL.value === ONE_WAY_SLAB ? stated.number('span', near) : undefined;
    const own: Load = {
      share: 1,
      L0,
      KLL: KLL.value === ONE_WAY_SLAB && !span ? { value: ONE_WAY_SLAB.KLL } : KLL,
      AT,
      floors,
      use,
      span,
      slope: isOfRoof ? this.slopeOf(reduction, near) : undefined,
    };
    const loads = isOfRoof ? [own] : this.byClass(reduction, own, basis, headed);
    const share = Math.max(0, ...reduction.multipliers.map((factor) => this.fixedShare(factor)));
    return {
      basis,
      loads:
        share > 0
          ? [...loads.map((each) => ({ ...each, share: each.share * (1 - share) })), { ...own, share, use: BARRED }]
          : loads,
      L0: multiplier,
      area,
      hasBlankUse: !use && stated.isBlank('use', near),
      hasBlankFloors: !own.floors && stated.isBlank('floors', near),
    };
  }

  /** How much of a sum such as `L0 + partitions` is no live load of the table's, and so may not be reduced. */
  private fixedShare(factor: Factor): number {
    const { reading, cell, site, expression, value, power } = factor;
    if (power === 1 && isPartition(factor)) return 1;
    const at = cell ? reading.calculator.sites.at(cell) : site;
    const sum = cell ? at?.root : expression;
    if (power !== 1 || !at || !sum || !isApplied(sum, '+', 'SUM')) return 0;
    const terms = sum.args.map((arg) => factorsOf(reading, at, arg));
    return terms.reduce((all, term) => (term.some(isFixedLoad) ? all + productOf(term) / value : all), 0);
  }

  /** The cells whose headings and labels may speak of a member. Where a row has several areas, each has its own floors. */
  private placesOf({ site, equation }: Reduction, area: CellAddress | undefined): CellAddress[] {
    const { labels } = this.reading;
    if (area?.row === site.row && labels.isInTable(area, site)) return [area];
    return [site, equation.site, area ?? site].filter((place, index, all) => all.indexOf(place) === index);
  }

  private multiplierL0({ multipliers, site, expression }: Reduction): Factor | undefined {
    const loads = multipliers.filter(
      ({ power, value, label }) => power === 1 && value > 0 && !label.hasOtherUnit('L0'),
    );
    const named =
      loads.find(({ label }) => label.role === 'L0') ??
      loads.find((factor) => !isInput(factor) && (factor.label.unit('L0') ?? factor.label.says(WORDS.live))) ??
      loads.find((factor) => this.isLookedUpByUse(factor));
    const others = multipliers.filter((factor) => !isArea(factor));
    const only = others.length === 1 ? loads.find((factor) => factor === others[0]) : undefined;
    if (named || !only || isInput(only)) return named;
    // With nothing to name it, it may be a force, unless the result is in units of load.
    const isBare = only.label.texts.length === 0 && only.expression.kind !== 'apply';
    return isBare || (expression === site.root && this.reading.labels.of(site).unit('L0')) ? only : undefined;
  }

  private isLookedUpByUse({ site, expression }: Factor): boolean {
    const isUse = (part: Expression): boolean =>
      part.kind === 'cell' && this.reading.labels.of(addressOf(part, site)).role === 'use';
    return isApplied(expression, ...LOOKING_UP) && partsOf(expression).some(isUse);
  }

  /** A formula that alone reads another row's input, or has it fixed with `$`, is judged by its own row's. */
  private inOwnRow(factor: Factor, site: Site): Stated<number> {
    const { cell, value, label, expression } = factor;
    const { calculator, labels } = this.reading;
    if (!cell || !label.role || cell.row === site.row || !labels.isInTable(site)) return { value, cell };
    const own = labels
      .stating(label.role, site)
      .find(({ sheet, row, column }) => sheet === cell.sheet && row === site.row && column === cell.column);
    const isFilled = [-1, 1].some(
      (step) => calculator.sites.at({ ...factor.site, row: factor.site.row + step })?.root === factor.site.root,
    );
    const held = own && !(isFilled && expression.kind === 'cell' && expression.moves[0]) && calculator.cell(own);
    return typeof held === 'number' ? { value: held, cell: own } : { value, cell };
  }

  private measured(
    { kind, measure, site, constant }: Equation,
    near: readonly CellAddress[],
    floors: number | undefined,
  ): Pick<Load, 'KLL' | 'AT'> {
    const hasUnit = measure.some(({ factor }) => factor.label.unit('AT'));
    const inputs = measure
      .filter(({ factor }) => !(hasUnit && factor.isTyped && CONVERSIONS.some((each) => isAbout(factor.value, each))))
      .map(({ factor, exponent }) => ({ factor, exponent, ...this.inOwnRow(factor, site) }));
    const mayBeKLL = ({ factor, value, exponent }: (typeof inputs)[number]): boolean =>
      inputs.length > 1 &&
      exponent === 1 &&
      Number.isInteger(value) &&
      value <= KLL_MAX &&
      !isInput(factor) &&
      !isArea(factor) &&
      !(value === floors && inputs.some(({ factor }) => isInfluence(factor) && factor.label.says(WORDS.perFloor))) &&
      !(factor.cell && !this.reading.calculator.sites.at(factor.cell) && !factor.label.says(WORDS.element));
    const labelled = inputs.filter(({ factor }) => factor.label.role === 'KLL');
    const used = kind === 'roof' ? [] : labelled.length > 0 ? labelled : inputs.filter(mayBeKLL).slice(0, 1);
    const factors = inputs.map(({ factor }) => factor);
    const rest = inputs.filter((input, at) => !used.includes(input) && !isRecounted(input.factor, at, factors));
    const size = rest.reduce((product, { value, exponent }) => product * value ** exponent, 1);
    const AT = { value: size, cell: rest.length === 1 && rest[0]?.exponent === 1 ? rest[0].cell : undefined };
    if (kind === 'roof') return { KLL: { value: 1 }, AT };

    const folded = foldedKLL(constant) ?? 1;
    const stated = this.stated.member(near);
    const named = typeof stated?.value === 'object' ? stated : undefined;
    const KLL = named ?? labelled[0] ?? stated ?? used[0] ?? { value: folded };
    // An influence area holds KLL already.
    const holdsKLL =
      rest.some(({ factor }) => isInfluence(factor)) ||
      (used.length === 0 && folded === 1 && !rest.some(({ factor }) => factor.label.role === 'AT'));
    return {
      KLL: { value: KLL.value, cell: KLL.cell },
      AT: holdsKLL && valueOf(KLL.value) !== 1 ? { value: size / valueOf(KLL.value) } : AT,
    };
  }

  private slopeOf({ slope: line, multipliers }: Reduction, near: readonly CellAddress[]): Load['slope'] {
    const stated = this.stated.slope(near);
    const R2 = multipliers.find(isSlopeFactor);
    if (!line) return R2 ? { value: (ROOF_LINE.lineStart - R2.value) / SLOPE_IN_PERCENT.fallPerUnit } : stated;
    const { perPercent } =
      SLOPE_LINES.find(({ fallPerUnit }) => isAbout(line.constant, fallPerUnit)) ?? SLOPE_IN_PERCENT;
    const value =
      line.measure.reduce((product, { factor, exponent }) => product * factor.value ** exponent, 1) / perPercent;
    return stated && (stated.isSure || !(stated.value < value)) ? stated : { value: value || 0 };
  }

  /** In a takedown each class has its own area and floors, as in the engine's. */
  private byClass({ equation, multipliers }: Reduction, own: Load, basis: Basis, headed: Load['use']): Load[] {
    const { stated, reading } = this;
    const read: RowReader = (row, added) => {
      const load = { L0: stated.loadByName([row], basis) ?? stated.number('L0', [row]), use: stated.use([row]) };
      const times = stated.floors([row])?.value ?? Math.round(added / (stated.number('AT', [row])?.value ?? added));
      return { loadClass: classIn(load, basis), floors: Math.max(1, times), ...load };
    };
    const areas = equation.measure.map(({ factor }) => reading.sums.tally(factor, read)).find(Boolean);
    if (!areas?.size) return [own];
    const forces = multipliers.map((factor) => reading.sums.tally(factor, read)).find((tally) => tally?.size);

    // A bare factor, or one floor's load, is of its own row's class. If the sum has no such rows, it is kept for another.
    const ownClass = classIn(own, basis);
    const isOwn = !forces && (areas.has(ownClass) || multipliers.length > 0);
    const carried: Tally =
      forces ?? (isOwn ? new Map([[ownClass, { amount: 1, floors: 1, L0: own.L0, use: own.use }]]) : areas);
    return [...carried].map(([loadClass, { amount, floors, L0, use }]): Load => {
      const area = areas.get(loadClass);
      const part = area ? area.amount / totalOf(areas) : 1;
      const AT = part === 1 ? own.AT : { value: own.AT.value * part };
      return {
        share: amount / totalOf(carried),
        L0,
        KLL: own.KLL,
        AT,
        floors: { value: area?.floors ?? floors },
        use: headed ?? use,
      };
    });
  }
}
