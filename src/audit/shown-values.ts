import { type Text, formatNumber } from '../i18n/text';
import { type Cell, isErrorCell } from '../spreadsheet/cells';
import { SUBTOTALS } from '../spreadsheet/formula/builtins/aggregates';
import type { FormulaCell } from '../spreadsheet/formula/snapshot';
import { Unresolved, attempt } from '../spreadsheet/formula/unresolved';
import { type Link, type Value, isSingle } from '../spreadsheet/formula/value';
import { calculated } from '../spreadsheet/formula/view';
import type { CellAddress } from '../spreadsheet/port';
import { type Calculation, type Shown, linkTo } from './calculations';
import type { FindingKind } from './finding-kinds';
import { faultUnder, isLoss, isSpare, standInUnder } from './hidden-errors';
import type { Report } from './result';
import { AUDIT } from './text';
import { type Evaluation, type Snapshot, evaluateFormula } from './tracing/evaluate';
import { freshAt, positionShown } from './tracing/filled';

function spelt(cell: Cell, other: Cell = null): string {
  if (isErrorCell(cell)) return cell.code;
  if (typeof cell !== 'number') return typeof cell === 'boolean' ? String(cell).toUpperCase() : `"${cell ?? ''}"`;
  const looksTheSame = typeof other === 'number' && formatNumber(other) === formatNumber(cell);
  return looksTheSame ? String(cell) : formatNumber(cell);
}

function judge(shown: Cell, fresh: Cell | Unresolved, link: Link): [FindingKind, Text] | undefined {
  if (fresh instanceof Unresolved) return isErrorCell(shown) ? ['error', AUDIT.showsError(shown.code)] : undefined;
  if (isErrorCell(shown))
    return isErrorCell(fresh)
      ? ['error', AUDIT.showsError(shown.code, faultUnder(link))]
      : ['error', AUDIT.needlessError(shown.code, spelt(fresh), !isSingle(link.value))];
  return [
    'stale',
    AUDIT.stale(spelt(shown, fresh), spelt(fresh, shown), isErrorCell(fresh) ? faultUnder(link) : undefined),
  ];
}

/** Compares the cells that one formula fills with what it gives now. */
export class ShownValues {
  /** Set once a cell could not be compared. */
  unresolved: Unresolved | undefined;
  private readonly byRow: boolean;
  private onOtherHost: Value | undefined;
  private lastHiding: CellAddress | undefined;
  private lastRowReported = -1;

  constructor(
    private readonly formula: FormulaCell,
    private readonly evaluation: Evaluation,
    private readonly snapshot: Snapshot,
    private readonly report: Report,
  ) {
    this.byRow = evaluation.calls.some(({ fn }) => fn.fills !== 'cell');
  }

  compare({ cell, position }: Shown): void {
    const { formula, evaluation, snapshot } = this;
    const shown = attempt(() => calculated(snapshot.valueAt(cell), snapshot.valueAt(formula.cell) === null, cell));
    const fresh = attempt(() => freshAt(evaluation.value, position, snapshot.reach.rows));
    if (fresh instanceof Unresolved) this.unresolved ??= fresh;
    if (shown instanceof Unresolved) this.unresolved ??= shown;
    // The cells of a member's row go wrong together, and are one finding.
    if (shown instanceof Unresolved || (this.byRow && cell.row === this.lastRowReported)) return;
    if (!isErrorCell(shown) && !(fresh instanceof Unresolved) && this.accountsFor({ cell, position }, fresh)) return;
    const finding = judge(shown, fresh, linkTo(evaluation.value, position));
    if (!finding) return;
    this.lastRowReported = cell.row;
    this.report(cell, ...finding);
  }

  /** For a calculation that fails: whether its cell shows something else. */
  checkHiding(calculation: Calculation, fault: Text): void {
    const { formula, evaluation, snapshot } = this;
    const { cell } = calculation;
    const shown = snapshot.valueAt(cell);
    if (cell === this.lastHiding || isErrorCell(shown) || isSpare(calculation, snapshot)) return;
    this.lastHiding = cell;
    const standIn = standInUnder(linkTo(evaluation.value, positionShown(evaluation.value, cell, formula.spill, shown)));
    if (standIn === undefined) return;
    this.report(cell, isLoss(standIn, calculation) ? 'hidden-error' : 'note', AUDIT.hiddenError(spelt(standIn), fault));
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

  /** Whether a cell is not to be called stale: it shows the result, or may do so on the host that calculated it. */
  private accountsFor({ cell, position }: Shown, fresh: Cell): boolean {
    const { formula, snapshot } = this;
    if (snapshot.shows(cell, fresh)) return true;
    if (SUBTOTALS.test(formula.formula)) return Boolean((this.unresolved ??= new Unresolved(AUDIT.hiddenRows)));
    const value = (this.onOtherHost ??= evaluateFormula(formula.formula, {
      view: snapshot,
      cell: formula.cell,
      otherHost: true,
    }).value);
    return attempt(() => snapshot.shows(cell, freshAt(value, position, snapshot.reach.rows))) === true;
  }
}
