import type { Edition } from '../engine';
import { type Basis, DEFAULT_BASIS, basisFrom, basisText, parseBasis } from '../input/basis';
import { Problem } from '../input/problem';
import { type Arguments, type Cell, asGrid, isBlank } from '../spreadsheet/cells';
import { sameCell } from '../spreadsheet/formula/coercion';
import type { FormulaCell } from '../spreadsheet/formula/snapshot';
import type { Pace } from '../spreadsheet/pace';
import type { CellAddress } from '../spreadsheet/port';
import type { Calculation } from './calculations';
import type { Report } from './result';
import { AUDIT } from './text';
import type { Snapshot } from './tracing/evaluate';
import type { LlrCall } from './tracing/llr-call';

/** One call's use of one basis. */
interface Use {
  readonly formula: FormulaCell;
  /** Among the formula's calls. */
  readonly index: number;
  readonly cell: CellAddress;
  readonly basis: Basis;
}

/** An edition with its units, and the uses that are at odds with it. */
interface Candidate {
  readonly basis: Basis;
  readonly dissent: Set<Use>;
}

const nameOf = ({ edition, units }: Basis): string => `${edition.id} ${units}`;
const basisIndex = ({ fn }: LlrCall): number => fn.parameters.findIndex(({ name }) => name === 'basis');
const sameFigures = (a: Edition, b: Edition): boolean => JSON.stringify(a.figures) === JSON.stringify(b.figures);

/** A basis with the edition and units that it leaves out taken from another. */
function completed({ words }: Basis, { edition, units }: Basis): Basis | Problem {
  return basisFrom({ ...words, edition: words.edition ?? edition.id, units: words.units ?? units });
}

/** Whether a call gives the same numbers once its basis is completed from another. */
function isUnmoved(call: LlrCall, other: Basis): boolean {
  const complete = (cell: Cell): Cell => {
    const own = parseBasis(isBlank(cell) ? '' : String(cell));
    const full = own instanceof Problem ? own : completed(own, other);
    return full instanceof Problem ? cell : basisText(full);
  };
  const args = [...(call.inputs as Arguments)];
  args[basisIndex(call)] = asGrid(args[basisIndex(call)]).map((cells) => cells.map(complete));
  const result = call.fn.evaluate(args);
  return call.result.every((cells, row) =>
    cells.every((cell, column) => typeof cell !== 'number' || sameCell(cell, result[row]?.[column] ?? '')),
  );
}

function agrees({ basis }: Use, other: Basis, callOf: () => LlrCall | undefined): boolean {
  if (nameOf(basis) === nameOf(other)) return true;
  const full = completed(basis, other);
  if (full instanceof Problem || nameOf(full) !== nameOf(other)) return false;
  const call = callOf();
  if (!call || call.unresolved) return true;
  // Another code is another code, even where this member happens to come out the same by both.
  return (call.fn.fills === 'table' || sameFigures(basis.edition, other.edition)) && isUnmoved(call, other);
}

/**
 * Finds the edition and units that most calls agree with, and reports the others. A basis that leaves a word out agrees
 * with any choice that would not change its result: ENVELOPE needs no units, and REDUCE is alike in 1392 and 1398.
 */
export class MixedBasis {
  private readonly uses: Use[] = [];
  private readonly seen = new WeakMap<LlrCall, Set<string>>();

  constructor(private readonly snapshot: Snapshot) {}

  add(formula: FormulaCell, index: number, { call, cell }: Calculation, basis: Basis): void {
    const seen = this.seen.get(call) ?? new Set();
    const words = JSON.stringify(basis.words);
    if (basisIndex(call) < 0 || call.fn.name === 'HEADERS' || seen.has(words)) return;
    this.seen.set(call, seen.add(words));
    this.uses.push({ formula, index, cell, basis });
  }

  /** Gives the bases in use. */
  async finish(pace: Pace, until: number, report: Report): Promise<Basis[]> {
    const candidates = this.candidates();
    await pace.each('checking', until, candidates.length > 1 ? this.uses : [], (use) => {
      let call: LlrCall | undefined;
      const callOf = (): LlrCall | undefined => (call ??= this.snapshot.evaluate(use.formula).calls[use.index]);
      for (const { basis, dissent } of candidates) if (!agrees(use, basis, callOf)) dissent.add(use);
    });
    // The first in the workbook wins a tie.
    const [usual = { basis: DEFAULT_BASIS, dissent: new Set<Use>() }] = candidates.sort(
      (a, b) => a.dissent.size - b.dissent.size,
    );

    const bases = new Map<string, Basis>();
    for (const use of this.uses) {
      const dissents = usual.dissent.has(use);
      const { edition, units } = use.basis.words;
      const others = this.uses.length - usual.dissent.size;
      if (dissents)
        report(
          use.cell,
          'mixed-basis',
          AUDIT.mixedBasis(nameOf(use.basis), !edition && !units, nameOf(usual.basis), others),
        );
      const basis = dissents ? use.basis : (completed(use.basis, usual.basis) as Basis);
      bases.set([nameOf(basis), basis.method, basis.signed, basis.words.part9].join(), basis);
    }
    return [...bases.values()];
  }

  private candidates(): Candidate[] {
    const editions = new Set(this.uses.map(({ basis }) => basis.edition.id));
    const systems = new Set(this.uses.map(({ basis }) => basis.units));
    return [...editions]
      .flatMap((edition) => [...systems].map((units) => basisFrom({ edition, units })))
      .flatMap((basis) => (basis instanceof Problem ? [] : { basis, dissent: new Set<Use>() }));
  }
}
