import type { ICellData, IObjectMatrixPrimitiveType } from '@univerjs/core';
import { SetRangeValuesCommand, SetSelectionsOperation, SetWorksheetActiveOperation } from '@univerjs/sheets';
import type { FRange, FWorksheet } from '@univerjs/sheets/facade';
import { areaOf } from '../../spreadsheet/address';
import { columnPixels } from '../../spreadsheet/block';
import {
  type Area,
  type CellAddress,
  type Content,
  type SheetLayout,
  type Style,
  type Workbook,
  WorkbookError,
} from '../../spreadsheet/port';
import { freeSheetName } from '../../spreadsheet/sheet-name';
import { toCellData, toStyleData } from './cells';
import { UniverReader, toArea } from './reader';

/** A Univer sheet has a size, and a spill past its edge fails. A write grows it and leaves this much to spare. */
export const SPARE = { rows: 1000, columns: 30 };

/** It comes with Univer's interface, so it is missing in Node. */
const SCROLL_INTO_VIEW = 'sheet.command.scroll-to-cell';

export class UniverWorkbook extends UniverReader implements Workbook {
  readonly hasCustomFunctions = true;

  async selection(): Promise<Area> {
    return this.placeOf(this.book.getActiveRange());
  }

  async activeCell(): Promise<CellAddress> {
    const { sheet, row, column } = this.placeOf(this.book.getActiveCell());
    return { sheet, row, column };
  }

  async select(area: Area): Promise<void> {
    const sheet = this.grownFor(areaOf(area)).activate();
    const range = rangeOf(sheet, this.onSheet(area) ?? area)
      .activate()
      .getRange();
    if (this.commands.hasCommand(SCROLL_INTO_VIEW)) await this.commands.executeCommand(SCROLL_INTO_VIEW, { range });
  }

  onSelectionChange(listener: () => void): () => void {
    const subscription = this.book.onCommandExecuted(({ id }) => {
      if (id === SetSelectionsOperation.id || id === SetWorksheetActiveOperation.id) listener();
    });
    return () => subscription.dispose();
  }

  async isProtected(sheet: string): Promise<boolean> {
    return this.sheet(sheet).getWorksheetPermission().isProtected();
  }

  async write(topLeft: CellAddress, content: readonly (readonly Content[])[], firstRow?: Style): Promise<void> {
    const columns = content.reduce((widest, row) => Math.max(widest, row.length), 0);
    const changed = this.setCells(areaOf(topLeft, content.length, columns), (row, column) => {
      const cell = content[row]?.[column] ?? null;
      return cell === null ? undefined : toCellData(cell);
    });
    if (firstRow) await this.style(areaOf(topLeft, 1, columns), firstRow);
    if (changed) await this.calculated();
  }

  async style(area: Area, style: Style): Promise<void> {
    const part = this.onSheet(area);
    if (part) this.setCells(part, () => ({ s: toStyleData(style) }));
  }

  async clear(area: Area): Promise<void> {
    const part = this.onSheet(area);
    if (part && this.setCells(part, () => toCellData(''))) await this.calculated();
  }

  async addSheet(wanted: string, { frozenRows, columnWidths = [] }: SheetLayout = {}): Promise<string> {
    const name = this.freeName(wanted);
    const columnData = Object.fromEntries(columnWidths.map((width, column) => [column, { w: columnPixels(width) }]));
    const freeze = frozenRows
      ? { freeze: { xSplit: 0, ySplit: frozenRows, startRow: frozenRows, startColumn: -1 } }
      : {};
    const columns = Math.max(SPARE.columns, columnWidths.length);
    this.inBackground(() => this.book.create(name, SPARE.rows, columns, { sheet: { columnData, ...freeze } }));
    return name;
  }

  async copySheet(source: string, wanted: string): Promise<string> {
    const name = this.freeName(wanted);
    const original = this.sheet(source);
    this.inBackground(() => this.book.duplicateSheet(original).setName(name));
    await this.calculated();
    return name;
  }

  /** Univer goes to a new sheet at once. Excel stays where the user is. */
  private inBackground(add: () => void): void {
    const active = this.book.getActiveSheet();
    add();
    active.activate();
  }

  private freeName(wanted: string): string {
    const taken = this.book.getSheets().map((sheet) => sheet.getSheetName());
    return freeSheetName(wanted, taken);
  }

  private placeOf(range: FRange | null): Area {
    const sheet = this.book.getActiveSheet().getSheetName();
    return range ? toArea(sheet, range.getRange()) : areaOf({ sheet, row: 0, column: 0 });
  }

  private grownFor({ sheet: name, row, column, rows, columns }: Area): FWorksheet {
    const sheet = this.sheet(name);
    if (row + rows > sheet.getMaxRows()) sheet.setRowCount(row + rows + SPARE.rows);
    if (column + columns > sheet.getMaxColumns()) sheet.setColumnCount(column + columns + SPARE.columns);
    return sheet;
  }

  /** Goes past the facade, which would read text as if it were typed. Says whether there was anything to set. */
  private setCells(area: Area, dataAt: (row: number, column: number) => ICellData | undefined): boolean {
    const sheet = this.grownFor(area);
    const value: IObjectMatrixPrimitiveType<ICellData> = {};
    for (let row = 0; row < area.rows; row++) {
      for (let column = 0; column < area.columns; column++) {
        const data = dataAt(row, column);
        if (data) (value[area.row + row] ??= {})[area.column + column] = data;
      }
    }
    if (Object.keys(value).length === 0) return false;
    const target = { unitId: this.book.getId(), subUnitId: sheet.getSheetId(), range: rangeOf(sheet, area).getRange() };
    if (!this.commands.syncExecuteCommand(SetRangeValuesCommand.id, { ...target, value })) {
      throw new WorkbookError('protected', area.sheet);
    }
    return true;
  }
}

function rangeOf(sheet: FWorksheet, { row, column, rows, columns }: Area): FRange {
  return sheet.getRange(row, column, rows, columns);
}
