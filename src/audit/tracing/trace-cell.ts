import type { Basis } from '../../input/basis';
import { areaOf } from '../../spreadsheet/address';
import type { Arguments, Cell, Position } from '../../spreadsheet/cells';
import { sameCell } from '../../spreadsheet/formula/coercion';
import { LazyView } from '../../spreadsheet/formula/lazy-view';
import { asTyped } from '../../spreadsheet/formula/rewrite';
import { Unresolved, attempt } from '../../spreadsheet/formula/unresolved';
import { type Link, type Part, cellPart, fitted, isSingle, walk } from '../../spreadsheet/formula/value';
import { type WorkbookView, calculated, readOutline } from '../../spreadsheet/formula/view';
import type { CellAddress, WorkbookReader } from '../../spreadsheet/port';
import { auditWorkbook } from '../audit-workbook';
import type { AuditResult } from '../result';
import { identify } from './caught';
import type { CellTrace, TracedCall, Verdict } from './cell-trace';
import { type Evaluation, evaluateFormula } from './evaluate';
import { freshAt, positionShown } from './filled';
import { countLlrCalls } from './find-calls';
import { inputsOf } from './inputs';
import { LlrCall } from './llr-call';

export type { CellTrace, TracedCall, TracedInput, Verdict } from './cell-trace';

/** The calls that a part of a value draws on, each followed by those in its arguments. */
function callsUnder(start: Link, depth: number, done: Set<LlrCall>): TracedCall[] {
  const used = new Map<LlrCall, Part[]>();
  walk(start, ({ value, part, steers }) => {
    if (!(value instanceof LlrCall)) return true;
    const parts = used.get(value) ?? [];
    // Of all the cells that MAX looks at, the one to trace is the one that it takes.
    if (!steers || parts.length === 0) parts.push(value.unresolved ? part : fitted(part, value));
    used.set(value, parts);
    return false;
  });
  return [...used].flatMap(([call, parts]) => {
    const [first] = parts;
    if (!first || done.has(call)) return [];
    done.add(call);
    const position = { row: first.row, column: first.column };
    const cell = cellPart(first.row, first.column);
    const count = parts.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
    const traced: TracedCall = {
      fn: call.fn,
      text: asTyped(call.text),
      depth,
      position,
      cellsUsed: count > 1 && !call.unresolved && !isSingle(call) ? count : undefined,
      inputs: inputsOf(call, cell),
      caught: Boolean(call.caught),
      trace: call.unresolved ? undefined : call.trace(position),
    };
    return [traced, ...call.links(cell).flatMap((link) => callsUnder(link, depth + 1, done))];
  });
}

function verdictOn(
  { value }: Evaluation,
  position: Position,
  shown: () => Cell,
  view: WorkbookView,
  format?: string,
): Verdict {
  const verdict = attempt((): Verdict => {
    const fresh = freshAt(value, position, view.reach.rows);
    return sameCell(shown(), fresh, format) ? { kind: 'matches' } : { kind: 'differs', fresh };
  });
  return verdict instanceof Unresolved ? { kind: 'unknown', why: verdict.why } : verdict;
}

export interface TraceOptions {
  /** Lets the host recalculate the cell, to catch arguments that cannot be worked out. That can empty Undo. */
  readonly recalculate?: boolean;
  /** Lets a large workbook be read whole, as it must be to judge a hand-written formula. */
  readonly readAll?: boolean;
  /** To judge a hand-written formula by. */
  readonly basis?: Basis;
  /** Of the workbook as it stands, which then need not be read again. */
  readonly audit?: AuditResult;
}

/** So many cells are read in a moment, even from a live host. */
const CELLS_READ_UNASKED = 20_000;

/** A hand-written formula's limits may stand in any later cell, so it is explained by an audit of the whole. */
async function byHand(
  workbook: WorkbookReader,
  trace: CellTrace,
  view: WorkbookView,
  options: TraceOptions,
): Promise<CellTrace> {
  const cells = view.outline.sheets.reduce((sum, { used }) => sum + (used ? used.rows * used.columns : 0), 0);
  if (!options.audit && !options.readAll && cells > CELLS_READ_UNASKED) return { ...trace, offers: 'readAll' };
  const audit = options.audit ?? (await auditWorkbook(workbook, { basis: options.basis }));
  return { ...trace, ...audit.explain(trace.cell) };
}

/** Why a cell holds its value. For an LLR formula it reads only the cells that are needed. It writes none. */
export async function traceCell(
  workbook: WorkbookReader,
  cell: CellAddress,
  options: TraceOptions = {},
): Promise<CellTrace> {
  const numberFormats = await workbook.roundsAsShown?.();
  const [own, found] = await Promise.all([workbook.read(areaOf(cell), { numberFormats }), workbook.spillAt(cell)]);
  const spill = found && !isSingle(found) ? found : undefined;
  const anchor = spill ? { sheet: spill.sheet, row: spill.row, column: spill.column } : cell;
  let shown = own.values[0]?.[0] ?? null;
  const formula = own.formulas[0]?.[0] ?? (spill && (await workbook.read(areaOf(anchor))).formulas[0]?.[0]);
  if (!formula) return { cell, shown, calls: [], verdict: { kind: 'noCall' }, ...options.audit?.explain(cell) };

  const view = new LazyView(workbook, await readOutline(workbook));
  const supplied = new Map<string, Arguments>();
  const attemptTrace = (): { evaluation: Evaluation; open: boolean; trace: CellTrace } => {
    const evaluation = evaluateFormula(formula, { view, cell: anchor }, supplied);
    const open = evaluation.calls.filter((call) => call.unresolved).length > 0;
    const about = { cell, shown, formula: asTyped(formula), spill };
    if (evaluation.calls.length === 0 && countLlrCalls(formula) === 0)
      return { evaluation, open, trace: { ...about, calls: [], verdict: { kind: 'noCall' } } };
    const position = positionShown(evaluation.value, cell, found, shown);
    const calls = callsUnder({ value: evaluation.value, part: cellPart(position.row, position.column) }, 0, new Set());
    const verdict = verdictOn(
      evaluation,
      position,
      () => calculated(shown, Boolean(own.formulas[0]?.[0]), cell),
      view,
      own.numberFormats?.[0]?.[0],
    );
    return { evaluation, open, trace: { ...about, calls, verdict } };
  };

  let result = await view.settle(attemptTrace);
  if (result.trace.verdict.kind === 'noCall') return byHand(workbook, result.trace, view, options);
  if (!result.open) return result.trace;
  if (!options.recalculate) return { ...result.trace, offers: 'recalculate' };
  const caught = await workbook.catchCalls(anchor);
  // Catching recalculates the cell, even where it catches nothing.
  shown = (await workbook.read(areaOf(cell))).values[0]?.[0] ?? null;
  result = await view.settle(attemptTrace);
  for (let match; caught && (match = identify(result.evaluation.calls, caught));) {
    supplied.set(...match);
    result = await view.settle(attemptTrace);
  }
  return result.trace;
}
