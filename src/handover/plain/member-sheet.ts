import { UNIT_SYMBOLS } from '../../engine';
import type { Role } from '../../schedule/headings';
import { writtenHeading } from '../../schedule/layout';
import { resultColumns, unitOf } from '../../schedule/result-columns';
import type { RowResult } from '../../schedule/run-schedule';
import { SHEET_ROWS, columnName } from '../../spreadsheet/address';
import type { Cell } from '../../spreadsheet/cells';
import type { OutputCell, OutputRow, OutputSheet } from '../../spreadsheet/files/xlsx/write-sheet';
import { shownText } from '../../spreadsheet/sheet';
import { LABELS } from './links';
import { HEIGHTS, RESULT_STYLES, STEP_STYLES, STYLES, WIDTHS } from './looks';
import type { PlainTable } from './plain-table';
import { CELLS_ABOVE, OWN_CELL, type PlannedColumn, inputId } from './plan';
import { HEADING_ROW, type PlainRow, TOP_ROWS } from './rows';
import { rowCalculator } from './saved-values';
import { PLAIN } from './text';

const ROWS_MEASURED = 1000;
/** More would pass Excel's greatest height of a row. */
const MOST_LINES = 30;
/** A column of names leaves room for the longer ones in its drop-down list. */
const USER_WIDTHS: Readonly<Record<string, number>> & { least: number; most: number } = {
  least: 12,
  most: 40,
  KLL: 28,
  use: 18,
};
const DROP_DOWNS = { KLL: 'MemberList', use: 'UseList' } as const;

/** The sheet of members: the user's columns, then the results, then the steps. */
export class MemberSheet implements OutputSheet {
  /** The added columns as they stand in the sheet, each with its place in the plan. */
  private readonly added: readonly (PlannedColumn & { readonly slot: number })[];
  private readonly letters = new Map<string, string>();
  readonly name: string;
  readonly lastRow: number;
  /** The columns up to the last result. */
  readonly printedColumns: number;

  constructor(
    private readonly table: PlainTable,
    private readonly results: Iterable<RowResult>,
    private readonly source: string,
  ) {
    const { kind, basis } = table.schedule;
    const planned = table.plan.map((column, slot) => ({ ...column, slot }));
    const shown = resultColumns(table.schedule).flatMap(({ key }) => planned.filter(({ id }) => id === key));
    this.added = [...shown, ...planned.filter(({ isResult }) => !isResult)];
    const ids = [...table.given.map(({ index }) => inputId(index)), ...this.added.map(({ id }) => id)];
    ids.forEach((id, column) => this.letters.set(id, columnName(column)));
    this.name = PLAIN.sheets[kind][basis.language];
    this.lastRow = TOP_ROWS + table.rows.length;
    this.printedColumns = table.given.length + shown.length;
  }

  get frozen(): OutputSheet['frozen'] {
    return { rows: TOP_ROWS, columns: this.table.given[0]?.role === 'id' ? 1 : 0 };
  }

  get columns(): OutputSheet['columns'] {
    const sample = this.table.rows
      .slice(0, ROWS_MEASURED)
      .filter(({ isMember }) => isMember)
      .map(this.table.inputs);
    const given = this.table.given.map(({ heading, role, index }) => {
      const texts = [...heading.split(' '), ...sample.map((cells) => shownText(cells[index]))];
      const least = USER_WIDTHS[role ?? ''] ?? USER_WIDTHS.least;
      return { width: Math.min(USER_WIDTHS.most, Math.max(least, ...texts.map((text) => text.length + 3))) };
    });
    return [...given, ...this.added.map(({ look, isResult }) => ({ width: WIDTHS[look], grouped: !isResult }))];
  }

  get dropDowns(): OutputSheet['dropDowns'] {
    return Object.entries(DROP_DOWNS).flatMap(([role, list]) => {
      const column = this.table.given.findIndex((each) => each.role === role);
      const range = `${columnName(column)}${TOP_ROWS + 1}:${columnName(column)}${this.lastRow}`;
      return column < 0 ? [] : { range, list };
    });
  }

  /** The column whose formula under the heading watches the whole table, if there is one. */
  get watchColumn(): number | undefined {
    const index = this.added.findIndex(({ watch }) => watch);
    return index < 0 ? undefined : this.table.given.length + index;
  }

  get rows(): Iterable<OutputRow> {
    return this.allRows();
  }

