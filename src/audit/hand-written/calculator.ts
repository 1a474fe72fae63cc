import { findFunction } from '../../functions';
import { NAMESPACE } from '../../functions/worksheet-function';
import { areaOf, fullAddress } from '../../spreadsheet/address';
import { type Cell, isErrorCell } from '../../spreadsheet/cells';
import { BUILTINS } from '../../spreadsheet/formula/builtins';
import { CHOICES } from '../../spreadsheet/formula/builtins/choices';
import { compare, toBoolean, toNumber } from '../../spreadsheet/formula/coercion';
import { OPERATORS } from '../../spreadsheet/formula/operators';
import { Reference } from '../../spreadsheet/formula/references';
import type { ValueOperator } from '../../spreadsheet/formula/syntax';
import { UNRESOLVED } from '../../spreadsheet/formula/text';
import { Unresolved, attempt } from '../../spreadsheet/formula/unresolved';
import { OMITTED, type Value, constant, fromGrid, isSingle, toGrid } from '../../spreadsheet/formula/value';
import type { CellAddress } from '../../spreadsheet/port';
import { type Application, type Expression, type Site, addressOf, areaAt, isSameCell } from './expression';
import { SiteMemo, type Sites } from './sites';

/** The functions that give one of their arguments, by the others. */
export const CHOOSING = Object.keys(CHOICES);
export const ROUNDING = ['ROUND', 'ROUNDUP', 'ROUNDDOWN', 'TRUNC', 'INT', 'MROUND', 'CEILING', 'FLOOR'].flatMap(
  (name) => (/CEILING|FLOOR/.test(name) ? [name, `${name}.MATH`] : [name]),
);

// The commonest steps, done without the general evaluator's record of where each value comes from. Each takes its
// arguments two at a time.
const ON_NUMBERS = new Map<string, (a: number, b: number) => number | boolean>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['^', (a, b) => a ** b],
  ['MIN', Math.min],
  ['MAX', Math.max],
  ['AND', (a, b) => a !== 0 && b !== 0],
  ['OR', (a, b) => a !== 0 || b !== 0],
]);
export const COMPARISONS = new Map<string, (order: number) => boolean>([
  ['=', (order) => order === 0],
  ['<>', (order) => order !== 0],
  ['<', (order) => order < 0],
  ['>', (order) => order > 0],
  ['<=', (order) => order <= 0],
  ['>=', (order) => order >= 0],
]);

const isPlain = (cell: Cell): boolean => typeof cell === 'number' || typeof cell === 'boolean';

/** A way to try the cells other than as they stand. */
export interface Trial {
  readonly unrounded?: boolean;
  /** One cell takes another value. Rows far from it keep theirs, which spares a long takedown. */
  readonly changed?: { readonly cell: CellAddress; readonly value: number; readonly rest: Calculator };
}

const ROWS_TRIED = 60;

/** Works formulas out afresh, through the cells that they refer to. A cell that it cannot work out is taken as it shows. */
export class Calculator {
  private readonly values: SiteMemo<Cell | Unresolved>;

  constructor(
    readonly sites: Sites,
    private readonly trial: Trial = {},
  ) {
    this.values = new SiteMemo(
      (site) => attempt(() => this.value(site, site.root) ?? 0),
      trial.changed ? 0 : sites.all.length,
    );
  }

  /** It throws `Unresolved` for a formula that has no value either way. */
  cell(cell: CellAddress): Cell {
    const { changed } = this.trial;
    if (changed && isSameCell(cell, changed.cell)) return changed.value;
    if (changed && cell.sheet === changed.cell.sheet && Math.abs(cell.row - changed.cell.row) > ROWS_TRIED)
      return changed.rest.cell(cell);
    const site = this.sites.at(cell);
    const fresh = site && this.values.get(site);
    if (fresh !== undefined && !(fresh instanceof Unresolved)) return fresh;
    const shown = this.sites.snapshot.valueAt(cell);
    if (site && shown === null) throw fresh ?? new Unresolved(UNRESOLVED.noValue(fullAddress(cell)));
    return shown;
  }

  /** NaN where it gives an error or text, or cannot be worked out. */
  number(site: Site, expression: Expression): number {
    if (expression.kind === 'constant' && typeof expression.value === 'number') return expression.value;
    const isWhole = expression === site.root && this.sites.at(site) === site;
    const value = attempt(() => toNumber(isWhole ? this.cell(site) : this.value(site, expression)));
    return typeof value === 'number' ? value : NaN;
  }

