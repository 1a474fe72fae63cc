import { type Text, formatNumber } from '../i18n/text';
import { type Cell, isErrorCell } from '../spreadsheet/cells';
import { sameCell } from '../spreadsheet/formula/coercion';
import type { FormulaCell } from '../spreadsheet/formula/snapshot';
import { Unresolved, attempt } from '../spreadsheet/formula/unresolved';
import { type Link, fitted, isSingle, walk } from '../spreadsheet/formula/value';
import { calculated } from '../spreadsheet/formula/view';
import { type Shown, linkTo } from './calculations';
import type { FindingKind, Report } from './result';
import { AUDIT } from './text';
import type { Evaluation, Snapshot } from './tracing/evaluate';
import { freshAt } from './tracing/filled';
import { LlrCall } from './tracing/llr-call';

/** The message of the innermost LLR call that fails. Those round it only say that they were given an error. */
function faultUnder(start: Link): Text | undefined {
  let fault: Text | undefined;
  walk(start, ({ value, part }) => {
    if (!(value instanceof LlrCall) || value.unresolved) return true;
    const position = fitted(part, value);
    const fails = isErrorCell(value.at(position.row, position.column));
    if (fails) fault = value.trace(position)?.fault;
    return fails;
  });
  return fault;
}

function spelt(cell: Cell, other: Cell = null): string {
  if (isErrorCell(cell)) return cell.code;
  if (typeof cell !== 'number') return typeof cell === 'boolean' ? String(cell).toUpperCase() : `"${cell ?? ''}"`;
  const looksTheSame = typeof other === 'number' && formatNumber(other) === formatNumber(cell);
  return looksTheSame ? String(cell) : formatNumber(cell);
}

function judge(shown: Cell, fresh: Cell | Unresolved, link: Link, mayHide: boolean): [FindingKind, Text] | undefined {
  if (fresh instanceof Unresolved) return isErrorCell(shown) ? ['error', AUDIT.showsError(shown.code)] : undefined;
  if (isErrorCell(shown))
    return isErrorCell(fresh)
      ? ['error', AUDIT.showsError(shown.code, faultUnder(link))]
      : ['error', AUDIT.needlessError(shown.code, spelt(fresh), !isSingle(link.value))];
  if (!sameCell(shown, fresh))
    return [
      'stale',
      AUDIT.stale(spelt(shown, fresh), spelt(fresh, shown), isErrorCell(fresh) ? faultUnder(link) : undefined),
    ];
  const hidden = mayHide && typeof shown === 'number' ? faultUnder(link) : undefined;
  return hidden && ['note', AUDIT.hiddenError(spelt(shown), hidden)];
}

/** Compares the cells that one formula fills with what it gives now. */
export class ShownValues {
  /** Set once a cell could not be compared. */
  unresolved: Unresolved | undefined;
  private readonly byRow: boolean;
  private readonly mayHideErrors: boolean;
  private lastRowReported = -1;

  constructor(
    private readonly formula: FormulaCell,
    private readonly evaluation: Evaluation,
    private readonly snapshot: Snapshot,
    private readonly report: Report,
  ) {
    this.byRow = evaluation.calls.some(({ fn }) => fn.fills !== 'cell');
    this.mayHideErrors = /IFERROR|IFNA|ISERR|ISNA|ISNUMBER/i.test(formula.formula);
  }

  compare({ cell, position }: Shown): void {
    const { formula, evaluation, snapshot } = this;
    const shown = attempt(() => calculated(snapshot.valueAt(cell), snapshot.valueAt(formula.cell) === null, cell));
    const fresh = attempt(() => freshAt(evaluation.value, position, snapshot.reach.rows));
    if (fresh instanceof Unresolved) this.unresolved ??= fresh;
    if (shown instanceof Unresolved) this.unresolved ??= shown;
    // The cells of a member's row go wrong together, and are one finding.
    if (shown instanceof Unresolved || (this.byRow && cell.row === this.lastRowReported)) return;
    const finding = judge(shown, fresh, linkTo(evaluation.value, position), this.mayHideErrors);
    if (!finding) return;
    this.lastRowReported = cell.row;
    this.report(cell, ...finding);
  }

  /** Sees that no part of the result was left out of the comparison. */
  checkExtent(): void {
    const { formula, snapshot } = this;
    const { cell, spill } = formula;
    const { value } = this.evaluation;
    if (this.unresolved || isSingle(value) || isErrorCell(snapshot.valueAt(cell))) return;
    // An older host cannot say what a formula fills.
    if (!spill && snapshot.hasRoomToSpill(formula, value)) this.unresolved = new Unresolved(AUDIT.unknownExtent);
    // A spill that has not grown with its table leaves members out.
    if (spill && spill.rows > 1)
      for (let row = spill.rows; row < value.rows; row++)
        if (attempt(() => value.at(row, 0)) !== '')
          return this.report(cell, 'stale', AUDIT.tooShort(spill.rows, value.rows));
  }
}
