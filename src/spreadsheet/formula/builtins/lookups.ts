import { SHEET_COLUMNS, SHEET_ROWS, areaOf } from '../../address';
import { type ErrorCell, isErrorCell } from '../../cells';
import { type Plain, toBoolean, withNumbers } from '../coercion';
import { Reference, oneCellOf, spillOf } from '../references';
import {
  BAD_REFERENCE,
  BAD_VALUE,
  NOT_AVAILABLE,
  OMITTED,
  type Part,
  type Size,
  type Value,
  WHOLE,
  cellPart,
  chosenBy,
  constant,
  fitted,
  isSingle,
  linksByCell,
  remembering,
  sliced,
  toGrid,
} from '../value';
import { type Builtin, type Builtins, builtin } from './builtin';
import { firstIn, matchIn, nearestIn } from './matching';

// The functions that pick cells out of a range.

type Picked = Value | ErrorCell | undefined;

const EMPTY = { code: '#CALC!' };

const asValue = (picked: Value | ErrorCell): Value => ('code' in picked ? constant(picked) : picked);
const rowOf = (value: Value, row: number): Part => ({ row, column: 0, rows: 1, columns: value.columns });
const columnOf = (value: Value, column: number): Part => ({ row: 0, column, rows: value.rows, columns: 1 });
const isLine = ({ rows, columns }: Size): boolean => rows === 1 || columns === 1;

/** Calls `pick` with arguments that must each be one number. One that is left out is undefined. */
function withSettings(
  settings: readonly Value[],
  pick: (...numbers: (number | undefined)[]) => Picked,
): Value | undefined {
  if (!settings.every(isSingle)) return undefined;
  const picked = withNumbers(
    settings.map((setting) => setting.at(0, 0)),
    (...numbers) =>
      pick(...numbers.map((number, index) => (settings[index] === OMITTED ? undefined : Math.trunc(number)))),
  );
  return picked && asValue(picked);
}

/** Looks up one key, or each of several. */
function forEachKey(keys: Value, within: Value, find: (key: Plain) => Value | ErrorCell): Value {
  const found = remembering(keys.columns, (row, column) => {
    const key = keys.at(row, column);
    return chosenBy([sliced(keys, cellPart(row, column))], asValue(isErrorCell(key) ? key : find(key)));
  });
  if (isSingle(keys)) return found(0, 0);
  return {
    rows: keys.rows,
    columns: keys.columns,
    at: (row, column) => found(row, column).at(0, 0),
    links: (part) =>
      linksByCell(part, keys, [within], (row, column) => [{ value: found(row, column), part: cellPart(0, 0) }]),
  };
}

function transposed(value: Value): Value {
  return {
    rows: value.columns,
    columns: value.rows,
    at: (row, column) => value.at(column, row),
    links: ({ row, column, rows, columns }) => [
      { value, part: { row: column, column: row, rows: columns, columns: rows } },
    ],
  };
}

const upright = (value: Value): Value => (value.columns > value.rows ? transposed(value) : value);

function someRows(value: Value, kept: readonly number[]): Value {
  return {
    rows: kept.length,
    columns: value.columns,
    at: (row, column) => value.at(kept[row] ?? 0, column),
    links: (part) =>
      kept.slice(part.row, part.row + part.rows).map((row) => ({ value, part: { ...part, row, rows: 1 } })),
  };
}

function tableLookup(turned: (table: Value) => Value): Builtin {
  return builtin(3, 4, ([keys = OMITTED, given = OMITTED, offset = OMITTED, sorted = constant(true)], { view }) =>
    withSettings([offset], (column = 0) => {
      const table = turned(given);
      const approximate = toBoolean(sorted.at(0, 0));
      if (isErrorCell(approximate)) return approximate;
      if (column < 1 || column > table.columns) return column < 1 ? BAD_VALUE : BAD_REFERENCE;
      const line = sliced(table, columnOf(table, 0));
      const results = sliced(table, columnOf(table, column - 1));
      return forEachKey(keys, results, (key) => {
        const row = approximate ? nearestIn(line, key, 1, view) : firstIn(line, key, true, view);
        return row < 0 ? NOT_AVAILABLE : sliced(results, cellPart(row, 0));
      });
    }),
  );
}

/** TAKE and DROP. `keep` gives the first index and the count along one side. */
function trimming(keep: (count: number, length: number) => [number, number]): Builtin {
  return builtin(2, 3, ([value = OMITTED, ...counts]) =>
    withSettings(counts, (down, across) => {
      const [row, rows] = down === undefined ? [0, value.rows] : keep(down, value.rows);
      const [column, columns] = across === undefined ? [0, value.columns] : keep(across, value.columns);
      return rows > 0 && columns > 0 ? sliced(value, { row, column, rows, columns }) : EMPTY;
    }),
  );
}

function measure(least: number, of: (place: Part) => number | undefined): Builtin {
  return builtin(least, 1, ([value], { cell }) => {
    const count = of(
      value ? (value.area ?? { row: NaN, column: NaN, rows: value.rows, columns: value.columns }) : areaOf(cell),
    );
    return count ? constant(count) : undefined;
  });
}

