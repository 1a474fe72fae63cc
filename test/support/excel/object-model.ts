// The part of Excel's object model that the adapter uses, under the names that Office.js sends.
import * as XLSX from '@e965/xlsx';
import { areaOf, contains } from '../../../src/spreadsheet/address';
import { type Cell, isErrorCell } from '../../../src/spreadsheet/cells';
import type { Area, CellAddress, TableInfo } from '../../../src/spreadsheet/port';
import { ExcelFault, type Grid, Sheet, type Stored, mapArea, parseArea } from './grid';

export interface ExcelState {
  grid: Grid;
  names: { name: string; formula: string }[];
  tables: TableInfo[];
  /** The first holds the active cell. */
  selected: Area[];
  /** What this build of Excel fails at. */
  refuses: Set<'freezing' | 'inserting'>;
  selectionChanged(): void;
}

const shown = (value: Cell) => (isErrorCell(value) ? value.code : (value ?? ''));

function valueType(value: Cell) {
  if (value === null) return 'Empty';
  return { number: 'Double', string: 'String', boolean: 'Boolean', object: 'Error' }[typeof value as string];
}

function range(state: ExcelState, area: Area): object {
  const sheet = state.grid.sheet(area.sheet);
  const read = <T>(pick: (stored: Stored) => T) => mapArea(area, (cell) => pick(sheet.at(cell)));
  const change = (stored: Partial<Stored>) => mapArea(area, (cell) => sheet.update(cell, stored));
  const orNull = (found: Area | undefined) => (found ? range(state, found) : null);
  const hiddenIn = (line: 'row' | 'column') => {
    const states = new Set(mapArea(area, (cell) => sheet.hidden[line].has(cell[line])).flat());
    return states.size > 1 ? null : states.has(true);
  };
  /** Under a filter, desktop Excel starts the array afresh after each hidden row or column. Null leaves a cell alone. */
  const spread = <T>(entries: (T | null)[][], put: (cell: CellAddress, entry: T) => void) => {
    if (sheet.isProtected) throw new ExcelFault('AccessDenied');
    const fits = entries.length === area.rows && entries.every((row) => row.length === area.columns);
    if (!fits) throw new ExcelFault('InvalidArgument');
    const index = (cell: CellAddress, line: 'row' | 'column') => {
      const hidden = sheet.hidden.row.size > 0 ? [...sheet.hidden[line]].filter((at) => at < cell[line]) : [];
      return cell[line] - Math.max(area[line], ...hidden.map((at) => at + 1));
    };
    mapArea(area, (cell) => {
      const entry = entries[index(cell, 'row')][index(cell, 'column')];
      if (entry !== null) put(cell, entry);
    });
  };
  const enter = (entries: (string | number | boolean | null)[][]) =>
    spread(entries, (cell, entry) => state.grid.enter(cell, entry));
  return {
    RowIndex: area.row,
    ColumnIndex: area.column,
    RowCount: area.rows,
    ColumnCount: area.columns,
    RowHidden: () => hiddenIn('row'),
    ColumnHidden: () => hiddenIn('column'),
    Worksheet: () => worksheet(state, sheet),
    Values: () => read(({ value }) => shown(value)),
    ValueTypes: () => read(({ value }) => valueType(value)),
    Formulas: () => read(({ formula, value }) => formula ?? shown(value)),
    NumberFormat: () => read(({ numberFormat }) => numberFormat ?? 'General'),
    setFormulas: enter,
    setNumberFormat(formats: (string | null)[][]) {
      const all = formats.flat().length === 1 ? mapArea(area, () => formats[0][0]) : formats;
      spread(all, (cell, numberFormat) => sheet.update(cell, { numberFormat }));
    },
    Format: {
      Font: {
        setBold: (bold: boolean) => change({ bold }),
        setColor: (color: string) => change({ color }),
        setSize: (size: number) => change({ size }),
      },
      setHorizontalAlignment: (align: string) => change({ align: align.toLowerCase() as Stored['align'] }),
      setWrapText: (wrap: boolean) => change({ wrap }),
      Fill: { setColor: (fill: string) => change({ fill }) },
      setColumnWidth: (points: number) => (sheet.columnWidths[area.column] = points),
    },
    Clear(what: string) {
      enter(mapArea(area, () => ''));
      if (what !== 'Contents') change({ numberFormat: undefined, bold: undefined, fill: undefined });
    },
    Calculate: () => void mapArea(area, (cell) => state.grid.calculate(cell)),
    Select() {
      state.selected = [area];
      state.selectionChanged();
    },
    GetUsedRangeOrNullObject: () => orNull(sheet.used(area)),
    GetMergedAreasOrNullObject() {
      const merges = sheet.merges.filter((merge) => contains(area, merge)).map((merge) => range(state, merge));
      if (merges.length > 512) throw new ExcelFault('InvalidOperation');
      return merges.length > 0 ? { Areas: { Items: merges, GetItemAt: (index: number) => merges[index] }, _KeepReference() {} } : null;
    },
    GetSpillingToRangeOrNullObject: () => orNull(sheet.at(area).spill),
    GetSpillParentOrNullObject() {
      const spill = sheet.at(area).spill ? undefined : sheet.spillOver(area);
      return orNull(spill && areaOf(spill));
    },
    // Office.js sends an array of over 1,500 cells in parts, with these three.
    _ValidateArraySize() {},
    GetRow: (row: number) => range(state, { ...area, row: area.row + row, rows: 1 }),
    GetBoundingRect: (last: { RowIndex: number }) => range(state, { ...area, rows: last.RowIndex - area.row + 1 }),
    _KeepReference() {},
  };
}

