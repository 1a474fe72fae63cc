import { FACTOR, REDUCE } from '../functions/definitions/reduce';
import { TAKEDOWN } from '../functions/definitions/takedown';
import type { Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import type { FormulaCell } from '../spreadsheet/formula/snapshot';
import { attempt } from '../spreadsheet/formula/unresolved';
import { cellPart, isSingle } from '../spreadsheet/formula/value';
import type { Pace } from '../spreadsheet/pace';
import type { CellAddress, WorkbookReader } from '../spreadsheet/port';
import { Calculations, argumentValue, calculationsOf, cellsFilledBy } from './calculations';
import { DoubleRelief, type Reductions } from './double-relief';
import { llrFormulas } from './llr-formulas';
import { MixedBasis } from './mixed-basis';
import { Notes } from './notes';
import { OddFormulas } from './layout/odd-formulas';
import { Overtyped } from './layout/overtyped';
import type { CheckedCalculation, Report } from './result';
import { ShortRanges } from './layout/short-ranges';
import { ShownValues } from './shown-values';
import { checkRunningArea, checkTakedown } from './layout/storeys';
import { Surroundings } from './layout/surroundings';
import type { Snapshot } from './tracing/evaluate';
import { countLlrCalls } from './tracing/find-calls';
import { inputsOf } from './tracing/inputs';
import { WrongClass } from './wrong-class';

interface Unchecked {
  readonly cell: CellAddress;
  readonly calls: number;
  readonly why: Text;
}

export interface CheckedCalls {
  /** How many calls were recalculated. */
  readonly checked: number;
  readonly unchecked: readonly Unchecked[];
  readonly bases: readonly Basis[];
  calculations(): Iterable<CheckedCalculation>;
}

/** How far along the check is at the end of each stretch. */
const DONE = { calls: 0.75, others: 0.95 } as const;

function* checkedCalculations(formulas: readonly FormulaCell[], snapshot: Snapshot): Generator<CheckedCalculation> {
  for (const formula of formulas)
    for (const { call, position, cell } of calculationsOf(formula, snapshot)) {
      const trace = call.unresolved ? undefined : call.trace(position);
      if (trace) yield { cell, fn: call.fn, inputs: inputsOf(call, cellPart(position.row, position.column)), trace };
    }
}

/** Recalculates every LLR call, and reports what is wrong in it or round it. */
export class CallCheck {
  private readonly around: Surroundings;
  private readonly oddFormulas: OddFormulas;
  private readonly shortRanges: ShortRanges;
  private readonly reliefs: DoubleRelief;
  private readonly classes: WrongClass;
  private readonly overtyped: Overtyped;
  private readonly bases: MixedBasis;
  private readonly checkedFormulas: FormulaCell[] = [];
  private readonly unchecked: Unchecked[] = [];
  private checked = 0;

  constructor(
    private readonly reader: WorkbookReader,
    private readonly snapshot: Snapshot,
    private readonly pace: Pace,
    private readonly report: Report,
    reductions: Reductions,
  ) {
    this.around = new Surroundings(snapshot);
    this.classes = new WrongClass(this.around, pace, report);
    this.reliefs = new DoubleRelief(snapshot, pace, this.classes, report, reductions);
    this.oddFormulas = new OddFormulas(this.around, report);
    this.shortRanges = new ShortRanges(this.around, report);
    this.overtyped = new Overtyped(snapshot, report);
    this.bases = new MixedBasis(snapshot);
  }

  /** It takes the audit from the fraction `from` as far as `until`. */
  async run(from: number, until: number): Promise<CheckedCalls> {
    const { snapshot, pace, reliefs, checkedFormulas, unchecked } = this;
    const after = (share: number): number => from + (until - from) * share;
    await pace.each('checking', after(DONE.calls), llrFormulas(snapshot), (formula) => this.check(formula));
    const all = this.checked + unchecked.length > 0 ? snapshot.formulas : [];
    await pace.each('checking', after(DONE.others), all, (formula) => {
      this.oddFormulas.checkFrom(formula);
      this.shortRanges.addTotals(formula);
      return reliefs.hasRelief ? reliefs.checkProducts(formula) : undefined;
    });
    this.shortRanges.finish();
    const bases = await this.bases.finish(pace, until, this.report);
    return {
      checked: this.checked,
      unchecked,
      bases,
      calculations: () => checkedCalculations(checkedFormulas, snapshot),
    };
  }

  private async check(formula: FormulaCell): Promise<void> {
    const { snapshot, pace, report } = this;
    const evaluation = snapshot.evaluate(formula);
    const count = Math.max(evaluation.calls.length, countLlrCalls(formula.formula));
    if (count === 0) return;
    // A spill whose second cell looks empty was not asked about when the workbook was read.
    if (!formula.spill && attempt(() => isSingle(evaluation.value)) === false)
      await snapshot.findSpill(formula, this.reader);

    const shownValues = new ShownValues(formula, evaluation, snapshot, report);
    const calculations = new Calculations(evaluation);
    for (const shown of cellsFilledBy(formula, evaluation.value, snapshot)) {
      if (pace.isDue) await pace.rest();
      shownValues.compare(shown);
      calculations.add(shown);
    }
    shownValues.checkExtent();

    const notes = new Notes(report);
    const list = calculations.list();
    for (const calculation of list) {
      if (pace.isDue) await pace.rest();
      const { call, position } = calculation;
      const trace = call.unresolved ? undefined : call.trace(position);
      if (trace?.fault) shownValues.checkHiding(calculation, trace.fault);
      if (trace?.fault || trace?.entries.length === 0) continue;
      const reduced = await this.reliefs.checkArguments(calculation);
      await this.classes.check(calculation);
      this.oddFormulas.checkInputs(calculation);
      if (call.fn === REDUCE || call.fn === FACTOR) checkRunningArea(calculation, this.around, report);
      if (trace) notes.add(calculation, trace, reduced === 'L0');
      const basis = trace?.basis ?? argumentValue<Basis>(calculation, 'basis');
      if (basis) this.bases.add(formula, evaluation.calls.indexOf(call), calculation, basis);
    }
    notes.finish();
    this.classes.finishFormula();
    for (const takedown of evaluation.calls.filter(({ fn }) => fn === TAKEDOWN))
      checkTakedown(
        list.filter(({ call }) => call === takedown),
        this.around,
        report,
      );
    this.shortRanges.addCalls(formula, evaluation);
    this.overtyped.checkAround(formula);

    const { unresolved } = shownValues;
    if (unresolved) this.unchecked.push({ cell: formula.cell, calls: count, why: unresolved.why });
    else {
      this.checked += count;
      this.checkedFormulas.push(formula);
    }
  }
}
