import type { Text } from '../../i18n/text';
import { Problem } from '../../input/problem';
import { labelKey, nameKey } from '../../input/spelling';
import { readCsv } from '../../spreadsheet/files/csv/read-csv';
import { FileError } from '../../spreadsheet/files/file-error';
import { isZip, refuseForeignFormat } from '../../spreadsheet/files/file-format';
import type { Sheet } from '../../spreadsheet/sheet';
import { type ScheduleKind, readHeading } from '../headings';
import { type Choices, type Layout, readLayout } from '../layout';
import { type Request, understand } from '../open-schedule';
import type { Schedule } from '../table';
import { SHEETS } from './text';

export interface SheetWanted {
  readonly kind?: ScheduleKind;
  readonly choices?: Choices;
  /** Which sheet of a workbook. Without it, the only one that holds a schedule. */
  readonly sheet?: string;
}

/** One sheet of a file, as plain data. A text file has one, with no name. */
export interface FileSheet {
  readonly name: string;
  readonly hidden: boolean;
  readonly sheet?: Sheet;
  /** Why there is no `sheet`. It stops the file only if that sheet is the one wanted. */
  readonly fault?: Text;
}

export interface ChosenSheet {
  readonly sheet: Sheet;
  readonly notices: readonly Text[];
}

/** The schedule in a CSV, TSV or .xlsx file. Throws a `FileError` if none can be read. */
export async function readSchedule(bytes: Uint8Array, options: Request & SheetWanted): Promise<Schedule> {
  const { sheet, notices } = chooseSheet(await readSheets(bytes, options), options);
  const { schedule } = understand(sheet, { ...options, notices });
  if (schedule instanceof Problem) throw new FileError(schedule.text);
  return schedule;
}

/** A file's sheets, or only the one that is named. The format is told by content and not by name. */
export async function readSheets(
  bytes: Uint8Array,
  { sheet: wanted, choices }: SheetWanted = {},
): Promise<FileSheet[]> {
  refuseForeignFormat(bytes);
  if (!isZip(bytes)) {
    const chosen = [...(choices?.columns?.keys() ?? [])].map((heading) => nameKey(String(heading)));
    const sheet = readCsv(bytes, (cell) => readHeading(cell) ?? (chosen.length > 0 && chosen.includes(nameKey(cell))));
    return [{ name: '', hidden: false, sheet }];
  }
  const { unpackWorkbook } = await import('../../spreadsheet/files/open-workbook');
  const { listSheets } = await import('../../spreadsheet/files/xlsx/read-workbook');
  const entries = listSheets(unpackWorkbook(bytes));
  return (wanted === undefined ? entries : [named(entries, wanted)]).map(({ name, hidden, read }) => {
    try {
      return { name, hidden, sheet: read() };
    } catch (error) {
      if (error instanceof FileError) return { name, hidden, fault: error.text };
      throw error;
    }
  });
}

function named<T extends { readonly name: string }>(sheets: readonly T[], wanted: string): T {
  const found =
    sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => labelKey(name) === labelKey(wanted));
  if (found) return found;
  throw new FileError(
    SHEETS.noSuchSheet(
      wanted,
      sheets.map(({ name }) => name),
    ),
  );
}

/** Throws a `FileError` where the choice is the user's to make. */
export function chooseSheet(
  sheets: readonly FileSheet[],
  { kind = 'schedule', choices, sheet: wanted }: SheetWanted = {},
): ChosenSheet {
  const opened = ({ sheet, fault }: FileSheet, notices: readonly Text[] = []): ChosenSheet => {
    if (sheet) return { sheet, notices };
    throw new FileError(fault as Text);
  };
  const [first] = sheets as [FileSheet];
  if (first.sheet?.separator !== undefined) return opened(first, wanted === undefined ? [] : [SHEETS.textHasNoSheets]);
  if (wanted !== undefined) return opened(named(sheets, wanted));

  const tables = sheets.map((each) => ({ ...each, layout: each.sheet && readLayout(each.sheet, kind, choices) }));
  const namesOf = (some: readonly FileSheet[]): string[] => some.map(({ name }) => name);
  const schedules = tables.filter(({ layout }) => holdsSchedule(layout));
  const visible = schedules.filter(({ hidden }) => !hidden);
  if (visible.length > 1) throw new FileError(SHEETS.severalSheets(namesOf(visible)));
  // A hidden sheet is often an old revision.
  if (visible.length === 0 && schedules.length > 0) throw new FileError(SHEETS.onlyHiddenSheets(namesOf(schedules)));

  // With no schedule anywhere, the nearest thing to one gives the most useful message.
  const chosen = visible[0] ?? tables.find(({ layout }) => !layout || rolesIn(layout) > 1) ?? first;
  const others = tables.filter((table) => table !== chosen);
  const passedOver = others.filter(({ layout }) => holdsSchedule(layout) || rolesIn(layout) > 3);
  return opened(chosen, [
    ...(passedOver.length > 0 ? [SHEETS.sheetsPassedOver(chosen.name, namesOf(passedOver))] : []),
    ...others.flatMap(({ name, fault }) => (fault ? SHEETS.sheetNotRead(name, fault) : [])),
  ]);
}

const rolesIn = (layout: Layout | undefined): number => Object.keys(layout?.columns ?? {}).length;

function holdsSchedule(layout: Layout | undefined): boolean {
  const { KLL, AT } = layout?.columns ?? {};
  return KLL !== undefined && AT !== undefined && Boolean(layout?.account.some(({ sample }) => sample.length > 0));
}
