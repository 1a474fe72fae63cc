import { contains } from '../../spreadsheet/address';
import { asTyped, copier, shapeOf } from '../../spreadsheet/formula/rewrite';
import type { FormulaCell } from '../../spreadsheet/formula/snapshot';
import { attempt } from '../../spreadsheet/formula/unresolved';
import type { CellAddress } from '../../spreadsheet/port';
import { type Axis, areasOf, moved } from './surroundings';
import { type Evaluation, type Snapshot, evaluateFormula } from '../tracing/evaluate';

// Runs of formulas, down a column or along a row.

/** Text in quotes, and a number that is no part of a relative address. */
const FIGURES = /"[^"]*"|(?<![[\d-]|[A-QS-Z])[\d.]+/g;
const STEPS = /[A-Z][\w.]*\(|[-+*/^]/g;

const bare = (formula: string): string => formula.replace(/\s/g, '').toUpperCase();
const shape = ({ formula, cell }: FormulaCell): string => shapeOf(bare(formula), cell);

export const isCopy = (a: FormulaCell, b: FormulaCell | undefined): boolean =>
  b !== undefined && a !== b && shape(a) === shape(b);
/** What copies share even when each has figures of its own, or its own block's fixed cells. */
export const formOf = (formula: FormulaCell): string => shape(formula).replace(FIGURES, '#');
/** What they share wherever their references lead. */
export const patternOf = (formula: FormulaCell): string =>
  formOf(formula).replace(/R(\[-?\d+\]|#)C(\[-?\d+\]|[A-Z]+)/g, '@');
export const functionsOf = (formula: FormulaCell | undefined): string =>
  String(formula && bare(asTyped(formula.formula)).match(/[\w.]+\(/g));

/** Its functions and operators, in order. */
export const stepsOf = ({ formula }: FormulaCell): string => String(bare(formula).replace(FIGURES, '').match(STEPS));

/** The formulas of the run that begins with one, if any does. Typed numbers do not end a run. */
export function runFrom(first: FormulaCell, axis: Axis, snapshot: Snapshot): FormulaCell[] {
  const next = ({ cell }: FormulaCell, side: number): FormulaCell | undefined => {
    let at = moved(cell, axis, side);
    while (!snapshot.fillerOf(at) && typeof snapshot.valueAt(at) === 'number') at = moved(at, axis, side);
    const filler = snapshot.fillerOf(at);
    return filler?.cell.row === at.row && filler.cell.column === at.column ? filler : undefined;
  };
  const run: FormulaCell[] = [];
  if (!next(first, -1)) for (let each: FormulaCell | undefined = first; each; each = next(each, 1)) run.push(each);
  return run;
}

/** What a formula would give if it were copied to a cell. */
export function copyAt({ formula, cell: from }: FormulaCell, cell: CellAddress, snapshot: Snapshot): Evaluation {
  return evaluateFormula(copier(formula)(cell.row - from.row, cell.column - from.column), { view: snapshot, cell });
}

/** Past the end of a run: whether its formula would find there the same sort of inputs, and give a number. */
export function belongsAt(last: FormulaCell, cell: CellAddress, snapshot: Snapshot): boolean {
  const { value, calls } = copyAt(last, cell, snapshot);
  const own = areasOf(snapshot.evaluate(last).value);
  const inputs = areasOf(value).flatMap((area, index) => {
    const model = own[index] ?? area;
    return model.row === area.row && model.column === area.column ? [] : [[model, area] as const];
  });
  const alike = inputs.every(
    ([model, area]) => functionsOf(snapshot.fillerOf(model)) === functionsOf(snapshot.fillerOf(area)),
  );
  const isFed = inputs.some(([, area]) => snapshot.valueAt(area) !== null);
  const works = attempt(() => [value, ...calls].every((each) => typeof each.at(0, 0) === 'number')) === true;
  return alike && isFed && works && !own.some((area) => contains(area, cell));
}
