import { LocaleType, Univer } from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import { UniverFormulaEnginePlugin } from '@univerjs/engine-formula';
import { UniverSheetsPlugin } from '@univerjs/sheets';
import { UniverSheetsFormulaPlugin } from '@univerjs/sheets-formula';
import { UniverSheetsNumfmtPlugin } from '@univerjs/sheets-numfmt';
import { SPARE, UniverWorkbook } from '../../src/apps/workbench/workbook';

/** The workbench's spreadsheet with no page: a real `Workbook` that calculates LLR formulas. Dispose of it after use. */
export function headlessUniver() {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} } });
  univer.registerPlugins([
    [UniverFormulaEnginePlugin],
    [UniverSheetsPlugin],
    [UniverSheetsFormulaPlugin],
    [UniverSheetsNumfmtPlugin],
  ]);
  const api = FUniver.newAPI(univer);
  const first = { id: 'first', name: 'Sheet1', rowCount: SPARE.rows, columnCount: SPARE.columns };
  const book = api.createWorkbook({ sheetOrder: [first.id], sheets: { first } });
  return { workbook: new UniverWorkbook(univer, book), api, book, dispose: () => univer.dispose() };
}
