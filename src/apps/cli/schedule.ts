import { basename } from 'node:path';
import { UNIT_SYMBOLS } from '../../engine';
import { Refused } from '../../i18n/refused';
import { NOTE_KINDS } from '../../i18n/steps';
import { parseBasis } from '../../input/basis';
import { Problem } from '../../input/problem';
import { type Choice, type ScheduleKind, readChoice } from '../../schedule/headings';
import { ROLES_READ } from '../../schedule/layout';
import { readSchedule } from '../../schedule/reading/read-schedule';
import { resultsCsv } from '../../schedule/results-csv';
import { type RowResult, runRows } from '../../schedule/run-schedule';
import type { Schedule } from '../../schedule/table';
import { columnName } from '../../spreadsheet/address';
import { afterMark } from '../../spreadsheet/files/csv/write-csv';
import { readBytes } from './disk/read-bytes';
import { writeWhole } from './disk/write-whole';
import { asJson, asTable } from './formats';
import { type OutputFlags, forPipe, outputFile } from './output';
import { withProgress } from './progress';
import { EXIT, type ExitStatus, orStop, print, tell } from './terminal';
import { CLI } from './text';

export interface ScheduleOptions extends OutputFlags {
  readonly basis?: string;
  readonly sheet?: string;
  readonly format?: 'table' | 'csv' | 'json';
  /** Each as HEADING=ROLE. */
  readonly column?: readonly string[];
  readonly strict?: boolean;
}

const FORMATS = { table: asTable, csv: resultsCsv, json: asJson };
const MOST_LISTED = 20;

type Writer = (
  schedule: Schedule,
  results: Iterable<RowResult>,
  source: string,
) => Promise<Iterable<string | Uint8Array>>;

const WRITERS: Readonly<Record<string, Writer>> = {
  '.csv': async (schedule, results) => afterMark(resultsCsv(schedule, results)),
  '.xlsx': async (schedule, results, source) => {
    const { plainWorkbook } = await import('../../handover/plain/plain-workbook');
    return plainWorkbook(schedule, results, source);
  },
  '.html': async (schedule, results, source) => {
    const { calculationSheet } = await import('../../handover/report/calculation-sheet');
    const { scheduleSheet } = await import('../../handover/report/schedule-sheet');
    // The sheet runs the rows again, with traces. This run is for the count of bad rows.
    Array.from(results);
    return [calculationSheet(scheduleSheet(schedule, source))];
  },
};

/** `llr schedule` and `llr takedown` */
export async function runFile(kind: ScheduleKind, path: string, options: ScheduleOptions): Promise<ExitStatus> {
  const { out, sheet, format = out === undefined ? 'table' : undefined } = options;
  const basis = orStop(parseBasis(options.basis ?? ''));
  const { language } = basis;
  const file = outputFile(options, path, WRITERS);

  const choices = { columns: new Map(options.column?.map((typed) => columnChoice(typed, kind))) };
  const schedule = await readSchedule(readBytes(path), { kind, basis, sheet, choices });
  for (const notice of schedule.notices) tell(`${NOTE_KINDS.warning[language]}: ${notice[language]}`);

  let tally = new Tally();
  const results = (): Iterable<RowResult> =>
    (tally = new Tally()).counting(withProgress(runRows(schedule), schedule.memberRows.length));
  const source = [basename(path), schedule.sheet.name].filter(Boolean).join(', ');
  if (file) await writeWhole(file, await file.kind(schedule, results(), source));
  if (format) {
    // Gathered first, so that the bar is gone before the results appear and a closed pipe cannot cut the count short.
    const chunks = Array.from(FORMATS[format](schedule, results()));
    await print(format === 'csv' ? forPipe(chunks) : chunks);
  }

  // A table on the screen has its messages in it already.
  if (format !== 'table' || !process.stdout.isTTY)
    for (const { row, id, message } of tally.listed) tell(CLI.aboutRow(row + 1, id, message)[language]);
  const { edition, units } = schedule.basis;
  const counts = { rows: schedule.memberRows.length, bad: tally.bad, warned: tally.warned };
  tell(CLI.summary(counts, edition.name, UNIT_SYMBOLS[units].load)[language]);
  const [doubted] = schedule.layout.account.filter(({ doubt }) => doubt);
  if (doubted) tell(CLI.settleColumn(doubted.heading || columnName(doubted.index))[language]);
  if (out !== undefined) tell(CLI.wrote(out)[language]);
  return tally.bad > 0 || (options.strict && tally.inDoubt) ? EXIT.faults : EXIT.clean;
}

function columnChoice(typed: string, kind: ScheduleKind): [string, Choice] {
  const choices: readonly Choice[] = [...ROLES_READ[kind], 'ignore'];
  const { heading, choice } = readChoice(typed) ?? {};
  if (!heading || !choice || !choices.includes(choice)) throw new Refused(CLI.badColumn(typed, choices));
  return [heading, choice];
}

/** Counts the rows that have a message as they pass, and keeps the first few. */
class Tally {
  bad = 0;
  warned = 0;
  inDoubt = false;
  readonly listed: RowResult[] = [];

  *counting(results: Iterable<RowResult>): Generator<RowResult> {
    for (const member of results) {
      if (member.message) {
        this.inDoubt ||= member.doubts.length > 0;
        const count = member.result instanceof Problem ? ++this.bad : ++this.warned;
        if (count <= MOST_LISTED) this.listed.push(member);
      }
      yield member;
    }
  }
}
