import { parseNumber } from '../../input/numbers';
import { nameKey } from '../../input/spelling';
import { wordsOf } from '../../input/words';
import { columnName } from '../../spreadsheet/address';
import { type Cell, type Grid, isBlank } from '../../spreadsheet/cells';
import { type Sheet, widthOf } from '../../spreadsheet/sheet';
import { holdsNumber } from '../heading-row';
import { RUNNING, TITLE, TOPICS, type Topic } from '../heading-words';
import { type Choice, type Heading, cellText, readChoice, readHeading } from '../headings';
import { RESULT_HEADINGS } from '../result-headings';
import { type Dimension, dimensionOf, isUnitLike, saysNoUnit, unitsIn } from '../units';

/** What the sheet shows of one column, before it is given a role. */
export interface Column {
  readonly index: number;
  readonly heading: string;
  /** The upper tier of a heading in two. */
  readonly upper: string;
  /** For messages: both tiers, or else its letter. */
  readonly name: string;
  /** Its cell in the row of units. */
  readonly unit: string;
  /** Its first filled cells. */
  readonly sample: readonly string[];
  /** One of the results or steps that LLR itself wrote. */
  readonly own: boolean;
  /** What the user has said in the heading, as in `Qty=floors`. */
  readonly choice: Choice | undefined;
  /** The role that the heading names, if it is a known one. */
  readonly known: Heading | undefined;
  readonly topic: Topic | undefined;
  /** The unit that it is marked with, wherever that stands, and what it measures. */
  readonly mark: string | undefined;
  readonly dimension: Dimension | undefined;
  /** Headed as a total, or as cumulative. */
  readonly isRunning: boolean;
}

const CELLS_SAMPLED = 500;

const textOf = (cell: Cell | undefined): string => (isBlank(cell) ? '' : cellText(cell));

export const numbersIn = ({ sample }: Column): number[] => sample.map((text) => Number(parseNumber(text)));

/** 1, 2, 3 and so on: the numbers of the rows. */
export function isSerial(column: Column): boolean {
  const [first = NaN, ...rest] = numbersIn(column);
  return rest.length > 0 && rest.every((number, at) => number === first + at + 1);
}

/** Describes each column under a heading row, and finds the row of units if there is one. */
export function describeColumns(sheet: Sheet, headingRow: number): { all: Column[]; unitsRow?: number } {
  const { grid } = sheet;
  const tier = upperTier(sheet, headingRow);
  const typed = Array.from({ length: widthOf(grid) }, (_, at) => textOf(grid[headingRow]?.[at]) || tier[at] || '');
  const owned = ownColumns(typed);
  const knownColumns = typed.flatMap((heading, at) => (readHeading(heading) && !owned[at] ? at : []));
  const unitsRow = findUnitsRow(grid, headingRow, knownColumns);

  const all = typed.map((text, index): Column => {
    const { heading = text, choice } = readChoice(text) ?? {};
    const upper = tier[index] === text ? '' : (tier[index] ?? '');
    const name = `${upper} ${heading}`.trim() || columnName(index);
    const [unit, own] = [textOf(grid[unitsRow ?? -1]?.[index]), Boolean(owned[index])];
    const sample: string[] = [];
    for (let row = (unitsRow ?? headingRow) + 1; row < grid.length && sample.length < CELLS_SAMPLED && !own; row++) {
      const cell = textOf(grid[row]?.[index]);
      if (cell && cell !== text && cell !== unit) sample.push(cell);
    }

    const inCell = holdsNumber(sample[0]) ? (sample[0] ?? '').replace(/^\P{L}+/u, '') : '';
    const [mark] = [heading, unit, upper, inCell].flatMap(unitsIn);
    const dimension = mark === undefined ? undefined : dimensionOf(mark);
    const words = wordsOf(`${upper} ${heading}`);
    const topic = (Object.keys(TOPICS) as Topic[]).find(
      (topic) => TOPICS[topic].test(words) && (topic !== 'harmless' || dimension !== 'load'),
    );
    const known = readHeading(`${upper} ${heading}`) ?? readHeading(heading);
    const isRunning = RUNNING.test(words);
    return { index, heading, upper, name, unit, sample, own, choice, known, topic, mark, dimension, isRunning };
  });
  return { all, unitsRow };
}

/** What stands over each heading. The table's own title, over its first column, is no part of one. */
function upperTier({ grid, merges }: Sheet, headingRow: number): string[] {
  const lower = grid[headingRow] ?? [];
  const firstColumn = lower.findIndex((cell) => !isBlank(cell));
  const isTitle = (text: string, column: number): boolean =>
    !readHeading(text) && (column <= firstColumn || TITLE.test(wordsOf(text)));
  const tier = (row: number, column: number): string => {
    const text = textOf(grid[row]?.[column]);
    return isTitle(text, column) ? '' : text;
  };
  const texts = (grid[headingRow - 1] ?? []).map((_, column) => tier(headingRow - 1, column));
  for (const { top, left, bottom, right } of merges)
    if (top < headingRow && bottom >= headingRow - 1)
      for (let column = left; column <= Math.min(right, lower.length); column++) texts[column] = tier(top, left);
  return texts;
}

const RESULT_KEYS = new Set(RESULT_HEADINGS.flatMap(({ en, fa }) => [en, fa].map(nameKey)));
const NUMBERED_STEP = /^\d+\. /;

/** LLR writes at least three results side by side, and a workbook's numbered steps after them. */
function ownColumns(headings: readonly string[]): boolean[] {
  const isResult = headings.map((heading) => RESULT_KEYS.has(nameKey(heading.replace(/\(.*\)/, ''))));
  const start = isResult.findIndex((first, at) => first && isResult[at + 1] && isResult[at + 2]);
  return headings.map((heading, at) => start >= 0 && at >= start && (isResult[at] || NUMBERED_STEP.test(heading)));
}

/** The first filled row under the headings, if its known columns hold a unit and no number, or if it is all dashes. */
function findUnitsRow(grid: Grid, headingRow: number, known: readonly number[]): number | undefined {
  const row = grid.findIndex((cells, index) => index > headingRow && !cells.every(isBlank));
  const texts = known.map((column) => textOf(grid[row]?.[column])).filter(Boolean);
  const saysUnits = texts.some(isUnitLike) || (texts.length > 0 && (grid[row] ?? []).map(cellText).every(saysNoUnit));
  return saysUnits && !texts.some(holdsNumber) ? row : undefined;
}
