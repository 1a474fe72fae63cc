import { contains } from '../../spreadsheet/address';
import { CHOOSING, COMPARISONS, ROUNDING } from './calculator';
import { type Equation, type Written, equationIn, termIn } from './equations';
import {
  type Application,
  type Expression,
  type Operand,
  type Site,
  addressOf,
  areaAt,
  isApplied,
  partsOf,
} from './expression';
import { type Reading, factorsOf, isAbout, isAmount, times } from './factors';
import { SiteMemo } from './sites';

// Follows each equation forward, through limits, choices, rounding and multiplications. All along it is known what the
// value would be with no reduction, so the factor that the sheet really applies can be read off at the end.

export interface Reduction extends Written, Operand {
  /** Of a roof, the line for its slope. */
  readonly slope?: Equation;
  readonly isLimited?: boolean;
  /** The earlier place that decides the factor, where this one only multiplies or copies the load. */
  readonly settled?: Reduction;
}

/** Where a trail ends: with nothing after it, in a sum with other loads, or in a function that may yet limit it. */
export interface End {
  readonly reduction: Reduction;
  readonly fate: 'shown' | 'added' | 'lost';
}

const LIMITING = ['MIN', 'MAX', 'MEDIAN'];
const COPYING = [...ROUNDING, 'ABS', 'VALUE', 'N'];
/** These look at a value, and pass none of it on. */
const TESTING = new Set([
  ...COMPARISONS.keys(),
  ...'& AND OR NOT ISNUMBER ISERROR ISNA ISBLANK ISTEXT TEXT FIXED CONCAT CONCATENATE ROW COLUMN'.split(' '),
]);
export const LOOKING_UP = ['VLOOKUP', 'HLOOKUP', 'XLOOKUP', 'LOOKUP', 'INDEX'];
const GUARDING = ['IFERROR', 'IFNA'];
/** Past L0, an area and one thing more, a load has become a design, whose own limits are not the code's on reduction. */
const MOST_MULTIPLIERS = 3;

export const isLoad = ({ multipliers }: Written): boolean => multipliers.length > 0;
const isBeside = (a: Site, b: Site): boolean => a.sheet === b.sheet && (a.row === b.row || a.column === b.column);

/** Every reduction is made here, in one shape, which keeps ten thousand rows quick. */
function placed(
  from: Written & Partial<Reduction>,
  site: Site,
  expression: Expression,
): { -readonly [Key in keyof Reduction]: Reduction[Key] } {
  const { equation, offset, scale, multipliers, slope, isLimited } = from;
  return { equation, offset, scale, multipliers, slope, isLimited, site, expression, settled: undefined };
}

export class Trails {
  private readonly held: SiteMemo<Reduction | undefined>;
  private readonly passedOn = new Set<Site>();
  private readonly cells: Reduction[] = [];
  private readonly ended: End[] = [];

  constructor(private readonly reading: Reading) {
    this.held = new SiteMemo((site) => this.ofCell(site), reading.calculator.sites.all.length);
  }

  /** What a cell as a whole holds. */
  at(site: Site): Reduction | undefined {
    return this.held.get(site);
  }

  /** The results to judge, once every cell has been asked for. */
  ends(): End[] {
    const lookups = this.reading.calculator.sites.firsts.flatMap((site) =>
      partsOf(site.root)
        .flatMap((part) => (isApplied(part, ...LOOKING_UP) ? part.args : []))
        .flatMap((arg) => (arg.kind === 'range' ? areaAt(arg, site) : [])),
    );
    // A bare factor may yet be limited by whatever looks it up.
    const isLookedUp = (found: Reduction): boolean =>
      !isLoad(found) && !found.isLimited && lookups.some((area) => contains(area, found.site));
    const last = this.cells.filter(({ site }) => !this.passedOn.has(site));
    const ends = [
      ...this.ended,
      ...last.map((reduction): End => ({ reduction, fate: isLookedUp(reduction) ? 'lost' : 'shown' })),
    ];
    return ends.flatMap(({ reduction, fate }) =>
      reduction.equation.kind === 'slope' ? [] : { reduction: reduction.settled ?? reduction, fate },
    );
  }

  private ofCell(site: Site): Reduction | undefined {
    const found = this.of(site, site.root);
    const reduction = found && found.site !== site ? this.copied(found, site, site.root) : found;
    if (reduction) this.cells.push(reduction);
    return reduction;
  }

  /** What a part of a formula holds. */
  of(site: Site, expression: Expression): Reduction | undefined {
    if (expression.kind === 'cell') {
      const source = this.reading.calculator.sites.at(addressOf(expression, site));
      const reduction = source && this.at(source);
      if (reduction) this.passedOn.add(source);
      return reduction;
    }
    if (expression.kind !== 'apply' || TESTING.has(expression.name)) return undefined;
    const { name, args } = expression;
    const isSum = name === '+' || name === '-' || name === 'SUM';
    const sum = isSum ? equationIn(this.reading, site, expression) : undefined;
    if (sum?.equation.kind === 'floor') {
      // A helper cell with the term over the root is no result.
      for (const { factor } of sum.equation.measure) for (const helper of factor.helpers) this.passedOn.add(helper);
      return placed(sum, site, expression);
    }
    const operands = args.map((arg, index) => (name === 'IF' && index === 0 ? undefined : this.of(site, arg)));
    const found = operands.filter((operand) => operand !== undefined);
    const first = found[0];

    if (sum && !first) return placed(sum, site, expression);
    if (isSum) return (first && this.complement(site, expression, operands)) ?? this.end(found, 'added');
    if (name === '*' || name === '/' || name === 'PRODUCT') {
      if (first) return this.product(site, expression, operands);
      const written =
        name === '/' || args.some((arg) => isApplied(arg, '^')) ? termIn(this.reading, site, expression) : undefined;
      return written && placed(written, site, expression);
    }
    if (!first) return undefined;
    if (COPYING.includes(name) && operands[0]) return this.copied(first, site, expression);
    if (CHOOSING.includes(name) || LIMITING.includes(name)) return this.limited(site, expression, operands);
    return this.end(found, 'lost');
  }

