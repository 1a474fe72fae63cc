import type { Text } from '../../i18n/text';
import { type Basis, DEFAULT_BASIS } from '../../input/basis';
import type { Pace } from '../../spreadsheet/pace';
import type { CellAddress } from '../../spreadsheet/port';
import { type Reductions, told } from '../double-relief';
import type { FindingKind } from '../finding-kinds';
import type { CheckedCalculation, Report } from '../result';
import { AUDIT, RELIEF } from '../text';
import type { Explanation } from '../tracing/cell-trace';
import type { Snapshot } from '../tracing/evaluate';
import { Bases } from './bases';
import { Calculator } from './calculator';
import { type Site, isSameCell } from './expression';
import type { Factor, Reading } from './factors';
import { finalResults, isUnused } from './final';
import { Trails } from './follow';
import { Halves } from './halves';
import { Judge, type Judged } from './judge';
import { Labels } from './labels';
import { tracedCalls } from './llr-formula';
import { Members } from './member';
import { recountedInCall } from './recounted';
import { RunningSums } from './running-sums';
import { shownFaults } from './shown';
import { Sites } from './sites';

export interface HandWrittenOptions {
  /** The user's. What its words leave out is inferred. */
  readonly basis?: Basis;
  /** Of the workbook's LLR calls. */
  readonly ofCalls: readonly Basis[];
  /** True under "precision as displayed". */
  readonly roundsAsShown?: boolean;
}

const addressOnly = ({ sheet, row, column }: CellAddress): CellAddress => ({ sheet, row, column });

/** Finds the reductions and combinations that are written out by hand, and judges them by what they give. */
export class HandWritten {
  readonly bases = new Set<Basis>();
  /** By the cell of the result. */
  private readonly judged = new Map<Site, Judged[]>();
  /** Double reliefs, areas counted twice, and results that do not show what their formula gives. */
  private others: Parameters<Report>[] = [];
  private readonly sites: Sites;
  private followed?: { readonly reading: Reading; readonly trails: Trails; readonly halves: Halves };

  constructor(snapshot: Snapshot) {
    this.sites = new Sites(snapshot);
  }

  /** Takes the audit from the fraction `from` as far as `until`. Gives the way back to any reduction, by hand or by call. */
  async follow(pace: Pace, from: number, until: number): Promise<Reductions> {
    const { sites } = this;
    await pace.each('checking', (from + until) / 2, sites.snapshot.formulas, (formula) => sites.add(formula));
    const calculator = new Calculator(sites);
    const reading: Reading = { calculator, labels: new Labels(sites.snapshot), sums: new RunningSums(calculator) };
    const trails = new Trails(reading);
    await pace.each('checking', until, sites.all, (site) => void trails.at(site));
    this.followed = { reading, trails, halves: new Halves(reading, trails, pace) };
    return this.followed.halves;
  }

  async judge(options: HandWrittenOptions, pace: Pace, from: number, until: number): Promise<void> {
    if (!this.followed) return;
    const { reading, trails, halves } = this.followed;
    const members = new Members(
      reading,
      new Bases(reading, options.basis?.words ?? {}, options.ofCalls[0]?.words ?? {}),
    );
    const judge = new Judge(reading);
    await pace.each('checking', (from + until) / 2, finalResults(trails.ends(), reading.labels), (member) => {
      for (const end of member) {
        const subject = members.of(end.reduction);
        const judged = isUnused(end, subject, member) ? undefined : judge.of(end, subject);
        if (judged?.subject) this.bases.add(judged.subject.basis);
        if (judged) this.judged.set(judged.reduction.site, [...(this.judged.get(judged.reduction.site) ?? []), judged]);
      }
    });
    this.others = shownFaults([...this.judged.keys()], reading, options.roundsAsShown);

    const { edition, part9 } = options.basis?.words ?? {};
    const bases = options.basis && (edition ?? part9) ? [options.basis] : [...this.bases, ...options.ofCalls];
    const mayHalve = bases.length === 0 || bases.some(({ companion }) => companion.withReduction);
    const halved = RELIEF.halved((bases[0] ?? DEFAULT_BASIS).companion);
    const check = async (site: Site, suspects: readonly Factor[], consequence: Text): Promise<void> => {
      const origin = await halves.firstReduced(suspects);
      if (origin) this.others.push([site, ...told('L', origin, consequence)]);
    };
    for (const { reduction } of options.ofCalls.length > 0 ? [...this.judged.values()].flat() : [])
      if (halves.lowers(reduction)) await check(reduction.site, reduction.multipliers, RELIEF.twice);
    await pace.each('checking', until, this.sites.all, (site) => {
      const recounted = recountedInCall(reading, site);
      if (recounted) this.others.push([site, 'too-low', recounted]);
      const suspects = mayHalve ? [] : halves.suspects(site);
      return suspects.length === 0 ? undefined : check(site, suspects, halved);
    });
  }

  /** How many results were judged. */
  get checked(): number {
    return this.judged.size - this.unchecked.length;
  }

  get unchecked(): { cell: CellAddress; calls: number; why: Text }[] {
    return [...this.judged].flatMap(([site, results]) => {
      const why = results.find(({ subject }) => !subject)?.said[0]?.[1];
      return why ? { cell: addressOnly(site), calls: 1, why } : [];
    });
  }

  /** A note that the cells of one column repeat is told once, with a count. */
  tell(report: Report): void {
    const notes = new Map<string, { cell: Site; text: Text; more: number }>();
    for (const [cell, results] of this.judged)
      for (const [kind, text] of results.flatMap(({ subject, said }) => (subject ? said : []))) {
        const key = `${cell.column} ${cell.sheet} ${text.en}`;
        const known = notes.get(key);
        if (kind !== 'note') report(addressOnly(cell), kind, text);
        else if (known) known.more += Number(known.cell !== cell);
        else notes.set(key, { cell, text, more: 0 });
      }
    for (const { cell, text, more } of notes.values())
      report(addressOnly(cell), 'note', more > 0 ? AUDIT.repeated(text, more) : text);
    for (const [cell, kind, text] of this.others) report(addressOnly(cell), kind, text);
  }

  *calculations(): Generator<CheckedCalculation> {
    for (const [cell, results] of this.judged)
      for (const { reduction, subject } of results)
        for (const { fn, inputs, trace } of subject ? tracedCalls(reduction, subject) : [])
          if (trace) yield { cell: addressOnly(cell), fn, inputs, trace, isByHand: true };
  }

  /** For a result, for a step on the way to one, and for a cell that was found at fault. */
  explain(cell: CellAddress): Explanation | undefined {
    const site = this.sites.at(cell);
    const equation = site && this.followed?.trails.at(site)?.equation;
    const results =
      (site && this.judged.get(site)) ??
      [...this.judged.values()]
        .flat()
        .filter(({ reduction }) => reduction.equation === equation || (equation && reduction.slope === equation));
    const said: (readonly [FindingKind | 'unchecked', Text])[] = [
      ...this.others.flatMap(([at, kind, text]) => (isSameCell(at, cell) ? [[kind, text] as const] : [])),
      ...results.flatMap(({ subject, said }) =>
        said.map(([kind, text]) => [subject ? kind : 'unchecked', text] as const),
      ),
    ];
    const result = results.find(({ reduction }) => reduction.site !== site)?.reduction.site;
    const calls = results.flatMap(({ reduction, subject }) => (subject ? tracedCalls(reduction, subject) : []));
    return said.length + results.length > 0
      ? { calls, verdict: { kind: 'byHand', said, result: result && addressOnly(result) } }
      : undefined;
  }
}
