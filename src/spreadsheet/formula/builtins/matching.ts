import { type Cell, isErrorCell } from '../../cells';
import type { Area } from '../../port';
import { type Plain, compare, numberIn } from '../coercion';
import { Reference } from '../references';
import { UNRESOLVED } from '../text';
import { Unresolved, attempt } from '../unresolved';
import { type Part, type Value, WHOLE, cellPart, eachIn } from '../value';
import type { WorkbookView } from '../view';

// How lookups and SUMIF tell which cells they want.

export type Test = (cell: Cell) => boolean;

/** `*` stands for any text and `?` for any character, unless a `~` comes first. Its time is never exponential. */
function fitsPattern(pattern: readonly string[], text: string): boolean {
  let [at, next, star, resume] = [0, 0, -1, 0];
  while (at < text.length) {
    const mark = pattern[next];
    if (mark === '*') [star, resume] = [++next, at];
    else if (mark === '?' || mark?.slice(-1) === text[at]) [at, next] = [at + 1, next + 1];
    else if (star < 0) return false;
    else [at, next] = [++resume, star];
  }
  return pattern.slice(next).every((mark) => mark === '*');
}

function equalTo(key: Plain, wildcards: boolean): Test {
  if (typeof key !== 'string') return (cell) => cell === key && (cell !== null || !wildcards);
  const lower = key.toLowerCase();
  if (!wildcards || !/[*?~]/.test(key))
    return (cell) => typeof cell === 'string' && cell.length === key.length && cell.toLowerCase() === lower;
  const pattern = lower.match(/~[*?~]|[^]/g) ?? [];
  return (cell) => typeof cell === 'string' && fitsPattern(pattern, cell.toLowerCase());
}

/** A criterion such as `">5"`, `"<>roof"` or `"C*"`. */
export function criterion(wanted: Cell): Test {
  if (isErrorCell(wanted)) return (cell) => isErrorCell(cell) && cell.code === wanted.code;
  const [, operator = '', text = ''] =
    typeof wanted === 'string' ? (/^(<>|<=|>=|[<>=])?([^]*)$/.exec(wanted) ?? []) : [];
  const spelt = /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : (numberIn(text) ?? text);
  const key = typeof wanted === 'string' ? spelt : (wanted ?? 0);
  if (/^[<>]=?$/.test(operator)) {
    const sense = operator.startsWith('<') ? -1 : 1;
    return (cell) => {
      const order = typeof cell === typeof key ? sense * compare(cell as Plain, key) : -1;
      return order > 0 || (order === 0 && operator.endsWith('='));
    };
  }
  const equal: Test = key === '' ? (cell) => cell === null || (cell === '' && !operator) : equalTo(key, true);
  if (operator === '<>') return (cell) => !equal(cell);
  return typeof key === 'number' ? (cell) => (typeof cell === 'string' ? numberIn(cell) : cell) === key : equal;
}

const nth = (line: Value, index: number): Cell => (line.columns === 1 ? line.at(index, 0) : line.at(0, index));

type Index = ReadonlyMap<unknown, readonly number[]>;

/** The area of a range that is long enough to be worth remembering things about. */
const longArea = ({ area, rows, columns }: Value): Area | undefined => (rows * columns >= 50 ? area : undefined);

/** Works something out from a value, and only once where that is a long range. */
function remembered<T>(what: string, value: Value, view: WorkbookView, work: () => T): T {
  const area = longArea(value);
  return area ? view.remember(what, area, work) : work();
}

const indexKey = (cell: Cell): unknown => (typeof cell === 'string' ? (numberIn(cell) ?? cell.toLowerCase()) : cell);

function indexOf(line: Value): Index {
  const index = new Map<unknown, number[]>();
  for (let place = 0; place < line.rows * line.columns; place++) {
    const key = indexKey(nth(line, place));
    if (!index.get(key)?.push(place)) index.set(key, [place]);
  }
  return index;
}

