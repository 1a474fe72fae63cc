import type { WorksheetFunction } from '../../../functions/worksheet-function';
import { Refused } from '../../../i18n/refused';
import { type Language, untranslated } from '../../../i18n/text';
import { SHEET_COLUMNS, SHEET_ROWS, intersection } from '../../../spreadsheet/address';
import { type ResultGrid, isErrorCell } from '../../../spreadsheet/cells';
import type { Area, Workbook } from '../../../spreadsheet/port';
import { insertAt } from '../insert/insert';
import { INSERT } from '../insert/text';
import type { Task } from '../shell/use-action';
import { type Inputs, type Picked, argumentsOf, fieldsOf } from './form';
import { formulaText, mustSuitExcel } from './formula-text';
import { tooManyPicked } from './text';

// What the calculator reads from the sheet and writes to it.

/** The result is worked out again at every keystroke. */
const MOST_PICKED = 100_000;

/** The selected cells. Whole columns or rows are cut down to the part of the sheet that is in use. */
export async function pickSelection(workbook: Workbook): Promise<Picked> {
  let area = await workbook.selection();
  if (area.rows === SHEET_ROWS || area.columns === SHEET_COLUMNS) {
    const used = (await workbook.sheets()).find(({ name }) => name === area.sheet)?.used;
    area = (used && intersection(area, used)) ?? area;
  }
  if (area.rows * area.columns > MOST_PICKED) throw new Refused(tooManyPicked(MOST_PICKED));
  return { area, grid: (await workbook.read(area)).values };
}

/** The picked inputs, with what their cells hold now. */
export async function readAgain(workbook: Workbook, inputs: Inputs): Promise<Record<string, Picked>> {
  const fresh: Record<string, Picked> = {};
  for (const [name, input] of Object.entries(inputs)) {
    const area = typeof input === 'object' && input.area;
    if (area) fresh[name] = { area, grid: (await workbook.read(area)).values };
  }
  return fresh;
}

/** The message of a call that gave nothing but an error. */
export function refusalIn(result: ResultGrid): string | undefined {
  const first = result[0]?.[0];
  return result.length === 1 && result[0]?.length === 1 && isErrorCell(first) ? first.message : undefined;
}

/** Puts the call in the active cell, under headings where its result has columns to name. */
export function insertCall(fn: WorksheetFunction, shown: Inputs, language: Language): Task {
  return async (workbook, confirm) => {
    const inputs = { ...shown, ...(await readAgain(workbook, shown)) };
    const fields = fieldsOf(fn, inputs);
    const result = fn.evaluate(argumentsOf(fields, inputs));
    // A refused call fills one cell, which says nothing of the room that it needs once it is mended.
    const refusal = refusalIn(result);
    if (refusal) throw new Refused(untranslated(refusal));

    const cell = await workbook.activeCell();
    const common = {
      headings: fn.columns?.map((heading) => heading[language]),
      inputs: fields.flatMap(({ name }): Area[] => {
        const input = inputs[name];
        return typeof input === 'object' && input.area ? [input.area] : [];
      }),
    };
    if (workbook.hasCustomFunctions) {
      const formula = formulaText(fn.name, fields, inputs, cell.sheet);
      mustSuitExcel(formula);
      const spill = { rows: result.length, columns: result[0]?.length ?? 1 };
      return insertAt(workbook, cell, { ...common, content: [[{ formula }]], spill }, confirm);
    }

    if (!(await confirm({ title: INSERT.valuesTitle, text: INSERT.valuesText, proceed: INSERT.values }))) return;
    const content = result.map((cells) =>
      cells.map((value) => (isErrorCell(value) ? `${value.code} ${value.message ?? ''}` : value)),
    );
    return insertAt(workbook, cell, { ...common, content }, confirm);
  };
}