function checkSheetName({ grid }: ExcelState, name: string) {
  if (!/^[^\\/?*[\]:]{1,31}$/.test(name)) throw new ExcelFault('InvalidArgument');
  if (grid.sheets.some((sheet) => sheet.name.toLowerCase() === name.toLowerCase())) {
    throw new ExcelFault('ItemAlreadyExists');
  }
  return name;
}

function addSheet(state: ExcelState, name: string) {
  const sheet = new Sheet(checkSheetName(state, name));
  state.grid.sheets.push(sheet);
  return sheet;
}

const nameList = (names: ExcelState['names']) => ({
  Items: names.map(({ name, formula }) => ({ Name: name, Formula: formula })),
});

function worksheet(state: ExcelState, sheet: Sheet): object {
  return {
    Name: () => sheet.name,
    Names: () => nameList(sheet.names),
    Protection: { Protected: () => sheet.isProtected },
    setName: (name: string) => (sheet.name = checkSheetName(state, name)),
    FreezePanes: {
      FreezeRows(count: number) {
        if (state.refuses.has('freezing')) throw new ExcelFault('GeneralException');
        sheet.frozenRows = count;
      },
    },
    GetRange: (address: string) => range(state, parseArea(sheet.name, address)),
    GetCell: (row: number, column: number) => range(state, areaOf({ sheet: sheet.name, row, column })),
    GetUsedRangeOrNullObject() {
      const used = sheet.used();
      return used ? range(state, used) : null;
    },
    Activate() {},
    Copy() {
      const copy = addSheet(state, `Copy ${state.grid.sheets.length}`);
      sheet.cells.forEach((cell, key) => copy.cells.set(key, cell));
      Object.assign(copy, { hidden: sheet.hidden, isProtected: sheet.isProtected });
      return worksheet(state, copy);
    },
  };
}

function table(state: ExcelState, info: TableInfo) {
  return {
    Name: info.name,
    ShowHeaders: info.hasHeadings,
    ShowTotals: info.hasTotals,
    Columns: { Items: info.columns.map((Name) => ({ Name })) },
    Worksheet: () => worksheet(state, state.grid.sheet(info.area.sheet)),
    GetRange: () => range(state, info.area),
  };
}

/** A property is a value or a function that gives it, and `setX` sets property X. */
export function workbookObject(state: ExcelState) {
  const { grid, tables } = state;
  return {
    Application: { CalculationMode: () => grid.calculationMode },
    UsePrecisionAsDisplayed: () => grid.roundsAsShown,
    Worksheets: {
      Items: () => grid.sheets.map((sheet) => worksheet(state, sheet)),
      Item: (key: string) => worksheet(state, grid.sheet(key)),
      GetItemAt: (index: number) => worksheet(state, grid.sheets[index]),
      Add: (name: string) => worksheet(state, addSheet(state, name)),
      _RegisterActivatedEvent() {},
    },
    Names: () => nameList(state.names),
    Tables: {
      Items: () => tables.map((info) => table(state, info)),
      GetItemAt: (index: number) => table(state, tables[index]),
    },
    InsertWorksheetsFromBase64(file: string) {
      if (state.refuses.has('inserting')) throw new ExcelFault('GeneralException');
      const { SheetNames, Workbook } = XLSX.read(file, { type: 'base64' });
      for (const name of SheetNames) addSheet(state, name).rightToLeft = Workbook?.Views?.[0].RTL === true;
      return SheetNames;
    },
    GetActiveCell: () => range(state, areaOf(state.selected[0])),
    GetSelectedRange() {
      if (state.selected.length > 1) throw new ExcelFault('InvalidSelection');
      return range(state, state.selected[0]);
    },
    _RemoveReference() {},
  };
}