  private *allRows(): Generator<OutputRow> {
    const { table } = this;
    const { kind } = table.schedule;
    yield* this.topRows();
    const calculate = rowCalculator(table);
    const results = this.results[Symbol.iterator]();
    const messageSlot = table.plan.findIndex(({ id }) => id === 'message');
    const addedCells = this.cellMakers();
    // A takedown cannot follow an edit of its labels.
    const isInput = (role?: Role): boolean => role !== undefined && !(kind === 'takedown' && role in LABELS);
    const styles = this.table.given.map(({ role }) => (isInput(role) ? STYLES.input : STYLES.plain));
    for (const row of table.rows) {
      const inputs = table.inputs(row);
      if (!row.isMember) {
        // A 0 left in a spare row would look like a load that no formula counts.
        yield {
          cells: table.given.map(({ index, role }) => ({
            value: (role && !inputs[index] ? null : inputs[index]) ?? null,
          })),
        };
        continue;
      }
      const values = calculate(row, inputs, results.next().value);
      const cells: OutputCell[] = table.given.map(({ index }, column) => ({
        value: inputs[index] ?? null,
        style: styles[column],
      }));
      for (const cellOf of addedCells) cells.push(cellOf(row, values));
      // A row does not grow by itself to show all that a formula gives.
      const lines = Math.ceil(shownText(values[messageSlot]).length / WIDTHS.message);
      yield { cells, height: lines > 1 ? Math.min(lines, MOST_LINES) * HEIGHTS.messageLine : undefined };
    }
  }

  /** A formula that is the same in every row is written once and filled down, which keeps the file small. */
  private cellMakers(): ((row: PlainRow, values: readonly Cell[]) => OutputCell)[] {
    const firstMember = this.table.rows.find(({ isMember }) => isMember);
    return this.added.map(({ slot, look, isResult, formula }) => {
      const style = (isResult ? RESULT_STYLES : STEP_STYLES)[look];
      if (formula === undefined) return (_, values) => ({ value: values[slot] ?? null, style });
      const fill = this.filler(formula);
      const fillsTo = formula.search(CELLS_ABOVE) < 0 ? this.lastRow : undefined;
      return (row, { [slot]: value = null }) =>
        fillsTo && row !== firstMember
          ? { value, style, filledDown: true }
          : { value, style, formula: fill(row), fillsTo };
    });
  }

  /** Turns a template into a function that gives one row's formula. */
  private filler(template: string): (row: Pick<PlainRow, 'number' | 'above'>) => string {
    const spelt = template.replace(OWN_CELL, (_, where: string, id: string) => {
      const letter = this.letters.get(id);
      const rows = (first: number, last: number): string => `$${letter}$${first}:$${letter}$${last}`;
      if (where === 'row') return `${letter}\0`;
      if (where === 'heading') return `$${letter}$${HEADING_ROW}`;
      return where === 'all' ? rows(TOP_ROWS + 1, this.lastRow) : rows(this.lastRow + 1, SHEET_ROWS);
    });
    // No formula looks above more than once.
    const [before = '', id = '', sign, after = ''] = spelt.split(CELLS_ABOVE);
    const [start, letter, end] = [before.split('\0'), this.letters.get(id), after.split('\0')];
    return ({ number, above }) => {
      const cells = letter ? above.map((row) => `${letter}${row.number}${sign}`).join('') : '';
      return start.join(String(number)) + cells + end.join(String(number));
    };
  }

  private topRows(): OutputRow[] {
    const { given, schedule } = this.table;
    const { sheet, titles, basis, kind, notices } = schedule;
    const { language } = basis;
    const symbols = UNIT_SYMBOLS[basis.units];
    const parts = titles.filter((text) => text !== sheet.name).flatMap((text) => text.split(' | '));
    const title = [...new Set([PLAIN.titles[kind][language], ...parts])].join(' | ');
    const notes = [PLAIN.subtitle(basis.edition.name, symbols.load, this.source), ...notices];

    const unitCell = (unit = ''): OutputCell => ({ value: unit || null, style: STYLES.unit });
    // Units that were only assumed, where psf was possible, must not pass for stated when the workbook is read again.
    const isAssumed = basis.unitsAssumed && basis.edition.figures.psf;
    const givenUnits = given.map(({ role, unit }) =>
      unitCell(((!isAssumed || role === 'slope') && unitOf(role, schedule)) || unit),
    );
    const addedUnits = this.added.map(({ unit, watch }) =>
      watch
        ? { value: 1, style: STYLES.unit, formula: this.filler(watch)({ number: TOP_ROWS, above: [] }) }
        : unitCell(unit && symbols[unit]),
    );

    const resultCount = this.printedColumns - this.table.given.length;
    const addedHeadings = this.added.map(({ heading, isResult }, index): OutputCell => {
      if (isResult) return { value: heading[language], style: STYLES.heading };
      return { value: `${index - resultCount + 1}. ${heading[language]}`, style: STYLES.stepHeading };
    });
    const givenHeadings = given.map((column) => ({ value: writtenHeading(column) || null, style: STYLES.heading }));
    return [
      { cells: [{ value: title, style: STYLES.title }], height: HEIGHTS.title },
      { cells: [{ value: notes.map((note) => note[language]).join(' '), style: STYLES.note }] },
      { cells: [...givenHeadings, ...addedHeadings], height: HEIGHTS.heading },
      { cells: [...givenUnits, ...addedUnits] },
    ];
  }
}
