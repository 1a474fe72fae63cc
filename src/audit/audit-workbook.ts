import type { Language } from '../i18n/text';
import type { Basis } from '../input/basis';
import type { FormulaCell } from '../spreadsheet/formula/snapshot';
import { attempt } from '../spreadsheet/formula/unresolved';
import { cellPart, isSingle } from '../spreadsheet/formula/value';
import { Pace, type PaceOptions } from '../spreadsheet/pace';
import type { WorkbookReader } from '../spreadsheet/port';
import { Calculations, argumentValue, calculationsOf, cellsFilledBy } from './calculations';
import { DoubleRelief } from './double-relief';
import { Findings } from './findings';
import { llrFormulas } from './llr-formulas';
import { MixedBasis } from './mixed-basis';
import { Notes } from './notes';
import { Overtyped } from './overtyped';
import type { AuditResult, CheckedCalculation, UncheckedCell } from './result';
import { ShownValues } from './shown-values';
import { type Snapshot, readSnapshot } from './tracing/evaluate';
import { countLlrCalls } from './tracing/find-calls';
import { inputsOf } from './tracing/inputs';
import { WrongClass } from './wrong-class';

export interface AuditOptions extends PaceOptions {
  /** Of the messages. English unless given. */
  readonly language?: Language;
}

/** How far along the audit is at the end of each stretch. */
const DONE = { reading: 0.25, calls: 0.85, products: 0.95, bases: 1 } as const;

function* checkedCalculations(formulas: readonly FormulaCell[], snapshot: Snapshot): Generator<CheckedCalculation> {
  for (const formula of formulas)
    for (const { call, position, cell } of calculationsOf(formula, snapshot)) {
      const trace = call.unresolved ? undefined : call.trace(position);
      if (trace) yield { cell, fn: call.fn, inputs: inputsOf(call, cellPart(position.row, position.column)), trace };
    }
}

class Audit {
  private readonly findings: Findings;
  private readonly reliefs: DoubleRelief;
  private readonly classes: WrongClass;
  private readonly overtyped: Overtyped;
  private readonly bases: MixedBasis;
  private readonly checkedFormulas: FormulaCell[] = [];
  private readonly uncheckedCells: UncheckedCell[] = [];
  private checked = 0;

  constructor(
    private readonly reader: WorkbookReader,
    private readonly snapshot: Snapshot,
    private readonly pace: Pace,
    private readonly language: Language,
  ) {
    this.findings = new Findings(language);
    this.reliefs = new DoubleRelief(snapshot, pace, this.findings.report);
    this.classes = new WrongClass(snapshot, pace, this.findings.report);
    this.overtyped = new Overtyped(snapshot, this.findings.report);
    this.bases = new MixedBasis(snapshot);
  }

  async run(): Promise<AuditResult> {
    const { snapshot, pace, reliefs, findings, checkedFormulas, uncheckedCells } = this;
    await pace.each('checking', DONE.calls, llrFormulas(snapshot), (formula) => this.check(formula));
    const multiplying = reliefs.hasRelief ? snapshot.formulas : [];
    await pace.each('checking', DONE.products, multiplying, (formula) => reliefs.checkProducts(formula));
    const bases = await this.bases.finish(pace, DONE.bases, findings.report);
    await pace.rest();
    return {
      language: this.language,
      checked: this.checked,
      unchecked: uncheckedCells.reduce((sum, { calls }) => sum + calls, 0),
      uncheckedCells,
      findings: findings.sorted(snapshot.outline.sheets),
      bases,
      calculations: () => checkedCalculations(checkedFormulas, snapshot),
    };
  }

  private async check(formula: FormulaCell): Promise<void> {
    const { snapshot, pace } = this;
    const { report } = this.findings;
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
    for (const calculation of calculations.list()) {
      if (pace.isDue) await pace.rest();
      const { call, position } = calculation;
      const trace = call.unresolved ? undefined : call.trace(position);
      if (trace?.fault || trace?.entries.length === 0) continue;
      const reduced = await this.reliefs.checkArguments(calculation);
      await this.classes.check(calculation);
      if (trace) notes.add(calculation, trace, reduced === 'L0');
      const basis = trace?.basis ?? argumentValue<Basis>(calculation, 'basis');
      if (basis) this.bases.add(formula, evaluation.calls.indexOf(call), calculation, basis);
    }
    notes.finish();
    this.overtyped.checkAround(formula);

    const { unresolved } = shownValues;
    if (unresolved)
      this.uncheckedCells.push({ cell: formula.cell, calls: count, reason: unresolved.why[this.language] });
    else {
      this.checked += count;
      this.checkedFormulas.push(formula);
    }
  }
}

/**
 * Recalculates every LLR call in a workbook and lists what a checker should look at. It writes nothing, and shares the
 * thread as it goes. It rejects with `AuditCancelled` once the signal is aborted, or with `WorkbookTooLarge`.
 */
export async function auditWorkbook(reader: WorkbookReader, options: AuditOptions = {}): Promise<AuditResult> {
  const pace = new Pace(options);
  const snapshot = await readSnapshot(reader, pace, DONE.reading);
  return new Audit(reader, snapshot, pace, options.language ?? 'en').run();
}
