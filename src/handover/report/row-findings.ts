import { NOTE_KINDS } from '../../i18n/steps';
import { type Language, type Text, listOf } from '../../i18n/text';
import { Problem } from '../../input/problem';
import { BUILDING } from '../../schedule/building/text';
import type { RowResult } from '../../schedule/run-schedule';
import type { Schedule } from '../../schedule/table';
import { ROW_NAMED } from '../plain/notes';
import type { SheetFinding } from './calculation-sheet';
import { type Markup, markup } from './markup';
import { REPORT } from './text';

/** In the order in which they are listed. */
const KINDS = { error: REPORT.error, doubt: REPORT.doubt, remark: NOTE_KINDS.remark } as const;
type Kind = keyof typeof KINDS;

/** Past this, the rows are found by the finding's number in the tables. */
const MOST_NAMED = 4;

export interface RowFindings {
  /** Each is given once, with all the rows that it bears on. */
  readonly findings: readonly SheetFinding[];
  /** What a signer must know first. Undefined with no error and no doubt. */
  readonly notice: string | undefined;
  /** The numbers of the findings that bear on a row, as a table shows them. */
  marksOn(row: number): Markup | undefined;
}

/** The tables show this by the number of the doubt itself. */
const pointsAbove = ({ en }: Text): boolean => en === BUILDING.doubtAbove(Number(/\d+/.exec(en)?.[0])).en;

/** A remark without its sentences that name rows, so that like members share it. Their table shows which rows are meant. */
function withoutRows(remark: string): string {
  const general = remark.split(/(?<=\.) /).filter((sentence) => sentence.search(ROW_NAMED) < 0);
  return general.join(' ') || remark;
}

export function rowFindings(schedule: Schedule, results: readonly RowResult[]): RowFindings {
  const { language } = schedule.basis;
  const found: Record<Kind, Map<string, RowResult[]>> = { error: new Map(), doubt: new Map(), remark: new Map() };
  function add(kind: Kind, texts: readonly (Text | string)[], row?: RowResult): void {
    for (const text of texts) {
      const message = typeof text === 'string' ? text : text[language];
      const rows = found[kind].get(message) ?? [];
      found[kind].set(message, rows);
      if (row) rows.push(row);
    }
  }
  add('doubt', schedule.doubts);
  add('remark', schedule.notices);
  for (const row of results) {
    add('error', row.result instanceof Problem ? [row.result.text] : [], row);
    add(
      'doubt',
      row.doubts.filter((doubt) => !pointsAbove(doubt)),
      row,
    );
    add(
      'remark',
      row.remarks.map((remark) => withoutRows(remark[language])),
      row,
    );
  }

  const all = (Object.keys(KINDS) as Kind[]).flatMap((kind) =>
    Array.from(found[kind], ([message, rows]) => ({ kind, message, rows })),
  );
  const marks = new Map(results.map(({ row }) => [row, new Set<number>()]));
  all.forEach(({ rows }, index) => rows.forEach(({ row }) => marks.get(row)?.add(index + 1)));
  for (const { row, above, joins } of schedule.building.stacks.flat())
    for (const upper of above ? [above, ...joins] : joins)
      for (const mark of marks.get(upper.row) ?? []) if (all[mark - 1]?.kind === 'doubt') marks.get(row)?.add(mark);

  const bad = results.filter(({ result }) => result instanceof Problem).length;
  return {
    findings: all.map(({ kind, message, rows }, index) => ({
      place:
        rows.length % results.length === 0
          ? REPORT.wholeTable[language]
          : placeOf(rows, schedule.firstRowNumber, language),
      kind: `${index + 1}. ${KINDS[kind][language]}`,
      message,
      isFault: kind !== 'remark',
    })),
    notice: bad + found.doubt.size > 0 ? REPORT.unsettled(bad, found.doubt.size)[language] : undefined,
    marksOn(row) {
      const numbers = [...(marks.get(row) ?? [])].sort((a, b) => a - b);
      const isGrave = numbers.some((number) => all[number - 1]?.kind !== 'remark');
      return numbers.length > 0
        ? markup`<b class="${isGrave ? 'fault' : 'quiet'}">${numbers.join(', ')}</b>`
        : undefined;
    },
  };
}

/** `Rows 2–11, 14: C1, C2` */
function placeOf(rows: readonly RowResult[], firstRowNumber: number, language: Language): string {
  const few = (items: string[]): string =>
    listOf([...items.slice(0, MOST_NAMED), ...(items.length > MOST_NAMED ? ['…'] : [])], language);
  const runs: [from: number, to: number][] = [];
  for (const { row } of rows) {
    const [last, number] = [runs.at(-1), firstRowNumber + row];
    if (last && last[1] >= number - 1) last[1] = number;
    else runs.push([number, number]);
  }
  const numbers = few(runs.map(([from, to]) => (from === to ? String(from) : REPORT.fromTo(from, to)[language])));
  const names = [...new Set(rows.map(({ id }) => id).filter(Boolean))];
  const named = few(language === 'fa' ? names.map((name) => `\u2068${name}\u2069`) : names);
  return `${(rows.length > 1 ? REPORT.rows(numbers) : REPORT.row(numbers))[language]}${named && `: ${named}`}`;
}
