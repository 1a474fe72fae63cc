import '@univerjs/engine-formula/facade';
import '@univerjs/sheets/facade';
import { type ICellData, ICommandService, type IRange, ObjectMatrix, type Univer } from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import { FormulaCalculationSessionService, FormulaDataModel, IFunctionService } from '@univerjs/engine-formula';
import type { FWorkbook, FWorksheet } from '@univerjs/sheets/facade';
import { FUNCTIONS } from '../../functions';
import { contains, intersection } from '../../spreadsheet/address';
import { GENERAL_FORMAT, emptyBlock } from '../../spreadsheet/block';
import {
  type Area,
  type Block,
  type CaughtCall,
  type CellAddress,
  type DefinedName,
  type SheetInfo,
  type TableInfo,
  WorkbookError,
  type WorkbookReader,
} from '../../spreadsheet/port';
import { toCell } from './cells';
import { type CallListener, UniverFunction } from './functions';

/** Univer waits briefly for more edits before it calculates. */
const CALCULATION_STARTS_WITHIN_MS = 150;

export function toArea(sheet: string, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  return {
    sheet,
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  };
}

/** Reads a Univer workbook, and gives it the LLR functions. It needs no page, so tests run it in Node. */
export class UniverReader implements WorkbookReader {
  protected readonly commands: ICommandService;
  private readonly api: FUniver;
  private readonly session: FormulaCalculationSessionService;
  private readonly formulas: FormulaDataModel;
  private readonly callListeners = new Set<CallListener>();
  private lastCatch: Promise<unknown> = Promise.resolve();

  constructor(
    univer: Univer,
    protected readonly book: FWorkbook,
  ) {
    this.api = FUniver.newAPI(univer);
    const injector = univer.__getInjector();
    this.commands = injector.get(ICommandService);
    this.session = injector.get(FormulaCalculationSessionService);
    this.formulas = injector.get(FormulaDataModel);
    const executors = FUNCTIONS.map((declared) => new UniverFunction(declared, this.callListeners));
    injector.get(IFunctionService).registerExecutors(...executors);
  }

  /** Settles when the last edit has been calculated. */
  calculated(): Promise<void> {
    return this.session.waitForLatestApplied(undefined, CALCULATION_STARTS_WITHIN_MS);
  }

  async sheets(): Promise<SheetInfo[]> {
    return this.book.getSheets().map((sheet) => ({ name: sheet.getSheetName(), used: this.used(sheet) }));
  }

  async usedIn(area: Area): Promise<Area | undefined> {
    return this.used(this.sheet(area.sheet), area);
  }

  async read(area: Area, options?: { readonly numberFormats?: boolean }): Promise<Block> {
    const sheet = this.sheet(area.sheet);
    const block = emptyBlock(area, options?.numberFormats === true);
    const part = this.onSheet(area);
    if (!part) return block;

    const [stored, spilt] = [sheet.getSheet().getCellMatrix(), this.spiltCells(sheet)];
    const styles = this.book.getWorkbook().getStyles();
    for (let row = part.row; row < part.row + part.rows; row++) {
      for (let column = part.column; column < part.column + part.columns; column++) {
        const put = <T>(grid: T[][] | undefined, value: T): unknown =>
          grid?.[row - area.row]?.splice(column - area.column, 1, value);
        const own = stored.getValue(row, column) ?? undefined;
        put(block.values, toCell(own) ?? toCell(spilt.getValue(row, column) ?? undefined));
        if (!own) continue;
        put(block.formulas, this.formulaAt(sheet, row, column));
        put(block.numberFormats, styles.getStyleByCell(own)?.n?.pattern ?? GENERAL_FORMAT);
      }
    }
    return block;
  }

