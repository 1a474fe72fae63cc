import { type Snapshot, readSnapshot } from '../../audit/tracing/evaluate';
import { Refused } from '../../i18n/refused';
import type { Language, Text } from '../../i18n/text';
import { areaOf, fullAddress } from '../../spreadsheet/address';
import { type Cell, isErrorCell } from '../../spreadsheet/cells';
import { sameCell } from '../../spreadsheet/formula/coercion';
import type { FormulaCell } from '../../spreadsheet/formula/snapshot';
import { Unresolved, attempt } from '../../spreadsheet/formula/unresolved';
import type { Value } from '../../spreadsheet/formula/value';
import { Pace, type PaceOptions } from '../../spreadsheet/pace';
import type { Area, CellAddress, Content, WorkbookReader } from '../../spreadsheet/port';
import { freeSheetName } from '../../spreadsheet/sheet-name';
import { Constants, WithConstants } from './constants';
import { OtherSheets } from './other-sheets';
import { reachOf } from './reach';
import { Rewriter, type Surroundings } from './rewriter';
import { SHARE } from './text';

/** A plain formula is some thousands of characters long, so more of them would make a workbook too slow to use. */
export const MOST_CELLS = 5000;
/** Short, since a formula spells it about a hundred times. */
const CONSTANTS_SHEET = 'LLR';
const DONE = { reading: 0.2, sorting: 0.3, rewriting: 1 } as const;

/** Cells of one formula that fared alike. */
export interface Change {
  readonly area: Area;
  readonly original: string;
  /** Why they are values. Undefined where they are plain formulas. */
  readonly frozen?: Text;
}

/** All that will be written on the copy, worked out before anything is. */
export interface SharePlan {
  readonly source: string;
  readonly language: Language;
  readonly constants: Pick<Constants, 'sheet' | 'rows'>;
  /** By row and column. A hole is a cell that is copied as it is. */
  readonly contents: readonly (readonly Content[])[];
  readonly changes: readonly Change[];
}

/** An empty cell would be read as 0, so an error stays an error and "" stays "". */
function frozenContent(shown: Cell): Content {
  if (isErrorCell(shown)) return { formula: '=NA()' };
  return shown === null || shown === '' ? { formula: '=""' } : shown;
}

/** Joins a cell to the change above it, and then whole columns to those beside them. */
function addChange(changes: Change[], change: Change): void {
  const last = changes[changes.length - 1];
  if (!last || last.frozen?.en !== change.frozen?.en) return void changes.push(change);
  const [a, b] = [last.area, change.area];
  const isBelow = a.column === b.column && a.columns === b.columns && a.row + a.rows === b.row;
  const isBeside = a.row === b.row && a.rows === b.rows && a.column + a.columns === b.column;
  if (!isBelow && !isBeside) return void changes.push(change);
  changes.pop();
  addChange(changes, {
    ...last,
    area: isBelow ? { ...a, rows: a.rows + b.rows } : { ...a, columns: a.columns + b.columns },
  });
}

class Planner {
  readonly contents: Content[][] = [];
  readonly changes: Change[] = [];

  constructor(
    private readonly snapshot: Snapshot,
    private readonly around: Omit<Surroundings, 'cell'>,
    private readonly pace: Pace,
  ) {}

  /** A formula that needs the add-in becomes a plain formula or a value in each of its cells. */
  async breakUp(formula: FormulaCell, obstacle: Text | undefined): Promise<void> {
    const area = this.snapshot.filledBy(formula);
    const spills = area.rows * area.columns > 1;
    const rewriter = obstacle ? new Unresolved(obstacle) : attempt(() => this.rewriterOf(formula));
    const { value } = this.snapshot.evaluate(formula);
    const changes: Change[] = [];
    for (let column = 0; column < area.columns; column++) {
      for (let row = 0; row < area.rows; row++) {
        if (this.pace.isDue) await this.pace.rest();
        const cell = { sheet: area.sheet, row: area.row + row, column: area.column + column };
        const shown = this.currentValue(cell, area, value);
        const plain =
          rewriter instanceof Unresolved
            ? rewriter
            : attempt(() => rewriter.formula(spills ? { row, column } : undefined));
        const frozen = plain instanceof Unresolved ? plain.why : undefined;
        this.put(cell, plain instanceof Unresolved ? frozenContent(shown) : { formula: plain });
        addChange(changes, { area: areaOf(cell), original: formula.formula, frozen });
      }
    }
    this.changes.push(...changes);
  }

