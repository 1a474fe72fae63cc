import type { Text } from '../../i18n/text';
import type { Basis } from '../../input/basis';
import type { Role } from '../../schedule/headings';
import type { Columns } from '../../schedule/layout';
import { type Step, type StepId, quoted } from './formulas/expressions';
import { STEP_LABELS } from './text';

/** How a column's values are shown. */
export type Look = 'general' | 'decimal' | 'force' | 'text' | 'message';

/**
 * A column that a plain workbook adds. Its formula is a template: `row.x` is this row's cell in the column with the id x,
 * `above.x` is that cell in the member's previous row, `all.x` the whole column and `heading.x` its heading.
 */
export interface PlannedColumn {
  readonly id: string;
  readonly heading: Text;
  readonly isResult: boolean;
  readonly look: Look;
  /** Absent where the writer fills in a plain value. */
  readonly formula?: string;
  /** What a formula that looks beyond its own row gives in a sheet that has not been edited. */
  readonly whenWritten?: number;
  /** A named figure for the whole column, which stands under its heading. */
  readonly total?: { readonly name: string; readonly formula: string; readonly whenWritten: number };
}

export const TEMPLATE_REFERENCE = /\b(row|above|all|heading)\.(\w+)/g;

export const inputId = (role: Role): string => `given_${role}`;

const STEP_LOOKS: Readonly<Partial<Record<StepId, Look>>> = {
  use: 'text',
  namedLoad: 'text',
  namedClass: 'text',
  class: 'text',
  areaFactor: 'decimal',
  uncappedFactor: 'decimal',
  roofAreaFactor: 'decimal',
  roofSlopeFactor: 'decimal',
  roofLoad: 'decimal',
  ownForce: 'force',
};

/** The columns of a plain workbook, in an order in which each needs only those before it. */
export class Plan {
  readonly columns: PlannedColumn[] = [];
  /** The user's cells in this row. A column that the table lacks is absent. */
  readonly given: Readonly<Partial<Record<Role, string>>>;

  constructor(
    columns: Columns,
    private readonly basis: Basis,
  ) {
    this.given = Object.fromEntries(Object.keys(columns).map((role) => [role, `row.${inputId(role as Role)}`]));
  }

  add(column: PlannedColumn): string {
    this.columns.push(column);
    return `row.${column.id}`;
  }

  readonly step = (id: StepId, formula: string | undefined, more?: Partial<PlannedColumn>): string =>
    this.add({ id, heading: STEP_LABELS[id], isResult: false, look: STEP_LOOKS[id] ?? 'general', formula, ...more });

  /** Steps that are left empty in the rows where the condition fails. */
  stepsWhere(condition: string): Step {
    return (id, formula) => this.step(id, `IF(${condition},${formula},"")`);
  }

  result(id: string, heading: Text, look: Look, formula: string): string {
    return this.add({ id, heading, isResult: true, look, formula });
  }

  /** A condition that a step is an error, or undefined where this table has no such step. */
  failed(id: StepId): string | undefined {
    return this.columns.some((column) => column.id === id) ? `ISERROR(row.${id})` : undefined;
  }

  /** A formula that gives the message of the first condition that holds. */
  firstOf(cases: readonly (readonly [condition: string | undefined, message: Text])[]): string {
    return cases.reduceRight(
      (rest, [condition, message]) =>
        condition ? `IF(${condition},${quoted(message[this.basis.language])},${rest})` : rest,
      '""',
    );
  }
}
