import { KLL_MAX, type LiveLoad, type LoadClass, type Member, ONE_WAY_SLAB } from '../../engine';
import { classOf } from '../../engine/load-class';
import type { Basis } from '../../input/basis';
import { Problem } from '../../input/problem';
import type { CellAddress } from '../../spreadsheet/port';
import type { Bases } from './bases';
import { type Equation, SLOPE_LINES, foldedKLL, isArea } from './equations';
import type { Site } from './expression';
import { type Factor, type Reading, isAbout } from './factors';
import type { Reduction } from './follow';
import type { RowReader } from './running-sums';
import { type Stated, Statements } from './stated';
import { WORDS } from './words';

/** One class of load that a reduction is applied to. Only a takedown has several. */
export interface Load {
  /** Of the whole, from 0 to 1. */
  readonly share: number;
  readonly L0?: Stated<number>;
  readonly KLL: Stated<number | Member>;
  readonly AT: Stated<number>;
  readonly floors?: Stated<number>;
  readonly use?: Stated<NonNullable<LiveLoad['use']>>;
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
  /** A blank use means general, as in a schedule. Any other that is not known is an assumption. */
  readonly hasBlankUse: boolean;
  /** Whether the sheet has a place for them. */
  readonly hasFloors: boolean;
}

/** From ft² to m², and from ft to m. An area is judged in the units that it is stated in. */
const CONVERSIONS = [0.3048 ** 2, 0.3048].flatMap((each) => [each, 1 / each]);