  private end(reductions: readonly Reduction[], fate: End['fate']): undefined {
    for (const reduction of reductions) this.ended.push({ reduction, fate });
    return undefined;
  }

  /** A load that is copied, rounded or multiplied is still judged where it was settled. */
  private copied(
    from: Reduction,
    site: Site,
    expression: Expression,
    { offset, scale, multipliers }: Omit<Written, 'equation'> = from,
  ): Reduction {
    const copy = Object.assign(placed(from, site, expression), { offset, scale, multipliers });
    const isWhole = isLoad(from) ? from.multipliers.some(({ label }) => label.role !== 'AT') : multipliers.length === 0;
    if (isWhole) copy.settled = from.settled ?? (from.site === site ? undefined : from);
    return copy;
  }

  private product(
    site: Site,
    expression: Application,
    operands: readonly (Reduction | undefined)[],
  ): Reduction | undefined {
    const { name, args } = expression;
    const found = operands.filter((operand) => operand !== undefined);
    const main = found.find(({ equation }) => equation.kind !== 'slope') ?? found[0];
    // Two reductions multiply as R1 and R2 do, or as a factor that is applied twice.
    const isOneLoad =
      found.filter(isLoad).length < 2 && (found.length < 2 || found.every(({ offset }) => offset === 0));
    if (!main || !isOneLoad || main.multipliers.length > 2 * MOST_MULTIPLIERS || (name === '/' && operands[1]))
      return this.end(found, 'shown');

    let { multipliers } = main;
    let by = 1;
    args.forEach((arg, index) => {
      const other = operands[index];
      const power = index && name === '/' ? -1 : 1;
      if (other === main && index === operands.indexOf(main)) return;
      by *= other?.scale ?? this.reading.calculator.number(site, arg) ** power;
      const factors = other?.multipliers ?? factorsOf(this.reading, site, arg, power);
      multipliers = times(multipliers, factors.filter(isAmount));
    });
    if (by === 0) return this.discarded(site, main);
    const changes = { offset: main.offset * by, scale: main.scale * by, multipliers };
    const product = this.copied(main, site, expression, changes);
    if (found.length < 2) return product;
    const slope = found.find(({ equation }) => equation.kind === 'slope')?.equation;
    return { ...product, slope: main.slope ?? slope, settled: undefined };
  }

  /** `1 − f`, `100 − R` and `L0 − L0 · R` turn a factor into what is taken off, and back. */
  private complement(
    site: Site,
    expression: Application,
    operands: readonly (Reduction | undefined)[],
  ): Reduction | undefined {
    const [whole] = expression.args;
    const [left, part] = operands;
    if (expression.name !== '-' || !whole || left || !part || part.equation.isTermOnly) return undefined;
    const size = this.reading.calculator.number(site, whole);
    if (!isAbout(size, Math.abs(part.scale), 1e-9)) return undefined;
    const turned = this.copied(part, site, expression, {
      offset: part.offset === 0 ? size : 0,
      scale: -part.scale,
      multipliers: part.multipliers,
    });
    return part.offset === 0 ? turned : placed(turned, site, expression);
  }

  private limited(
    site: Site,
    expression: Application,
    operands: readonly (Reduction | undefined)[],
  ): Reduction | undefined {
    const { calculator } = this.reading;
    const found = operands.filter((operand) => operand !== undefined);
    const { name, args } = expression;
    const isLimit = LIMITING.includes(name);
    const value = isLimit && found.length > 1 ? calculator.number(site, expression) : NaN;
    const taken = isLimit
      ? args.find((arg, index) => found.length > 1 && operands[index] && calculator.number(site, arg) === value)
      : calculator.taken(site, expression);
    const main = (taken && operands[args.indexOf(taken)]) ?? found[0];
    if (!main) return undefined;
    // The greatest of several members' loads, or one picked from a list, limits none of them.
    const hasRival = found.some(
      ({ equation }) =>
        equation.site !== main.equation.site &&
        (isLimit ? equation.site.row !== main.equation.site.row || isLoad(main) : !isBeside(equation.site, site)),
    );
    if (hasRival || main.multipliers.length > MOST_MULTIPLIERS) return this.end(found, 'added');
    const isGuard = GUARDING.includes(name);
    const isNothing =
      taken?.kind === 'constant' && (typeof taken.value !== 'number' || (taken.value === 0 && main.offset === 0));
    if (isNothing && !isGuard) return this.discarded(site, main);
    const limited = placed(main, site, expression);
    limited.isLimited ||= !isGuard;
    return limited;
  }

  /** A factor that is not used here is nothing. A load that stands in a cell of its own is still a load. */
  private discarded(site: Site, reduction: Reduction): undefined {
    const own = reduction.site === site ? reduction.settled : reduction;
    return this.end(own && isLoad(own) && own.site !== site ? [own] : [], 'shown');
  }
}
