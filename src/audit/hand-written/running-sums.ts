import type { LiveLoad, LoadClass } from '../../engine';
import type { CellAddress } from '../../spreadsheet/port';
import { CHOOSING, type Calculator } from './calculator';
import { type Cells, type Expression, type Operand, type Site, addressOf, areaAt, keyOf, partsOf } from './expression';
import { SiteMemo } from './sites';

/** An input, and the cell that it was read from. One that was worked out has none. */
export interface Stated<T> {
  readonly value: T;
  readonly cell?: CellAddress;
}

export type Use = NonNullable<LiveLoad['use']>;

/** What the rows of one class have added to a running sum. */
export interface Carried {
  readonly amount: number;
  readonly floors: number;
  /** Of the last of them. */
  readonly L0?: Stated<number>;
  readonly use?: Stated<Use>;
}

export type Tally = ReadonlyMap<LoadClass, Carried>;

/** What a row holds, and how many floors it stands for if it adds this much. */
export type RowReader = (row: CellAddress, added: number) => Omit<Carried, 'amount'> & { loadClass: LoadClass };

export function totalOf(tally: Tally): number {
  let total = 0;
  tally.forEach(({ amount }) => (total += amount));
  return total;
}

const SUMS = ['SUM', 'SUMIF', 'SUMIFS', 'SUMPRODUCT', 'SUBTOTAL'];
const ADDING = ['+', '*', 'SUM', 'N', ...CHOOSING];

const isCell = (part: Expression): part is Cells => part.kind === 'cell';
const inOwnRow = (site: Site, expression: Expression): Cells[] =>
  partsOf(expression)
    .filter(isCell)
    .filter((part) => addressOf(part, site).row === site.row && part.area.sheet === site.sheet);

/** The other cells of its own column that a sum takes: in any branch or, given a calculator, in the one that is taken. */
function addedFrom(
  site: Site,
  expression: Expression | undefined,
  calculator?: Calculator,
  isInSum = false,
  found: CellAddress[] = [],
): CellAddress[] {
  if (expression?.kind === 'cell') {
    const { area, moves } = expression;
    if (isInSum && moves[0] && area.column === site.column && area.sheet === site.sheet)
      found.push(addressOf(expression, site));
  } else if (expression?.kind === 'apply' && ADDING.includes(expression.name)) {
    const { name, args } = expression;
    const count = found.length;
    for (const arg of calculator && CHOOSING.includes(name) ? [calculator.taken(site, expression)] : args)
      addedFrom(site, arg, calculator, isInSum || name === '+' || name === 'SUM', found);
    if (name === '*' && found.length > count && calculator?.number(site, expression) === 0) found.length = count;
  }
  return found;
}

/** The far end of a range that a sum runs over as far as its own row: the 2 of `SUM(C$2:C9)`. */
function startOf({ site, expression }: Operand): number | undefined {
  for (const part of expression.kind === 'apply' && expression.hasRange && SUMS.includes(expression.name)
    ? partsOf(expression)
    : []) {
    const area = part.kind === 'range' && areaAt(part, site);
    if (!area || area.columns > 1 || area.sheet !== site.sheet) continue;
    if (area.row + area.rows - 1 === site.row && part.moves[1]) return area.row;
    if (area.row === site.row && part.moves[0]) return area.row + area.rows - 1;
  }
  return undefined;
}

/** The sums of a takedown, as `D8+C9` or `SUM(C$2:C9)`: which classes they hold, and from how many floors. */
export class RunningSums {
  /** The formulas that add their own row to another, and the cells that they start from. */
  private readonly recurring = new Set<Expression>();
  private readonly starts = new Set<string>();
  private readonly tallies = new Map<Expression | undefined, SiteMemo<Tally | undefined>>();