  /** Any other formula stays, but must find the cells that it read. One that cannot be rewritten is left to the host. */
  repoint(formula: FormulaCell): void {
    attempt(() => {
      if (this.rewriterOf(formula, true).formula() === formula.formula) return;
      this.put(formula.cell, { formula: this.rewriterOf(formula).formula() });
    });
  }

  private rewriterOf({ formula, cell }: FormulaCell, keepsTables = false): Rewriter {
    return new Rewriter(formula, { ...this.around, cell, keepsTables });
  }

  /** A value that is out of date must not be frozen for good. */
  private currentValue(cell: CellAddress, area: Area, value: Value): Cell {
    const shown = attempt(() => this.snapshot.cellsOf(areaOf(cell))(0, 0));
    const fresh = attempt(() => {
      const fits = value.rows === area.rows && value.columns === area.columns;
      return fits ? value.at(cell.row - area.row, cell.column - area.column) : undefined;
    });
    const isKnown = fresh !== undefined && !(fresh instanceof Unresolved);
    if (shown instanceof Unresolved || (isKnown && !(isErrorCell(shown) ? isErrorCell(fresh) : sameCell(shown, fresh))))
      throw new Refused(SHARE.notCurrent(fullAddress(cell)));
    return shown;
  }

  private put({ row, column }: CellAddress, content: Content): void {
    (this.contents[row] ??= [])[column] = content;
  }
}

function textsGivenTo(formulas: Iterable<FormulaCell>, snapshot: Snapshot): string[] {
  const inputs = [...formulas].flatMap((formula) => snapshot.evaluate(formula).calls.flatMap((call) => call.inputs));
  const cells = inputs.flatMap((grid) => (grid === null || grid instanceof Unresolved ? [] : grid.flat()));
  return [...new Set(cells.filter((cell) => typeof cell === 'string'))];
}

/** Works out a copy of a sheet that needs no add-in. It writes nothing, and shares the thread as the audit does. */
export async function planShare(
  reader: WorkbookReader,
  source: string,
  { language = 'en', ...options }: PaceOptions & { readonly language?: Language } = {},
): Promise<SharePlan> {
  const pace = new Pace(options);
  const snapshot = await readSnapshot(reader, pace, DONE.reading);
  const formulas = snapshot.formulas.filter(({ cell }) => cell.sheet === source);
  const others = new OtherSheets(snapshot, source);
  /** The formulas that need the add-in, each with what on another sheet stands in its way. */
  const needy = new Map<FormulaCell, Text | undefined>();
  await pace.each('reading', DONE.sorting, formulas, async (formula) => {
    const { callsLlr, areas } = reachOf(formula.formula, { view: snapshot, cell: formula.cell });
    const obstacle = others.obstacleIn(areas);
    if (!callsLlr && !obstacle) return;
    needy.set(formula, obstacle);
    // A spill whose second cell looks empty was not asked about when the workbook was read.
    const { value } = snapshot.evaluate(formula);
    if (!formula.spill && attempt(() => value.rows * value.columns) !== 1) await snapshot.findSpill(formula, reader);
  });
  const cells = [...needy.keys()]
    .map((each) => snapshot.filledBy(each))
    .reduce((sum, area) => sum + area.rows * area.columns, 0);
  if (cells === 0) throw new Refused(SHARE.nothing(source));
  if (cells > MOST_CELLS) throw new Refused(SHARE.tooMany(cells, MOST_CELLS));

  const taken = snapshot.outline.sheets.map(({ name }) => name);
  const constants = new Constants(
    freeSheetName(CONSTANTS_SHEET, taken),
    language,
    textsGivenTo(needy.keys(), snapshot),
  );
  const isBrokenUp = (anchor: CellAddress): boolean => needy.has(snapshot.fillerOf(anchor) as FormulaCell);
  const planner = new Planner(snapshot, { view: new WithConstants(snapshot, constants), constants, isBrokenUp }, pace);
  await pace.each('checking', DONE.rewriting, formulas, (formula) =>
    needy.has(formula) ? planner.breakUp(formula, needy.get(formula)) : planner.repoint(formula),
  );
  await pace.rest();
  return { source, language, constants, contents: planner.contents, changes: planner.changes };
}