  value(site: Site, expression: Expression): Cell {
    if (expression.kind === 'constant') return expression.value;
    if (expression.kind === 'cell') return this.cell(addressOf(expression, site));
    const quick = expression.kind === 'apply' && !expression.hasRange ? this.quickly(site, expression) : undefined;
    if (quick !== undefined) return quick;
    const value = this.grid(site, expression, true);
    if (!isSingle(value)) throw new Unresolved(UNRESOLVED.hostOnly(fullAddress(site)));
    return value.at(0, 0);
  }

  /** The argument that IF, or one of its kind, takes. */
  taken(site: Site, { name, args }: Application): Expression | undefined {
    if (name === 'IF') {
      const truth = args[0] ? this.number(site, args[0]) : NaN;
      return isNaN(truth) ? undefined : args[truth ? 1 : 2];
    }
    let last: Expression | undefined;
    // These ask for each argument only when they need it, so the last one asked for is the result.
    const argument = (index: number): Value => {
      last = args[index];
      return last ? this.grid(site, last) : OMITTED;
    };
    return attempt(() => this.applied(site, name, argument, args.length)) instanceof Unresolved ? undefined : last;
  }

  /** Undefined for what is left to the general evaluator. */
  private quickly(site: Site, expression: Application): Cell | undefined {
    const { name, args } = expression;
    if (!args[0] || !args[1]) return undefined;
    if (name === 'IF') {
      const truth = toBoolean(this.value(site, args[0]));
      const branch = truth ? args[1] : args[2];
      return typeof truth !== 'boolean' || !branch ? truth : (this.value(site, branch) ?? 0);
    }
    const operate = ON_NUMBERS.get(name);
    const holds = operate ? undefined : COMPARISONS.get(name);
    if (!operate && !holds) return undefined;
    const cells = args.map((arg) => this.value(site, arg));
    const a = cells[0] ?? null;
    const b = cells[1] ?? null;
    if (holds) return isErrorCell(a) ? a : isErrorCell(b) ? b : holds(a === b ? 0 : compare(a, b));
    if (operate && cells.every(isPlain)) {
      const result = cells.reduce((sofar, cell) => operate(Number(sofar), Number(cell)));
      if (Number.isFinite(Number(result))) return result;
    }
    const operands = cells.map((cell, index) => this.held(site, args[index], cell));
    return this.applied(site, name, (index) => operands[index] ?? OMITTED, cells.length).at(0, 0);
  }

  /** An expression as the general evaluator has it, which may be many cells. */
  grid(site: Site, expression: Expression, isWhole = false): Value {
    if (expression.kind === 'range') return new Reference(this.sites.snapshot, areaAt(expression, site));
    if (expression.kind !== 'apply' || !(isWhole || expression.hasRange))
      return this.held(site, expression, this.value(site, expression));
    const operands: Value[] = [];
    const { name, args } = expression;
    const argument = (index: number): Value =>
      args[index] ? (operands[index] ??= this.grid(site, args[index])) : OMITTED;
    return this.trial.unrounded && ROUNDING.includes(name)
      ? argument(0)
      : this.applied(site, name, argument, args.length);
  }

  /** Functions treat a cell's text and blanks otherwise than typed ones. */
  private held(site: Site, expression: Expression | undefined, cell: Cell): Value {
    return expression?.kind === 'cell'
      ? { ...constant(cell), area: areaOf(addressOf(expression, site)) }
      : constant(cell);
  }

  private applied(site: Site, name: string, argument: (index: number) => Value, count: number): Value {
    if (name in OPERATORS) return OPERATORS[name as ValueOperator](argument(0), argument(1));
    const llr = name.startsWith(`${NAMESPACE}.`) && findFunction(name);
    if (llr) return fromGrid(llr.evaluate(Array.from({ length: count }, (_, index) => toGrid(argument(index)))));
    const builtin = BUILTINS.get(name);
    const fits = builtin && count >= builtin.least && count <= builtin.most;
    const value = fits && builtin.apply(argument, count, { view: this.sites.snapshot, cell: site });
    if (!value) throw new Unresolved(UNRESOLVED.hostOnly(name || fullAddress(site)));
    return value;
  }
}