export const LOOKUPS: Builtins = {
  VLOOKUP: tableLookup((table) => table),
  HLOOKUP: tableLookup(transposed),
  XLOOKUP: builtin(
    3,
    6,
    ([keys = OMITTED, line = OMITTED, results = OMITTED, otherwise = OMITTED, ...modes], { view }) =>
      withSettings(modes, (match = 0, search = 1) => {
        const down = line.columns === 1 && line.rows === results.rows;
        if (!down && (line.rows > 1 || line.columns !== results.columns)) return BAD_VALUE;
        // Read in one piece, however many keys there are.
        const all = sliced(results, fitted(WHOLE, results));
        return forEachKey(keys, results, (key) => {
          const index = matchIn(line, key, match, search, view);
          if (index < 0) return otherwise === OMITTED ? NOT_AVAILABLE : otherwise;
          return sliced(all, (down ? rowOf : columnOf)(results, index));
        });
      }),
  ),
  MATCH: builtin(2, 3, ([keys = OMITTED, line = OMITTED, order = constant(1)], { view }) =>
    withSettings([order], (sense = 0) =>
      forEachKey(keys, OMITTED, (key) => {
        if (!isLine(line)) return NOT_AVAILABLE;
        const index = sense === 0 ? firstIn(line, key, true, view) : nearestIn(line, key, Math.sign(sense), view);
        return index < 0 ? NOT_AVAILABLE : constant(index + 1);
      }),
    ),
  ),
  XMATCH: builtin(2, 4, ([keys = OMITTED, line = OMITTED, ...modes], { view }) =>
    withSettings(modes, (match = 0, search = 1) =>
      forEachKey(keys, OMITTED, (key) => {
        if (!isLine(line)) return BAD_VALUE;
        const index = matchIn(line, key, match, search, view);
        return index < 0 ? NOT_AVAILABLE : constant(index + 1);
      }),
    ),
  ),
  LOOKUP: builtin(2, 3, ([keys = OMITTED, given = OMITTED, from], { view }) => {
    const table = upright(given);
    const [line, source] = [sliced(table, columnOf(table, 0)), from ? upright(from) : table];
    if (source.rows !== line.rows) return undefined;
    const results = sliced(source, columnOf(source, source.columns - 1));
    return forEachKey(keys, results, (key) => {
      const row = nearestIn(line, key, 1, view);
      return row < 0 ? NOT_AVAILABLE : sliced(results, cellPart(row, 0));
    });
  }),
  FILTER: builtin(2, 3, ([value = OMITTED, mask = OMITTED, otherwise = OMITTED]) => {
    const isDown = mask.columns === 1 && mask.rows === value.rows;
    if (!isDown && (mask.rows > 1 || mask.columns !== value.columns)) return constant(BAD_VALUE);
    const truths = toGrid(mask).flat().map(toBoolean);
    const kept = truths.flatMap((truth, index) => (truth ? index : []));
    const fault = truths.find(isErrorCell);
    if (fault || kept.length === 0)
      return chosenBy([mask], fault || otherwise === OMITTED ? constant(fault ?? EMPTY) : otherwise);
    return chosenBy([mask], isDown ? someRows(value, kept) : transposed(someRows(transposed(value), kept)));
  }),
  INDEX: builtin(2, 3, ([value = OMITTED, ...indexes]) =>
    withSettings(indexes, (first = 0, second = 0) => {
      if (indexes.length === 1 && value.area && !isLine(value)) return undefined;
      const [row, column] = indexes.length === 1 && value.rows === 1 ? [0, first] : [first, second];
      const size = value.area ?? value;
      if (row < 0 || column < 0) return BAD_VALUE;
      if (row > size.rows || column > size.columns) return BAD_REFERENCE;
      const [rows, columns] = [row ? 1 : value.rows, column ? 1 : value.columns];
      return sliced(value, { row: Math.max(row - 1, 0), column: Math.max(column - 1, 0), rows, columns }, indexes);
    }),
  ),
  OFFSET: builtin(3, 5, ([{ area } = OMITTED, ...steps], { view }) =>
    withSettings(steps, (down = 0, across = 0, rows = area?.rows, columns = area?.columns) => {
      if (!area || !rows || !columns || rows < 0 || columns < 0) return undefined;
      const [row, column] = [area.row + down, area.column + across];
      const fits = row >= 0 && column >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
      return fits ? new Reference(view, { sheet: area.sheet, row, column, rows, columns }) : BAD_REFERENCE;
    }),
  ),
  CHOOSECOLS: builtin(2, 2, ([value = OMITTED, ...indexes]) =>
    withSettings(indexes, (index = 0) => {
      const column = index < 0 ? value.columns + index : index - 1;
      return column >= 0 && column < value.columns ? sliced(value, columnOf(value, column)) : BAD_VALUE;
    }),
  ),
  TAKE: trimming((count, length) => [count < 0 ? Math.max(length + count, 0) : 0, Math.min(Math.abs(count), length)]),
  DROP: trimming((count, length) => [Math.max(count, 0), length - Math.abs(count)]),
  TRANSPOSE: builtin(1, 1, ([value = OMITTED]) => transposed(value)),
  ROWS: measure(1, ({ rows }) => rows),
  COLUMNS: measure(1, ({ columns }) => columns),
  ROW: measure(0, ({ row, rows }) => (rows === 1 ? row + 1 : undefined)),
  COLUMN: measure(0, ({ column, columns }) => (columns === 1 ? column + 1 : undefined)),

  // How a file stores D2# and @D2:D9.
  ANCHORARRAY: builtin(1, 1, ([anchor = OMITTED], place) => spillOf(anchor, place)),
  SINGLE: builtin(1, 1, ([value = OMITTED], place) => oneCellOf(value, place)),
};