const valueOf = (KLL: number | Member): number => (typeof KLL === 'number' ? KLL : KLL.KLL);
const isInput = ({ label }: Factor): boolean =>
  label.role !== undefined && label.role !== 'id' && label.role !== 'storey';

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
    const { stated } = this;
    const { equation, site } = reduction;
    const cells = equation.measure.filter(({ factor }) => factor.cell && factor.label.role !== 'KLL');
    const area = cells.find(({ factor }) => isArea(factor)) ?? cells.sort((a, b) => b.factor.value - a.factor.value)[0];
    const near = [
      site,
      ...(equation.site === site ? [] : [equation.site]),
      ...(area?.factor.cell ? [area.factor.cell] : []),
    ];

    const multiplier = this.multiplierL0(reduction);
    const L0 = multiplier
      ? this.inOwnRow(multiplier, site)
      : equation.kind === 'floor'
        ? stated.number('L0', near)
        : undefined;
    const labelOf = (cell?: CellAddress): ReturnType<Reading['labels']['of']> | undefined =>
      cell && this.reading.labels.of(cell);
    const basis = this.bases.of({
      equation,
      L0: L0?.value,
      load: labelOf(L0?.cell)?.unit('L0') ?? labelOf(site)?.unit('L0'),
      area: area?.factor.label.unit('AT'),
    });
    if (basis instanceof Problem) return basis;

    const use = stated.use(near) ?? this.useInLabel(multiplier);
    const own = { share: 1, L0, use, ...this.measured(equation, near) };
    const about = {
      basis,
      L0: multiplier,
      area,
      hasBlankUse: !use && stated.isBlank('use', near),
      hasFloors: stated.has('floors', near),
    };
    if (equation.kind === 'roof') return { ...about, loads: [{ ...own, slope: this.slopeOf(reduction, near) }] };
    const span = own.KLL.value === ONE_WAY_SLAB ? stated.number('span', near) : undefined;
    const KLL = own.KLL.value === ONE_WAY_SLAB && !span ? { value: ONE_WAY_SLAB.KLL } : own.KLL;
    return { ...about, loads: this.byClass(reduction, { ...own, KLL, span, floors: stated.floors(near) }, basis) };
  }

  private multiplierL0({ multipliers }: Reduction): Factor | undefined {
    const loads = multipliers.filter(
      ({ power, value, label }) => power === 1 && value > 0 && !label.hasOtherUnit('L0'),
    );
    const [only] = multipliers.length === 1 ? loads : [];
    return (
      loads.find(({ label }) => label.role === 'L0') ??
      loads.find((factor) => !isInput(factor) && (factor.label.unit('L0') ?? factor.label.says(WORDS.live))) ??
      (only?.label.texts.length === 0 && only.expression.kind !== 'apply' ? only : undefined)
    );
  }

  /** A column headed "Parking (kN/m²)" names its use. */
  private useInLabel(L0: Factor | undefined): Load['use'] {
    const value = L0?.label.texts.map((text) => this.stated.useIn(text)).find(Boolean);
    return value && { value };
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
      !(factor.cell && !this.reading.calculator.sites.at(factor.cell) && !factor.label.says(WORDS.element));
    const labelled = inputs.filter(({ factor }) => factor.label.role === 'KLL');
    const used = kind === 'roof' ? [] : labelled.length > 0 ? labelled : inputs.filter(mayBeKLL).slice(0, 1);
    const rest = inputs.filter((input) => !used.includes(input));
    const size = rest.reduce((product, { value, exponent }) => product * value ** exponent, 1);
    const AT = { value: size, cell: rest.length === 1 && rest[0]?.exponent === 1 ? rest[0].cell : undefined };
    if (kind === 'roof') return { KLL: { value: 1 }, AT };

    const folded = foldedKLL(constant) ?? 1;
    const stated = this.stated.member(near);
    const named = typeof stated?.value === 'object' ? stated : undefined;
    const KLL = named ?? labelled[0] ?? stated ?? used[0] ?? { value: folded };
    // An influence area holds KLL already.
    const isInfluence = rest.some(({ factor }) => factor.label.role !== 'AT' && factor.label.says(WORDS.influence));
    const holdsKLL =
      isInfluence || (used.length === 0 && folded === 1 && !rest.some(({ factor }) => factor.label.role === 'AT'));
    return {
      KLL: { value: KLL.value, cell: KLL.cell },
      AT: holdsKLL && valueOf(KLL.value) !== 1 ? { value: size / valueOf(KLL.value) } : AT,
    };
  }

  private slopeOf({ slope: line, multipliers }: Reduction, near: readonly CellAddress[]): Load['slope'] {
    const stated = this.stated.slope(near);
    const [part6 = { fallPerUnit: 1, perPercent: 1, leastFrom: 0 }] = SLOPE_LINES;
    // With R2 typed or looked up, only the steepest slope is sure not to be unfair to it.
    if (!line)
      return multipliers.some(({ label }) => label.says(WORDS.slopeFactor)) ? { value: part6.leastFrom } : stated;
    const { perPercent } = SLOPE_LINES.find(({ fallPerUnit }) => isAbout(line.constant, fallPerUnit)) ?? part6;
    const value =
      line.measure.reduce((product, { factor, exponent }) => product * factor.value ** exponent, 1) / perPercent;
    return stated && (stated.isSure || !(stated.value < value)) ? stated : { value: value || 0 };
  }

  /** In a takedown each class has its own area and floors, as in the engine's. */
  private byClass({ equation, multipliers, site }: Reduction, own: Load, basis: Basis): Load[] {
    const { stated, reading } = this;
    const rowOf = (row: CellAddress): Pick<Load, 'L0' | 'use'> => ({
      L0: stated.number('L0', [row]),
      use: stated.use([row]),
    });
    const classIn = ({ L0, use }: Pick<Load, 'L0' | 'use'>): LoadClass =>
      classOf({ L0: 0, use: use?.value }, L0?.value ?? 0, basis);
    const read: RowReader = (row, added) => {
      const times = Math.round(added / (stated.number('AT', [row])?.value ?? added));
      return { loadClass: classIn(rowOf(row)), floors: Math.max(1, stated.floors([row])?.value ?? times) };
    };
    const areas = equation.measure.map(({ factor }) => reading.sums.tally(factor, read)).find(Boolean);
    if (!areas?.size) return [own];
    const forces = multipliers.map((factor) => reading.sums.tally(factor, read)).find((tally) => tally?.size);
    const totalOf = (tally: typeof areas): number => [...tally.values()].reduce((sum, { amount }) => sum + amount, 0);

    // A bare factor, or one floor's load, is of its own row's class. If the sum has no such rows, it is kept for another.
    const ownClass = classIn(own);
    const isOwn = !forces && (areas.has(ownClass) || multipliers.length > 0);
    const carried = forces ?? (isOwn ? new Map([[ownClass, { amount: 1, floors: 1, row: site }]]) : areas);
    return Array.from(carried, ([loadClass, { amount, floors, row }]) => {
      const area = areas.get(loadClass);
      const part = (area?.amount ?? totalOf(areas)) / totalOf(areas);
      return {
        ...own,
        ...(!isOwn && rowOf(row)),
        share: amount / totalOf(carried),
        AT: part === 1 ? own.AT : { value: own.AT.value * part },
        floors: { value: area?.floors ?? floors },
      };
    });
  }
}