/** The places in a row or a column that may hold a key, or undefined where all must be looked at. */
function candidatesIn(line: Value, key: Cell, view: WorkbookView): Iterable<number> | undefined {
  const plain = typeof key === 'number' || (typeof key === 'string' && !/[*?~]|^([<>=]|$|true$|false$)/i.test(key));
  const area = longArea(line);
  if (!plain || !area) return undefined;
  // A range that grows down its column shares an index with the others that end near it.
  const top = line.columns === 1 ? area.row : 0;
  const cover = line.columns === 1 ? { ...area, row: 0, rows: 2 ** Math.ceil(Math.log2(top + line.rows)) } : area;
  const index = view.remember('index', cover, () => attempt(() => indexOf(new Reference(view, cover))));
  return index instanceof Unresolved ? undefined : among(index.get(indexKey(key)) ?? [], top, line.rows * line.columns);
}

function* among(places: readonly number[], first: number, count: number): Generator<number> {
  for (const place of places) if (place >= first && place < first + count) yield place - first;
}

/** The cells of a range that pass a test. It must fail wherever the range does not match `key`. */
export function partsWhere(
  range: Value,
  key: Cell,
  view: WorkbookView,
  holds: (row: number, column: number) => boolean,
): Part[] {
  const parts: Part[] = [];
  const consider = (row: number, column: number): unknown => holds(row, column) && parts.push(cellPart(row, column));
  const candidates = range.columns === 1 ? candidatesIn(range, key, view) : undefined;
  if (candidates) for (const row of candidates) consider(row, 0);
  else eachIn(WHOLE, range, consider);
  return parts;
}

/** The first place in a row or a column that holds a key, or -1. */
export function firstIn(line: Value, key: Plain, wildcards: boolean, view: WorkbookView): number {
  const test = equalTo(key, wildcards);
  const candidates = candidatesIn(line, key, view);
  if (candidates) {
    for (const place of candidates) if (test(nth(line, place))) return place;
  } else for (let place = 0; place < line.rows * line.columns; place++) if (test(nth(line, place))) return place;
  return -1;
}

/** The places that hold one type of value. Where those values are not in order, it throws. */
function orderedPlaces(line: Value, type: string, sense: number): number[] {
  const places: number[] = [];
  let previous: Plain = null;
  for (let place = 0; place < line.rows * line.columns; place++) {
    const cell = nth(line, place) as Plain;
    if (cell === null || typeof cell !== type || isErrorCell(cell)) continue;
    // What Excel finds in a list that is out of order depends on just how it halves it.
    if (previous !== null && sense * compare(previous, cell) > 0) throw new Unresolved(UNRESOLVED.unsorted);
    places.push(place);
    previous = cell;
  }
  return places;
}

/** The last place that is not past the key, in a list that rises (1) or falls (-1), or -1. */
export function nearestIn(line: Value, key: Plain, sense: number, view: WorkbookView): number {
  const places = remembered(`${typeof key} ${sense}`, line, view, () => orderedPlaces(line, typeof key, sense));
  let [low, high] = [0, places.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (sense * compare(nth(line, places[middle] ?? 0) as Plain, key) <= 0) low = middle + 1;
    else high = middle;
  }
  return places[low - 1] ?? -1;
}

/** As XMATCH: the key, else the next below (-1) or above (1) it. A `match` of 2 takes wildcards. It gives -1 for none. */
export function matchIn(line: Value, key: Plain, match: number, search: number, view: WorkbookView): number {
  if (match < -1 || match > 2 || ![1, 2].includes(Math.abs(search)))
    throw new Unresolved(UNRESOLVED.hostOnly(`match_mode ${match}, search_mode ${search}`));
  if (search === 1 && match % 2 === 0) return firstIn(line, key, match === 2, view);
  // A search by halves throws here if the list is out of order.
  if (search % 2 === 0) nearestIn(line, key, Math.sign(search), view);
  const test = equalTo(key, match === 2);
  const count = line.rows * line.columns;
  let best = -1;
  for (let step = 0; step < count; step++) {
    const place = search < 0 ? count - 1 - step : step;
    const cell = nth(line, place) as Plain;
    if (test(cell)) return place;
    const isBeyond = match % 2 !== 0 && typeof cell === typeof key && match * compare(cell, key) > 0;
    if (isBeyond && (best < 0 || match * compare(cell, nth(line, best) as Plain) < 0)) best = place;
  }
  return best;
}
