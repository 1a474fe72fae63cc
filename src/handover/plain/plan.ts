import type { Text } from '../../i18n/text';
import type { Role } from '../../schedule/headings';
import { columnsOf } from '../../schedule/layout';
import { resultColumns } from '../../schedule/result-columns';
import type { ResultColumn } from '../../schedule/result-headings';
import type { Schedule } from '../../schedule/table';
import type { Cell } from '../../spreadsheet/cells';
import { type Step, type StepId, quoted } from './formulas/expressions';
import type { PlainRow } from './rows';
import { PLAIN_MESSAGES, STEP_LABELS } from './text';

/** How a column's values are shown. */
export type Look = 'general' | 'decimal' | 'force' | 'text' | 'message';

/**
 * A column that a plain workbook adds. Its formula is a template. `row.x` is this row's cell in the column with the id x,
 * and `heading.x` that column's heading; `all.x` is its cells in the table, and `under.x` those under the table.
 * `sum.x+`, `min.x,` and `max.x,` stand once for each row whose load comes down to this one, and so not at all in a top row.
 */
export interface PlannedColumn {
  readonly id: string;
  readonly heading: Text;
  readonly isResult?: boolean;
  readonly look: Look;
  readonly unit?: 'load' | 'area' | 'force';
  readonly formula?: string;
  /** A plain value or, beside a formula that watches for edits, what it gives until there is one. */
  readonly written?: (row: PlainRow, inputs: readonly Cell[]) => Cell;
  /** A formula under the heading, named `TABLE_INTACT`, that gives 1 until the table is rearranged. */
  readonly watch?: string;
}

export const TABLE_INTACT = 'TableIntact';
export const OWN_CELL = /\b(row|heading|all|under)\.(\w+)/g;
export const CELLS_ABOVE = /\b(?:sum|min|max)\.(\w+)([+,])/g;

export const inputId = (column: number): string => `given_${column}`;

export type Case = readonly [condition: string | undefined, message: Text];

const STEP_SHAPES: Readonly<Partial<Record<StepId, Pick<PlannedColumn, 'look' | 'unit'>>>> = {
  note: { look: 'text' },
  use: { look: 'text' },
  namedLoad: { look: 'text' },
  namedClass: { look: 'text' },
  class: { look: 'text' },
  L0: { look: 'general', unit: 'load' },
  AT: { look: 'general', unit: 'area' },
  countedArea: { look: 'general', unit: 'area' },
  influenceArea: { look: 'general', unit: 'area' },
  areaFactor: { look: 'decimal' },
  uncappedFactor: { look: 'decimal' },
  roofLeast: { look: 'general', unit: 'load' },
  roofAreaFactor: { look: 'decimal' },
  roofSlopeFactor: { look: 'decimal' },
  roofLoad: { look: 'decimal', unit: 'load' },
  partitionLoad: { look: 'general', unit: 'load' },
  deadLoad: { look: 'general', unit: 'load' },
  selfWeight: { look: 'force', unit: 'force' },
  ownForce: { look: 'force', unit: 'force' },
  fixedForce: { look: 'force', unit: 'force' },
  roofForce: { look: 'force', unit: 'force' },
  floorForce: { look: 'force', unit: 'force' },
  deadForce: { look: 'force', unit: 'force' },
};

/** The columns of a plain workbook, in an order in which each needs only those before it. */
export class Plan {
  readonly columns: PlannedColumn[] = [];
  /** The user's cells in this row. A column that the table lacks is absent. */
  readonly given: Readonly<Partial<Record<Role, string>>>;
  /** The condition under which a row shows its results. */
  private intact = '';

  constructor(private readonly schedule: Schedule) {
    const roles = Object.keys(schedule.layout.columns) as Role[];
    this.given = Object.fromEntries(roles.map((role) => [role, this.cellsOf(role)[0]]));
    this.step('note', undefined);
  }

  /** For a role that may have several columns. */
  cellsOf(role: Role): string[] {
    return columnsOf(this.schedule.layout, role).map((column) => `row.${inputId(column)}`);
  }

  add(column: PlannedColumn): string {
    this.columns.push(column);
    return `row.${column.id}`;
  }

  readonly step = (id: StepId, formula: string | undefined, more?: Partial<PlannedColumn>): string =>
    this.add({ id, heading: STEP_LABELS[id], look: 'general', ...STEP_SHAPES[id], formula, ...more });

  /** Steps that are left empty in the rows where the condition fails. */
  stepsWhere(condition: string): Step {
    return (id, formula) => this.step(id, `IF(${condition},${formula},"")`);
  }

  /**
   * The last step. A reference follows its cell when that is shifted or cut, and a missing step reads as 0, so a row
   * shows results only while its inputs stand in it, under their headings, and it has all its steps.
   */
  checkRow(conditions: readonly string[] = [], watch?: string): void {
    const inputs = (Object.keys(this.given) as Role[]).flatMap((role) => this.cellsOf(role));
    const inPlace = [...inputs, 'row.check'].map((cell) => `COLUMN(${cell})=COLUMN(${cell.replace('row', 'heading')})`);
    const steps = this.columns.slice(this.columns.findIndex(({ formula }) => formula));
    const all = [
      ...inputs.map((cell) => `ROW(${cell})=ROW()`),
      ...inPlace.map((test) => test.replace('(row.check)', '()')),
      `COUNTA(row.${steps[0]?.id}:row.${steps.at(-1)?.id})>=${steps.length}`,
      ...conditions,
    ];
    const written = ({ number }: PlainRow): number => number;
    const check = this.step('check', `IFERROR(IF(AND(${all.join(',')}),ROW(),0),0)`, { written, watch });
    this.intact = watch ? `AND(${check}=ROW(),${TABLE_INTACT}=1)` : `${check}=ROW()`;
  }

  /** `key` names one of the table's result columns. */
  result(key: string, formula: string): void {
    this.addResult(key, `IF(${this.intact},${formula},NA())`);
  }

  private addResult(key: string, formula: string): void {
    const { heading, unit, isText } = resultColumns(this.schedule).find((each) => each.key === key) as ResultColumn;
    const look = key === 'message' ? 'message' : isText ? 'text' : unit === 'force' ? 'force' : 'decimal';
    this.add({ id: key, heading, isResult: true, look, unit, formula });
  }

  /** A condition that a step is an error, or undefined where this table has no such step. */
  failed(id: StepId): string | undefined {
    return this.columns.some((column) => column.id === id) ? `ISERROR(row.${id})` : undefined;
  }

  /** The message of the first case that holds, and then what was said of the row when it was written. */
  message(cases: readonly Case[]): void {
    const { kind, basis } = this.schedule;
    const say = (text: Text): string => quoted(text[basis.language]);
    const first = cases.reduceRight((rest, [when, text]) => (when ? `IF(${when},${say(text)},${rest})` : rest), '""');
    this.addResult('message', `TRIM(IF(${this.intact},${first},${say(PLAIN_MESSAGES[`${kind}Moved`])})&" "&row.note)`);
  }
}