  constructor(private readonly calculator: Calculator) {
    const { firsts, all } = calculator.sites;
    for (const site of firsts)
      if (addedFrom(site, site.root).length > 0 && inOwnRow(site, site.root).length > 0) this.recurring.add(site.root);
    for (const site of all)
      for (const cell of this.recurring.has(site.root) ? addedFrom(site, site.root) : [])
        if (calculator.sites.at(cell)?.root !== site.root) this.starts.add(keyOf(cell));
  }

  runsDown(site: Site): boolean {
    return (
      this.recurring.has(site.root) || this.isStart(site) || startOf({ site, expression: site.root }) !== undefined
    );
  }

  /** Undefined for anything but a running sum. */
  tally({ site, expression }: Operand, read: RowReader): Tally | undefined {
    if (isCell(expression)) return this.ofCell(addressOf(expression, site), read);
    return startOf({ site, expression }) === undefined ? undefined : this.memo(expression, read).get(site);
  }

  private isStart(cell: CellAddress): boolean {
    return this.starts.size > 0 && this.starts.has(keyOf(cell));
  }

  private ofCell(cell: CellAddress, read: RowReader): Tally | undefined {
    const site = this.calculator.sites.at(cell);
    if (site) return this.runsDown(site) ? this.memo(undefined, read).get(site) : undefined;
    return this.isStart(cell) ? added([], Number(this.calculator.cell(cell)) || 0, cell, read) : undefined;
  }

  /** `part` is the sum within each formula, where it is not the whole of it. */
  private memo(part: Expression | undefined, read: RowReader): SiteMemo<Tally | undefined> {
    const memo: SiteMemo<Tally | undefined> =
      this.tallies.get(part) ??
      new SiteMemo(
        (site) => {
          const expression = part ?? site.root;
          const before = this.before({ site, expression })?.map((cell) => {
            const above = this.calculator.sites.at(cell);
            if (!above) return this.ofCell(cell, read);
            return !part || above.root === site.root ? memo.get(above) : undefined;
          });
          const tallies = before?.filter((tally) => tally !== undefined) ?? [];
          return tallies.length !== before?.length
            ? undefined
            : added(tallies, this.calculator.number(site, expression), site, read);
        },
        part ? 0 : this.calculator.sites.all.length,
      );
    this.tallies.set(part, memo);
    return memo;
  }

  /** The cells that hold the sum before this row is added. */
  private before({ site, expression }: Operand): CellAddress[] | undefined {
    const { calculator } = this;
    const start = startOf({ site, expression });
    if (start === undefined) return this.recurring.has(expression) ? addedFrom(site, expression, calculator) : [];
    // SUMIF's own-row cells say which rows are this member's.
    const keys = inOwnRow(site, expression).map((part) => addressOf(part, site));
    const { snapshot } = calculator.sites;
    const step = Math.sign(start - site.row);
    for (let row = site.row + step; step !== 0 && row !== start + step; row += step) {
      const cell = { sheet: site.sheet, row, column: site.column };
      if (
        keys.every((key) => snapshot.valueAt({ ...cell, column: key.column }) === snapshot.valueAt(key)) &&
        snapshot.valueAt(cell) !== '' &&
        calculator.sites.at(cell)
      )
        return [cell];
    }
    // Rows with no formula of their own are in the sum, and nothing is known of them.
    return step === 0 || keys.length > 0 ? [] : undefined;
  }
}

function added(before: readonly Tally[], total: number, row: CellAddress, read: RowReader): Tally {
  const tally = new Map<LoadClass, Carried>();
  const add = (loadClass: LoadClass, more: Omit<Carried, 'amount'>, amount: number): void => {
    const known = tally.get(loadClass);
    tally.set(loadClass, {
      amount: amount + (known?.amount ?? 0),
      floors: more.floors + (known?.floors ?? 0),
      L0: more.L0,
      use: more.use,
    });
  };
  for (const each of before) each.forEach((carried, loadClass) => add(loadClass, carried, carried.amount));
  const amount = total - totalOf(tally);
  const own = amount > 1e-9 * total && read(row, amount);
  if (own) add(own.loadClass, own, amount);
  return tally;
}
