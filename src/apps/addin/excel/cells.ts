// Reading and writing cells in pieces, since Excel on the web refuses a request or a reply over 5 MB.
import { areaOf } from '../../../spreadsheet/address';
import { GENERAL_FORMAT, emptyBlock } from '../../../spreadsheet/block';
import type { Cell } from '../../../spreadsheet/cells';
import type { Area, Block, CellAddress, Content, Style } from '../../../spreadsheet/port';
import { errorCode, rangeAt, request, supports } from './request';
import { usedIn } from './structure';
import { applyStyle } from './style';

/** About 2 MB of ordinary cells. Longer ones make Excel refuse, and the piece is then halved. */
const CELLS_PER_READ = 20_000;
/** A character takes at most 3 bytes, and the request is sent as JSON inside JSON. */
const CHARACTERS_PER_WRITE = 1_000_000;
/** Each range adds up to a kilobyte to a request. */
const RANGES_PER_WRITE = 1000;
const TEXT_FORMAT = '@';

type Entry = number | string | boolean | null;

function halves(area: Area): Area[] {
  const [start, size] = area.rows > 1 ? (['row', 'rows'] as const) : (['column', 'columns'] as const);
  const half = Math.ceil(area[size] / 2);
  return [
    { ...area, [size]: half },
    { ...area, [start]: area[start] + half, [size]: area[size] - half },
  ];
}

const cellCount = (area: Area): number => area.rows * area.columns;

export async function readCells(area: Area, numberFormats: boolean): Promise<Block> {
  const block = emptyBlock(area, numberFormats);
  const properties = ['values', 'valueTypes', 'formulas', ...(numberFormats ? ['numberFormat'] : [])];

  // Each piece has a request of its own, so that its copy of the cells is freed before the next.
  const load = (piece: Area): Promise<Excel.Range | undefined> =>
    request(async (context) => {
      const range = rangeAt(context, piece).load(properties);
      try {
        return await context.sync(range);
      } catch (error) {
        if (/PayloadSizeLimitExceeded$/.test(errorCode(error)) && cellCount(piece) > 1) return undefined;
        throw error;
      }
    });

  async function readPiece(piece: Area): Promise<void> {
    const range = cellCount(piece) <= CELLS_PER_READ ? await load(piece) : undefined;
    if (range) copyInto(block, piece.row - area.row, piece.column - area.column, range);
    else for (const half of halves(piece)) await readPiece(half);
  }

  // A whole column is a million cells, nearly all empty.
  const wanted = cellCount(area) > CELLS_PER_READ ? await usedIn(area) : area;
  if (wanted) await readPiece(wanted);
  return block;
}

function copyInto(block: Block, top: number, left: number, range: Excel.Range): void {
  const { values, valueTypes, formulas } = range;
  values.forEach((cells: Entry[], row) => {
    const place = <T>(target: T[][] | undefined, make: (value: Entry, column: number) => T): void => {
      target?.[top + row]?.splice(left, cells.length, ...cells.map(make));
    };
    place(block.values, (value, column) => toCell(value, valueTypes[row]?.[column]));
    place(block.formulas, (value, column) => toFormula(formulas[row]?.[column], value));
    place(block.numberFormats, (_, column) => String(range.numberFormat[row]?.[column] ?? GENERAL_FORMAT));
  });
}

/** An error and the text of one have the same value, and differ only in type. A linked data type reads as #VALUE!. */
function toCell(value: Entry, type: string | undefined): Cell {
  if (type === 'Empty') return null;
  return type === 'Error' || type === 'RichValue' ? { code: String(value) } : value;
}

/** A cell with no formula reports its value as one, and that may be text that starts with `=`. */
function toFormula(formula: unknown, value: Entry): string | null {
  return typeof formula === 'string' && formula.startsWith('=') && formula !== value ? formula : null;
}

/** Excel reads an entry as if it were typed, so only an apostrophe keeps `=1`, `4-1` or `007` as text. */
function toEntry(content: Content | undefined): Entry {
  if (typeof content === 'string') return content === '' ? '' : `'${content}`;
  return typeof content === 'object' && content !== null ? content.formula : (content ?? null);
}

const isText = (entry: Entry): boolean => typeof entry === 'string' && (entry === '' || entry.startsWith("'"));

/** What a grid that starts at `corner` holds in an area. */
function within<T>(grid: readonly T[][], corner: CellAddress, area: Area): T[][] {
  const [top, left] = [area.row - corner.row, area.column - corner.column];
  return grid.slice(top, top + area.rows).map((row) => row.slice(left, left + area.columns));
}

/** Under a filter, desktop Excel misplaces an array that spans hidden cells (office-js 224). No range here does. */
function safeRanges(area: Area, { rowHidden, columnHidden }: Excel.Range): Area[] {
  // Each is null where only some are hidden.
  const [rows, columns] = [rowHidden === false ? area.rows : 1, columnHidden === false ? area.columns : 1];
  const ranges: Area[] = [];
  for (let row = area.row; row < area.row + area.rows; row += rows)
    for (let column = area.column; column < area.column + area.columns; column += columns)
      ranges.push({ sheet: area.sheet, row, column, rows, columns });
  return ranges;
}

/** A Text cell would keep a formula or a number as text, so it turns General first. Null leaves a format as it is. */
function enter(range: Excel.Range, entries: Entry[][], formats: readonly unknown[][]): void {
  const changes = entries.map((cells, row) =>
    cells.map((entry, column) =>
      formats[row]?.[column] === TEXT_FORMAT && entry !== null && !isText(entry) ? GENERAL_FORMAT : null,
    ),
  );
  if (changes.some((row) => row.includes(GENERAL_FORMAT))) range.numberFormat = changes;
  range.formulas = entries;
}

export async function writeCells(
  topLeft: CellAddress,
  content: readonly (readonly Content[])[],
  firstRow?: Style,
): Promise<void> {
  const columns = content.reduce((widest, row) => Math.max(widest, row.length), 0);
  const entries = content.map((row) => Array.from({ length: columns }, (_, column) => toEntry(row[column])));
  const entriesIn = (area: Area): Entry[][] => within(entries, topLeft, area);
  const hasEntries = (area: Area): boolean => entriesIn(area).some((row) => row.some((entry) => entry !== null));

  /** False, with nothing written, where the piece takes too many ranges. */
  const send = (piece: Area): Promise<boolean> =>
    request(
      async (context) => {
        const found = await context.sync(rangeAt(context, piece).load('rowHidden,columnHidden,numberFormat'));
        const ranges = safeRanges(piece, found).filter(hasEntries);
        if (ranges.length > RANGES_PER_WRITE) return false;
        for (const area of ranges)
          enter(rangeAt(context, area), entriesIn(area), within(found.numberFormat, piece, area));
        if (firstRow && piece.row === topLeft.row) applyStyle(rangeAt(context, { ...piece, rows: 1 }), firstRow);
        return context.sync(true);
      },
      { mergeUndoGroup: supports('ExcelApi', '1.20') },
    );

  async function writePiece(piece: Area): Promise<void> {
    if (!hasEntries(piece)) return;
    const fits = cellCount(piece) === 1 || (cellCount(piece) <= CELLS_PER_READ && !isTooLong(entriesIn(piece)));
    if (!fits || !(await send(piece))) for (const half of halves(piece)) await writePiece(half);
  }

  await writePiece(areaOf(topLeft, entries.length, columns));
}

function isTooLong(rows: readonly Entry[][]): boolean {
  let characters = 0;
  return rows.some((row) => (characters += JSON.stringify(row).length) > CHARACTERS_PER_WRITE);
}
