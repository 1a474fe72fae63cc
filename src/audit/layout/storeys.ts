import { TAKEDOWN } from '../../functions/definitions/takedown';
import type { Trace } from '../../functions/worksheet-function';
import { contains, fullAddress } from '../../spreadsheet/address';
import type { Cell } from '../../spreadsheet/cells';
import { attempt } from '../../spreadsheet/formula/unresolved';
import { type Link, isSingle, wholeOf } from '../../spreadsheet/formula/value';
import type { CellAddress } from '../../spreadsheet/port';
import { type Calculation, argumentCell, argumentLink, argumentsWith, isHigher } from '../calculations';
import type { Report } from '../result';
import { type Surroundings, areasUnder, crossing, homeOf, moved } from './surroundings';
import { LAYOUT } from './text';

// Loads that are added from the bottom up, where the call is never told the storeys that stand beside it.

const doubtsOrder = (trace: Trace | undefined): boolean =>
  trace?.entries.some((entry) => 'id' in entry && entry.id === 'storeysRise') ?? false;

/** In range as kgf/m² or psf, and only heavy as kN/m². */
const ANY_LOAD = 50;

const passesOn = ({ steers }: Link): boolean => !steers;

/** Runs a takedown again with its storeys. `rows` are all its calculations. */
export function checkTakedown(rows: readonly Calculation[], around: Surroundings, report: Report): void {
  const [first] = rows;
  if (!first || first.call.unresolved || first.call.rows < 2 || argumentCell(first, 'storey') !== null) return;
  const { call, position } = first;
  const { axis, inputs } = homeOf(first);
  const top = around.headed('storey', inputs.at(-1) ?? first.cell, axis);
  if (!top || inputs.some((input) => input[crossing(axis)] === top[crossing(axis)])) return;
  const storeys = Array.from({ length: call.rows }, (_, row) =>
    around.snapshot.valueAt(moved(top, axis, row - position.row)),
  );
  const args = argumentsWith(call, 'storey', new Map(storeys.entries()));
  const [forces, trace] = [TAKEDOWN.evaluate(args), TAKEDOWN.tracer(args)];
  const wrong = rows.find((row) => isHigher(forces[row.position.row], row) || doubtsOrder(trace(row.position)));
  if (wrong) report(wrong.cell, 'storey-order', LAYOUT.storeysNotPassed(fullAddress(top)));
}

/** On which side of a call lies the row whose area its running total takes in, itself or through a helper cell. */
function summedSide(AT: Link, cell: CellAddress, { snapshot }: Surroundings): number | undefined {
  const areas = areasUnder(AT, passesOn).flatMap((area) => {
    const helper = isSingle(area) && area.row === cell.row ? snapshot.fillerOf(area) : undefined;
    return helper && !helper.spill ? [area, ...areasUnder(wholeOf(snapshot.evaluate(helper).value), passesOn)] : area;
  });
  const takesIn = (column: number, side: number): boolean =>
    areas.some((area) => contains(area, { ...cell, row: cell.row + side, column }));
  const columns = [...new Set(areas.map(({ column }) => column))];
  const sides = [-1, 1].filter((side) => columns.some((column) => takesIn(column, 0) && takesIn(column, side)));
  return sides.length === 1 ? sides[0] : undefined;
}

/** A takedown made of single calls, whose area is a running total. */
export function checkRunningArea(calculation: Calculation, around: Surroundings, report: Report): void {
  const { cell } = calculation;
  const AT = argumentLink(calculation, 'AT');
  const storey = AT && around.headed('storey', cell, 'row');
  const side = storey && summedSide(AT, cell, around);
  if (!side) return;
  const storeys: Cell[][] = [moved(storey, 'row', side), storey].map((each) => [around.snapshot.valueAt(each)]);
  const given: Record<string, Cell[][]> = { L0: [[ANY_LOAD]], KLL: [[4]], AT: [[1], [1]], storey: storeys };
  const basis = attempt(() => argumentCell(calculation, 'basis'));
  if (typeof basis === 'string') given.basis = [[basis]];
  const args = TAKEDOWN.parameters.map(({ name }) => given[name]);
  const [[before] = [], [own] = []] = TAKEDOWN.evaluate(args);
  if (Number(before) > Number(own) || doubtsOrder(TAKEDOWN.tracer(args)({ row: 1, column: 0 })))
    report(cell, 'storey-order', LAYOUT.summedUpwards(String(storeys[0]), String(storeys[1])));
}
