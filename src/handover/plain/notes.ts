import type { Finding } from '../../schedule/row-doubts';
import type { RowResult } from '../../schedule/run-schedule';
import { SCHEDULE_TEXT } from '../../schedule/text';
import type { PlainTable } from './plain-table';

/** How a message names another row, in either language. */
export const ROW_NAMED = /\b[Rr]ow \d+|(?:ردیف|سطر) \d+/g;

/** The message column works these out afresh, so that they follow an edit. */
const isRepeated = (finding: Finding): boolean =>
  finding.id === 'belowMinimum' || finding === SCHEDULE_TEXT.roofWithFloors;

/** Gives what no formula can tell of a row: its doubts and remarks, with other rows numbered as the workbook has them. */
export function noteWriter({ schedule, rows }: PlainTable): (result: RowResult) => string {
  let numbers: Map<string, number> | undefined;
  function renumbered(mention: string): string {
    numbers ??= new Map(rows.map(({ source, number }) => [String(source + schedule.firstRowNumber), number]));
    const [word, number = ''] = mention.split(' ');
    return `${word} ${numbers.get(number) ?? number}`;
  }

  return ({ id, inputs, doubts, remarks, place }) => {
    // A row that cannot be read yet will have the table's doubts once it is mended.
    const found = inputs ? [...doubts, ...remarks].filter((finding) => !isRepeated(finding)) : schedule.doubts;
    const texts = place?.fault ? [place.fault.text, ...found] : found;
    const note = texts.map((text) => text[schedule.basis.language]).join(' ');
    // A schedule's inputs can be sorted away from their note, so it names its member.
    return place ? note.replace(ROW_NAMED, renumbered) : note && id ? `${id}: ${note}` : note;
  };
}