  async spillAt(cell: CellAddress): Promise<Area | undefined> {
    const sheet = this.sheet(cell.sheet);
    const ranges = this.formulas.getArrayFormulaRange()[this.book.getId()]?.[sheet.getSheetId()];
    // Univer also keeps the range that a blocked formula would fill.
    const spills = ({ row, column }: Area): boolean =>
      this.formulaAt(sheet, row, column) !== null && sheet.getSheet().getCellRaw(row, column)?.v !== '#SPILL!';
    return Object.values(ranges ?? {})
      .flatMap((row) => Object.values<IRange>(row))
      .map((range) => toArea(cell.sheet, range))
      .find((area) => contains(area, cell) && spills(area));
  }

  async names(): Promise<DefinedName[]> {
    return this.book.getDefinedNames().map((defined) => {
      const sheet = this.book.getSheetBySheetId(defined.getLocalSheetId() ?? '')?.getSheetName();
      const formula = defined.getFormulaOrRefString().replace(/^=?/, '=');
      return { name: defined.getName(), formula, ...(sheet !== undefined && { sheet }) };
    });
  }

  /** The workbench has no way to make a table. */
  async tables(): Promise<TableInfo[]> {
    return [];
  }

  async merges(area: Area): Promise<Area[]> {
    const all = this.sheet(area.sheet).getMergedRanges();
    return all.map((range) => toArea(area.sheet, range.getRange())).filter((merge) => contains(area, merge));
  }

  /** One at a time: two evaluations of the same cell would each hear the other's calls. */
  catchCalls(cell: CellAddress): Promise<CaughtCall[] | undefined> {
    const caught = this.lastCatch.then(() => this.evaluateAside(cell));
    this.lastCatch = caught.catch(() => undefined);
    return caught;
  }

  protected sheet(name: string): FWorksheet {
    const found = this.book.getSheets().find((sheet) => sheet.getSheetName().toLowerCase() === name.toLowerCase());
    if (!found) throw new WorkbookError('notFound', name);
    return found;
  }

  /** The part of an area that exists: a Univer sheet is far smaller than a whole column of Excel's. */
  protected onSheet(area: Area): Area | undefined {
    const sheet = this.sheet(area.sheet);
    return intersection(area, { ...area, row: 0, column: 0, rows: sheet.getMaxRows(), columns: sheet.getMaxColumns() });
  }

  private async evaluateAside({ sheet: name, row, column }: CellAddress): Promise<CaughtCall[]> {
    const sheet = this.sheet(name);
    const formula = this.formulaAt(sheet, row, column);
    if (!formula) return [];
    const sheetId = sheet.getSheetId();
    const calls: CaughtCall[] = [];
    const listener: CallListener = (call, place) => {
      if (place.sheetId === sheetId && place.row === row && place.column === column) calls.push(call);
    };
    await this.calculated();
    this.callListeners.add(listener);
    try {
      await this.api
        .getFormula()
        .executeFormulas({ [this.book.getId()]: { [sheetId]: { [row]: { [column]: [formula] } } } });
    } finally {
      this.callListeners.delete(listener);
    }
    return calls;
  }

  private formulaAt(sheet: FWorksheet, row: number, column: number): string | null {
    return this.formulas.getFormulaStringByCell(row, column, sheet.getSheetId(), this.book.getId()) ?? null;
  }

  private spiltCells(sheet: FWorksheet): ObjectMatrix<ICellData | null | undefined | void> {
    return new ObjectMatrix(this.formulas.getArrayFormulaCellData()[this.book.getId()]?.[sheet.getSheetId()] ?? {});
  }

  private used(sheet: FWorksheet, within?: Area): Area | undefined {
    const range = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    for (const cells of [sheet.getSheet().getCellMatrix(), this.spiltCells(sheet)]) {
      cells.forValue((row, column, data) => {
        if (!data || (toCell(data) === null && !data.f && !data.si)) return;
        if (within && !contains(within, { sheet: within.sheet, row, column })) return;
        range.startRow = Math.min(range.startRow, row);
        range.startColumn = Math.min(range.startColumn, column);
        range.endRow = Math.max(range.endRow, row);
        range.endColumn = Math.max(range.endColumn, column);
      });
    }
    return range.endRow < 0 ? undefined : toArea(sheet.getSheetName(), range);
  }
}
