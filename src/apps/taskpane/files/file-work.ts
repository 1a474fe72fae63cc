// The slow work on a table or a workbook in a file. It takes and gives plain data and never touches the page, so a worker can do it.
import type { Entry } from '../../../engine';
import { type Basis, type BasisWords, basisFrom } from '../../../input/basis';
import { guessKind } from '../../../schedule/guess-kind';
import type { ScheduleKind } from '../../../schedule/headings';
import { type FileSheet, chooseSheet, readSheets } from '../../../schedule/reading/read-schedule';
import { resultsCsv } from '../../../schedule/results-csv';
import { type RowResult, runRows } from '../../../schedule/run-schedule';
import type { Schedule } from '../../../schedule/table';
import { afterMark } from '../../../spreadsheet/files/csv/write-csv';
import { isZip } from '../../../spreadsheet/files/file-format';
import { unpackWorkbook } from '../../../spreadsheet/files/open-workbook';
import type { WorkbookReader } from '../../../spreadsheet/port';
import type { Chunk } from '../jobs/save-files';
import { type Reading, type Storey, type TableChoices, readSheet, storeysOf, verdictOf } from '../schedule/reading';
import { type RowFilter, type RowsPage, rowsPage } from './rows-page';
import { FILE_VIEW } from './text';

export interface SheetFound {
  readonly name: string;
  readonly hidden: boolean;
  /** Undefined where it holds no table of members. */
  readonly kind: ScheduleKind | undefined;
}

export interface TableRequest {
  readonly sheet: string;
  readonly kind: ScheduleKind;
  readonly words: BasisWords;
  readonly choices: TableChoices;
}

export interface TableRun {
  readonly reading: Reading;
  /** With the units that the table sets. */
  readonly words: BasisWords;
  readonly verdict: ReturnType<typeof verdictOf>;
  /** The row to show first: in a takedown, the foot of the first member. */
  readonly firstRow: number;
}

export interface RowDetail {
  readonly name: string;
  readonly storey: string | undefined;
  readonly number: number;
  readonly fault: string;
  readonly entries: readonly Entry[];
  readonly storeys: readonly Storey[];
}

type SavedFormat = 'xlsx' | 'csv' | 'html';

const FORMULA = /<(\w+:)?f\b[^<>]*>[^<]/;
/** A call of LLR, or what a hand-written reduction has: a floor's square root, or a roof's 1.2 less something. */
const REDUCING_FORMULA = /<(\w+:)?f\b[^<>]*>[^<]*(LLR[._]|SQRT\(|POWER\(|\^\(?-?(0?\.5|1\/2)|\b1\.2 ?-)/i;

/** Call `open` first. `rows`, `detail` and `startSaving` tell of the last `run`. */
export class FileWork {
  private bytes!: Uint8Array;
  private stored: WorkbookReader | undefined;
  private sheets: readonly (FileSheet & SheetFound)[] = [];
  private schedule!: Schedule;
  private results: readonly RowResult[] = [];
  private saving: Iterator<Chunk, undefined> | undefined;

  /** Throws a `FileError` for a file that is no table and no workbook. */
  async open(bytes: Uint8Array): Promise<{ sheets: SheetFound[]; isToAudit: boolean }> {
    this.bytes = bytes;
    this.sheets = (await readSheets(bytes)).map((each) => ({ ...each, kind: each.sheet && guessKind(each.sheet) }));
    const parts = isZip(bytes) ? [...unpackWorkbook(bytes).parts.values()] : [];
    // Where a table was found, a mere sum under it makes no case for an audit.
    const telling = this.sheets.some(({ kind }) => kind) ? REDUCING_FORMULA : FORMULA;
    return {
      sheets: this.sheets.map(({ name, hidden, kind }) => ({ name, hidden, kind })),
      isToAudit: parts.some((xml) => telling.test(new TextDecoder().decode(xml))),
    };
  }

  /** Answers one call of the workbook port, for an audit. */
  async port(method: keyof WorkbookReader, args: readonly unknown[]): Promise<unknown> {
    const { storedWorkbook } = await import('../../../spreadsheet/files/stored-workbook');
    const answer = (this.stored ??= storedWorkbook(unpackWorkbook(this.bytes)))[method];
    return answer && Reflect.apply(answer, this.stored, args);
  }

  async run({ sheet: name, kind, words, choices }: TableRequest): Promise<TableRun> {
    const { sheet } = chooseSheet(this.sheets, { sheet: name || undefined });
    const others = this.sheets.filter((other) => other.kind && other.name !== name).map((other) => other.name);
    const notices = others.length > 0 ? [FILE_VIEW.otherTables(others)] : [];
    const { reading, schedule } = readSheet(sheet, kind, basisFrom(words) as Basis, choices, notices);
    this.results = schedule ? [...runRows((this.schedule = schedule))] : [];
    const [stack = []] = schedule?.building.stacks ?? [];
    const firstRow = (stack[stack.length - 1] ?? this.results[0])?.row ?? 0;
    return { reading, words: schedule?.basis.words ?? words, verdict: verdictOf(this.results), firstRow };
  }

  async rows(filter: RowFilter): Promise<RowsPage> {
    return rowsPage(this.schedule, this.results, filter);
  }

  async detail(wanted: number): Promise<RowDetail | undefined> {
    const { schedule, results } = this;
    for (const { row, id, place, result, message, entries } of runRows(schedule, { traced: (row) => row === wanted })) {
      if (row !== wanted) continue;
      const stack = schedule.building.stacks.find((each) => place && each.includes(place)) ?? [];
      const fault = 'factor' in result ? '' : message;
      const labels = { name: id, storey: place?.storeyName, number: schedule.firstRowNumber + row };
      return { ...labels, fault, entries, storeys: storeysOf(stack, results) };
    }
    return undefined;
  }

  /** The file is then made as `nextChunk` asks for it, so that a save can be given up. */
  async startSaving(format: SavedFormat, fileName: string): Promise<void> {
    this.saving = (await chunksOf(format, this.schedule, this.results, fileName))[Symbol.iterator]();
  }

  async nextChunk(): Promise<Chunk | undefined> {
    return this.saving?.next().value;
  }
}

async function chunksOf(
  format: SavedFormat,
  schedule: Schedule,
  results: readonly RowResult[],
  fileName: string,
): Promise<Iterable<Chunk>> {
  const source = [fileName, schedule.sheet.name].filter(Boolean).join(', ');
  if (format === 'csv') return afterMark(resultsCsv(schedule, results));
  if (format === 'xlsx') {
    const { plainWorkbook } = await import('../../../handover/plain/plain-workbook');
    return plainWorkbook(schedule, results, source);
  }
  const { calculationSheet } = await import('../../../handover/report/calculation-sheet');
  const { scheduleSheet } = await import('../../../handover/report/schedule-sheet');
  return [calculationSheet(scheduleSheet(schedule, source))];
}

export async function* savedBy(work: FileWork, format: SavedFormat, fileName: string): AsyncGenerator<Chunk> {
  await work.startSaving(format, fileName);
  for (let chunk = await work.nextChunk(); chunk !== undefined; chunk = await work.nextChunk()) yield chunk;
}

export const workbookIn = (work: FileWork): WorkbookReader =>
  new Proxy({} as WorkbookReader, {
    get:
      (_, method: keyof WorkbookReader) =>
      (...args: unknown[]) =>
        work.port(method, args),
  });
