import { REDUCIBLE_NAMES } from '../../input/vocabularies';
import type { ColumnAccount } from '../../schedule/layout';
import type { Schedule } from '../../schedule/table';
import type { Cell } from '../../spreadsheet/cells';
import { COMBINATIONS, combinationRows } from './dead-load';
import { codeSheet } from './formulas/code-sheet';
import { spellingRows } from './formulas/name-tables';
import { type NamedSheet, SheetBuilder, byName } from './formulas/named-sheet';
import { CODE_SHEET } from './formulas/text';
import { inputRows } from './input-cells';
import type { PlannedColumn } from './plan';
import { ANSWERS } from './row-checks';
import { type PlainRow, placeRows } from './rows';
import { schedulePlan } from './schedule-plan';
import { takedownPlan } from './takedown-plan';

/** Everything that goes into a plain workbook, before it is styled. */
export interface PlainTable {
  readonly schedule: Schedule;
  /** The user's columns. */
  readonly given: readonly ColumnAccount[];
  readonly rows: readonly PlainRow[];
  readonly constants: NamedSheet<string>;
  readonly plan: readonly PlannedColumn[];
  /** By the columns of the user's table. */
  inputs(row: PlainRow): Cell[];
}

export function plainTable(schedule: Schedule): PlainTable {
  const { kind, layout, basis } = schedule;
  const { language } = basis;
  const sheet = codeSheet(basis);
  const rows = placeRows(schedule);
  const plan =
    kind === 'schedule' ? schedulePlan(schedule, byName(sheet)) : takedownPlan(schedule, byName(sheet), rows);

  const constants = new SheetBuilder<string>(sheet);
  if (plan.some(({ id }) => id === 'factored')) {
    const headings = CODE_SHEET.combinationHeadings.map((text) => text[language]);
    constants.table(COMBINATIONS, headings, combinationRows(basis));
  }
  if (plan.some(({ id }) => id === 'reducible')) {
    const headings = CODE_SHEET.answerHeadings.map((text) => text[language]);
    constants.table(
      ANSWERS,
      headings,
      spellingRows(REDUCIBLE_NAMES, language, [], (yes) => [Number(yes)]),
    );
  }

  // A plain workbook that is read again has results and steps of its own, which the new ones replace.
  const given = layout.account.filter(({ own }) => !own);
  return { schedule, given, rows, constants: constants.finish(), plan, inputs: inputRows(schedule, sheet) };
}
