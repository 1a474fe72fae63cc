import { UNIT_SYMBOLS } from '../../engine';
import type { Role } from '../../schedule/headings';
import { RESULT_COLUMNS, type RowResult } from '../../schedule/run-schedule';
import { DEGREES } from '../../schedule/units';
import { columnName } from '../../spreadsheet/address';
import { isBlank } from '../../spreadsheet/cells';
import type { OutputCell, OutputRow, OutputSheet } from '../../spreadsheet/files/xlsx/write-sheet';
import { shownText } from '../../spreadsheet/sheet';
import { HEIGHTS, RESULT_STYLES, STEP_STYLES, STYLES, WIDTHS } from './looks';
import { HEADING_ROW, type PlainRow, type PlainTable, TOP_ROWS } from './plain-table';
import { type PlannedColumn, TEMPLATE_REFERENCE, inputId } from './plan';
import { checkAgainstEngine, rowCalculator } from './saved-values';
import { PLAIN } from './text';

const ROWS_MEASURED = 1000;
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
  private readonly roles: ReadonlyMap<number, Role>;
  readonly name: string;
  readonly lastRow: number;
  /** The columns up to the last result. */
  readonly printedColumns: number;

  constructor(
    private readonly table: PlainTable,
    private readonly results: Iterable<RowResult>,
    private readonly source: string,
  ) {
    const { kind, layout, basis } = table.schedule;
    const planned = table.plans.first.map((column, slot) => ({ ...column, slot }));
    this.added = [
      ...RESULT_COLUMNS[kind].flatMap((title) => planned.filter(({ heading }) => heading === title)),
      ...planned.filter(({ isResult }) => !isResult),
    ];
    this.roles = new Map(Object.entries(layout.columns).map(([role, column]) => [column, role as Role]));
    this.roles.forEach((role, column) => this.letters.set(inputId(role), columnName(column)));
    this.added.forEach(({ id }, index) => this.letters.set(id, columnName(table.width + index)));
    this.name = PLAIN.sheets[kind][basis.language];
    this.lastRow = TOP_ROWS + table.rows.length;
    this.printedColumns = table.width + RESULT_COLUMNS[kind].length;
  }

  get frozen(): OutputSheet['frozen'] {
    return { rows: TOP_ROWS, columns: this.table.schedule.layout.columns.id === 0 ? 1 : 0 };
  }

  get columns(): OutputSheet['columns'] {
    const sample = this.table.rows.slice(0, ROWS_MEASURED).map(this.table.inputs);
    const given = this.headings().map((heading, column) => {
      const texts = [...heading.split(' '), ...sample.map((cells) => shownText(cells[column]))];
      const least = USER_WIDTHS[this.roles.get(column) ?? ''] ?? USER_WIDTHS.least;
      return {
        width: Math.min(
          USER_WIDTHS.most,
          texts.reduce((width, text) => Math.max(width, text.length + 3), least),
        ),
      };
    });
    return [...given, ...this.added.map(({ look, isResult }) => ({ width: WIDTHS[look], grouped: !isResult }))];
  }

  get dropDowns(): OutputSheet['dropDowns'] {
    return Object.entries(DROP_DOWNS).flatMap(([role, list]) => {
      const letter = this.letters.get(inputId(role as Role));
      return letter ? { range: `${letter}${TOP_ROWS + 1}:${letter}${this.lastRow}`, list } : [];
    });
  }

  /** The named figures that stand under the headings, with their columns. */
  get totals(): { readonly name: string; readonly column: number }[] {
    return this.added.flatMap(({ total }, index) =>
      total ? { name: total.name, column: this.table.width + index } : [],
    );
  }

  get rows(): Iterable<OutputRow> {
    return this.allRows();
  }

  private *allRows(): Generator<OutputRow> {
    const { table } = this;
    yield* this.topRows();
    const calculate = rowCalculator(table);
    const results = this.results[Symbol.iterator]();
    const addedCells = this.cellMaker();
    const styles = this.headings().map((_, column) => (this.isInput(column) ? STYLES.input : STYLES.plain));
    for (const row of table.rows) {
      const inputs = table.inputs(row);
      if (!row.standing) {
        // A 0 left in a spare row would look like a load that no formula counts.
        yield { cells: inputs.map((value, column) => ({ value: this.roles.has(column) ? null : value })) };
        continue;
      }
      const values = calculate(row, inputs);
      checkAgainstEngine(table, values, results.next().value);
      const cells: OutputCell[] = inputs.map((value, column) => ({ value, style: styles[column] }));
      for (const cellOf of addedCells) cells.push(cellOf(row, values));
      yield { cells };
    }
  }

  /** A formula that is the same in every row is written once and filled down, which keeps the file small. */
  private cellMaker(): ((row: PlainRow, values: readonly OutputCell['value'][]) => OutputCell)[] {
    const { plans, rows } = this.table;
    const firstMember = rows.find(({ standing }) => standing);
    return this.added.map(({ slot, look, isResult, formula }) => {
      const style = (isResult ? RESULT_STYLES : STEP_STYLES)[look];
      const texts = new Map(
        Object.entries(plans).map(([standing, plan]) => [standing, this.filler(plan[slot]?.formula ?? '')]),
      );
      const isUniform = rows.every(({ standing }) => !standing || plans[standing][slot]?.formula === formula);
      return (row, values) => {
        const value = values[slot] ?? null;
        if (formula === undefined) return { value, style };
        if (isUniform && row !== firstMember) return { value, style, filledDown: true };
        return {
          value,
          style,
          formula: texts.get(row.standing ?? '')?.(row),
          fillsTo: isUniform ? this.lastRow : undefined,
        };
      };
    });
  }

  /** Turns a template into a function that gives one row's formula. */
  private filler(template: string): (row: Pick<PlainRow, 'number' | 'above'>) => string {
    const pieces = template
      .replace(TEMPLATE_REFERENCE, (_, where: string, id: string) => {
        const letter = this.letters.get(id);
        if (where === 'all') return `$${letter}$${TOP_ROWS + 1}:$${letter}$${this.lastRow}`;
        return where === 'heading' ? `$${letter}$${HEADING_ROW}` : `${letter}\0${where}\0`;
      })
      .split('\0');
    return ({ number, above }) =>
      pieces.reduce((text, piece, index) => text + (index % 2 === 0 ? piece : piece === 'row' ? number : above), '');
  }

  /** A schedule only carries its labels along, and a takedown cannot follow an edit of its members. */
  private isInput(column: number): boolean {
    const role = this.roles.get(column);
    return role !== undefined && role !== 'id' && (role !== 'storey' || this.table.schedule.kind === 'takedown');
  }

  private headings(): string[] {
    const { grid, layout } = this.table.schedule;
    return Array.from({ length: this.table.width }, (_, column) => shownText(grid[layout.headingRow]?.[column]));
  }

  private topRows(): OutputRow[] {
    const { grid, layout, basis, kind, slopeInDegrees } = this.table.schedule;
    const { language } = basis;
    const { load, area, length, force } = UNIT_SYMBOLS[basis.units];
    const titles = grid
      .slice(0, layout.headingRow)
      .flat()
      .map(shownText)
      .filter((text) => !isBlank(text));
    const title = [PLAIN.titles[kind][language], ...titles].join(' | ');

    const slope = slopeInDegrees ? DEGREES.symbol : '%';
    const units: Readonly<Record<string, string>> = {
      L0: load,
      L: load,
      roofLeast: load,
      roofLoad: load,
      AT: area,
      countedArea: area,
      influenceArea: area,
      span: length,
    };
    const unitCell = (unit = ''): OutputCell => ({ value: unit || null, style: STYLES.unit });
    const givenUnits = this.headings().map((_, column) => {
      const role = this.roles.get(column) ?? '';
      return unitCell(role === 'slope' ? slope : (units[role] ?? shownText(grid[layout.unitsRow ?? -1]?.[column])));
    });
    const addedUnits = this.added.map(({ id, look, total }) =>
      total
        ? { value: total.whenWritten, style: STYLES.total, formula: this.filler(total.formula)({ number: TOP_ROWS }) }
        : unitCell(look === 'force' ? force : id.endsWith('_area') ? area : units[id]),
    );

    const resultCount = RESULT_COLUMNS[kind].length;
    const addedHeadings = this.added.map(({ heading, isResult }, index): OutputCell => {
      if (isResult) return { value: heading[language], style: STYLES.heading };
      return { value: `${index - resultCount + 1}. ${heading[language]}`, style: STYLES.stepHeading };
    });
    return [
      { cells: [{ value: title, style: STYLES.title }], height: HEIGHTS.title },
      { cells: [{ value: PLAIN.subtitle(basis.edition.name, load, this.source)[language], style: STYLES.note }] },
      {
        cells: [...this.headings().map((value) => ({ value: value || null, style: STYLES.heading })), ...addedHeadings],
        height: HEIGHTS.heading,
      },
      { cells: [...givenUnits, ...addedUnits] },
    ];
  }
}
