import { formatNumber } from '../i18n/text';
import { parseNumber } from '../input/numbers';
import { folded } from '../input/spelling';
import { contains, localAddress } from '../spreadsheet/address';
import { numberIn, sameCell } from '../spreadsheet/formula/coercion';
import { Reference } from '../spreadsheet/formula/references';
import { asTyped, copier } from '../spreadsheet/formula/rewrite';
import type { FormulaCell } from '../spreadsheet/formula/snapshot';
import { attempt } from '../spreadsheet/formula/unresolved';
import { type Value, walk, wholeOf } from '../spreadsheet/formula/value';
import type { Area, CellAddress } from '../spreadsheet/port';
import type { Report } from './result';
import { AUDIT } from './text';
import { type Snapshot, evaluateFormula } from './tracing/evaluate';

type Direction = readonly [rows: number, columns: number];

const DIRECTIONS: readonly Direction[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];
const TOTALS =
  /^((grand |sub-? ?)?totals?|sum|max(imum)?|min(imum)?|average|mean|جمع|مجموع|حداکثر|حداقل|بیشینه|کمینه|میانگین)($|[\s:.(])|\stotal:?$/;

const moved = (cell: CellAddress, [rows, columns]: Direction, steps = 1): CellAddress => ({
  sheet: cell.sheet,
  row: cell.row + rows * steps,
  column: cell.column + columns * steps,
});

const copiedTo = ({ cell, formula }: FormulaCell, to: CellAddress): string =>
  copier(asTyped(formula))(to.row - cell.row, to.column - cell.column);
const bare = (formula: string): string => formula.replace(/\s/g, '').toUpperCase();
const isCopy = (a: FormulaCell, b: FormulaCell | undefined): boolean =>
  b !== undefined && a !== b && bare(copiedTo(a, b.cell)) === bare(asTyped(b.formula));
const functionsOf = (formula: FormulaCell | undefined): string =>
  String(formula && bare(asTyped(formula.formula)).match(/[\w.]+\(/g));

function areasUnder(value: Value): Area[] {
  const areas: Area[] = [];
  walk(wholeOf(value), (link) => {
    if (link.value instanceof Reference) areas.push(link.value.area);
    return true;
  });
  return areas;
}

/** Finds numbers typed over the formulas of a run, down a column or along a row. */
export class Overtyped {
  constructor(
    private readonly snapshot: Snapshot,
    private readonly report: Report,
  ) {}

  /** Looks at the typed numbers that touch an LLR formula. */
  checkAround(formula: FormulaCell): void {
    for (const direction of DIRECTIONS) {
      const typed: CellAddress[] = [];
      let next = moved(formula.cell, direction);
      for (; this.typedAt(next) !== undefined; next = moved(next, direction)) typed.push(next);
      if (typed.length === 0) continue;

      const between = this.isGap(formula, typed, direction);
      const atEnd = isCopy(formula, this.snapshot.fillerOf(moved(formula.cell, direction, -1)));
      for (const cell of between || atEnd ? typed : []) {
        if (this.isTotal(cell, formula, direction) || this.isInInputColumn(cell, formula)) continue;
        if (!between && !this.belongsAt(formula, cell)) break;
        this.report(
          cell,
          'overtyped',
          AUDIT.overtyped(formatNumber(this.typedAt(cell) ?? 0), localAddress(formula.cell)),
        );
      }
    }
  }

  /** A number, also where it was typed as text or as `=1.2`. */
  private typedAt(cell: CellAddress): number | undefined {
    const filler = this.snapshot.fillerOf(cell);
    if (filler) return numberIn(filler.formula.slice(1));
    const value = this.snapshot.valueAt(cell);
    const number = typeof value === 'string' ? parseNumber(value) : value;
    return typeof number === 'number' ? number : undefined;
  }

  /** Whether the run goes on after the typed cells. */
  private isGap(before: FormulaCell, typed: readonly CellAddress[], direction: Direction): boolean {
    const after = this.snapshot.fillerOf(moved(before.cell, direction, typed.length + 1));
    if (!after || functionsOf(after) !== functionsOf(before)) return false;
    const further = [moved(before.cell, direction, -1), moved(after.cell, direction)].map((cell) =>
      this.snapshot.fillerOf(cell),
    );
    const copies = isCopy(before, after);
    if (copies && further.some((formula) => isCopy(before, formula))) return true;
    // On a form, inputs and results take turns.
    const inputs = [before, after].flatMap((formula) => areasUnder(this.snapshot.evaluate(formula).value));
    if (typed.some((cell) => inputs.some((area) => contains(area, cell)))) return false;
    return copies || (direction[0] !== 0 && further.some((formula) => functionsOf(formula) === functionsOf(before)));
  }

  /** Past the end of a run: whether its formula would find there the same sort of inputs, and give a number. */
  private belongsAt(last: FormulaCell, cell: CellAddress): boolean {
    const { snapshot } = this;
    const { value, calls } = evaluateFormula(copiedTo(last, cell), { view: snapshot, cell });
    const own = areasUnder(snapshot.evaluate(last).value);
    const inputs = areasUnder(value).flatMap((area, index) => {
      const model = own[index] ?? area;
      return model.row === area.row && model.column === area.column ? [] : [[model, area] as const];
    });
    const alike = inputs.every(([model, area]) => {
      const formula = snapshot.fillerOf(model);
      return functionsOf(formula) === functionsOf(snapshot.fillerOf(area));
    });
    const isFed = inputs.some(([, area]) => snapshot.valueAt(area) !== null);
    const works = attempt(() => [value, ...calls].every((each) => typeof each.at(0, 0) === 'number')) === true;
    return alike && isFed && works && calls.length > 0 && !own.some((area) => contains(area, cell));
  }

  /** By its row's label, or by being the sum of the run. */
  private isTotal(cell: CellAddress, last: FormulaCell, direction: Direction): boolean {
    const { snapshot } = this;
    const isLabel = (value: unknown): boolean => typeof value === 'string' && TOTALS.test(folded(value));
    if (direction[0] !== 0 && snapshot.rowAt(cell).some(isLabel) && !snapshot.rowAt(last.cell).some(isLabel))
      return true;
    return [direction, [-direction[0], -direction[1]] as const].some((side) => {
      let [sum, count] = [0, 0];
      for (let next = moved(cell, side); snapshot.fillerOf(next); next = moved(next, side))
        [sum, count] = [sum + Number(snapshot.valueAt(next)), count + 1];
      return count > 1 && sameCell(this.typedAt(cell) ?? null, sum);
    });
  }

  /** Along a row: whether the next row up or down also has a typed number at this place among its formulas. */
  private isInInputColumn(cell: CellAddress, formula: FormulaCell): boolean {
    const repeats = (side: Direction): boolean =>
      this.typedAt(moved(cell, side)) !== undefined && this.snapshot.fillerOf(moved(formula.cell, side)) !== undefined;
    return cell.row === formula.cell.row && DIRECTIONS.some((side) => side[0] !== 0 && repeats(side));
  }
}
