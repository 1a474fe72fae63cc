import { formatNumber } from '../../i18n/text';
import { parseNumber } from '../../input/numbers';
import { contains, localAddress } from '../../spreadsheet/address';
import { numberIn, sameCell } from '../../spreadsheet/formula/coercion';
import type { FormulaCell } from '../../spreadsheet/formula/snapshot';
import type { CellAddress } from '../../spreadsheet/port';
import type { Report } from '../result';
import { belongsAt, copyAt, functionsOf, isCopy } from './runs';
import { AXES, type Axis, areasOf, isTotalsRow, moved } from './surroundings';
import { LAYOUT } from './text';
import type { Snapshot } from '../tracing/evaluate';

const SIDES = [1, -1];

/** Finds numbers typed over the formulas of a run, down a column or along a row. */
export class Overtyped {
  constructor(
    private readonly snapshot: Snapshot,
    private readonly report: Report,
  ) {}

  /** Looks at the typed numbers that touch an LLR formula. */
  checkAround(formula: FormulaCell): void {
    for (const axis of AXES) for (const side of SIDES) this.checkSide(formula, axis, side);
  }

  private checkSide(formula: FormulaCell, axis: Axis, side: number): void {
    const { snapshot } = this;
    const typed: CellAddress[] = [];
    for (let next = moved(formula.cell, axis, side); this.typedAt(next) !== undefined; next = moved(next, axis, side))
      typed.push(next);
    if (typed.length === 0) return;

    const between = this.isGap(formula, typed, axis, side);
    const atEnd = isCopy(formula, snapshot.fillerOf(moved(formula.cell, axis, -side)));
    for (const cell of between || atEnd ? typed : []) {
      if (this.isTotal(cell, formula, axis) || this.isInInputColumn(cell, formula)) continue;
      if (!between && !(belongsAt(formula, cell, snapshot) && copyAt(formula, cell, snapshot).calls.length > 0)) break;
      const number = formatNumber(this.typedAt(cell) ?? 0);
      this.report(cell, 'overtyped', LAYOUT.overtyped(number, localAddress(formula.cell)));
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
  private isGap(before: FormulaCell, typed: readonly CellAddress[], axis: Axis, side: number): boolean {
    const after = this.snapshot.fillerOf(moved(before.cell, axis, side * (typed.length + 1)));
    if (!after || functionsOf(after) !== functionsOf(before)) return false;
    const further = [moved(before.cell, axis, -side), moved(after.cell, axis, side)].map((cell) =>
      this.snapshot.fillerOf(cell),
    );
    const copies = isCopy(before, after);
    if (copies && further.some((formula) => isCopy(before, formula))) return true;
    // On a form, inputs and results take turns.
    const inputs = [before, after].flatMap((formula) => areasOf(this.snapshot.evaluate(formula).value));
    if (typed.some((cell) => inputs.some((area) => contains(area, cell)))) return false;
    return copies || (axis === 'row' && further.some((formula) => functionsOf(formula) === functionsOf(before)));
  }

  /** By its row's label, or by being the sum of the run. */
  private isTotal(cell: CellAddress, last: FormulaCell, axis: Axis): boolean {
    const { snapshot } = this;
    if (isTotalsRow(cell, snapshot) && !isTotalsRow(last.cell, snapshot)) return true;
    return SIDES.some((side) => {
      let [sum, count] = [0, 0];
      for (let next = moved(cell, axis, side); snapshot.fillerOf(next); next = moved(next, axis, side))
        [sum, count] = [sum + Number(snapshot.valueAt(next)), count + 1];
      return count > 1 && sameCell(this.typedAt(cell) ?? null, sum);
    });
  }

  /** Along a row: whether the next row up or down also has a typed number at this place among its formulas. */
  private isInInputColumn(cell: CellAddress, formula: FormulaCell): boolean {
    const repeats = (side: number): boolean =>
      this.typedAt(moved(cell, 'row', side)) !== undefined &&
      this.snapshot.fillerOf(moved(formula.cell, 'row', side)) !== undefined;
    return cell.row === formula.cell.row && SIDES.some(repeats);
  }
}
