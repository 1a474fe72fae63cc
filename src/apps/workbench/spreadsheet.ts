// Univer with its interface, in the page.
import '@univerjs/preset-sheets-core/lib/index.css';
import { IUndoRedoService, LifecycleStages, LocaleType, type Plugin, type PluginCtor, Univer } from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import { CellAlertManagerService, UniverSheetsCorePreset } from '@univerjs/preset-sheets-core';
import { FUNCTIONS } from '../../functions';
import type { Language } from '../../i18n/text';
import type { Theme } from '../addin/host';
import { errorMessageAt } from './error-message';
import { functionHelp } from './functions';
import { WORKBENCH } from './text';
import { SPARE, UniverWorkbook } from './workbook';

const LOCALES = {
  en: { type: LocaleType.EN_US, load: () => import('@univerjs/preset-sheets-core/locales/en-US') },
  fa: { type: LocaleType.FA_IR, load: () => import('@univerjs/preset-sheets-core/locales/fa-IR') },
};

export interface Spreadsheet {
  readonly workbook: UniverWorkbook;
  readonly api: FUniver;
  /** Drops the empty first sheet, and makes what is there now the state that Undo stops at. */
  keepOnlyAddedSheets(): void;
  isEdited(): boolean;
}

interface Options {
  readonly container: string;
  readonly language: Language;
  readonly theme: Theme;
  onTrace(): void;
}

export async function openSpreadsheet({ container, language, theme, onTrace }: Options): Promise<Spreadsheet> {
  const { type: locale, load } = LOCALES[language];
  const univer = new Univer({ locale, locales: { [locale]: (await load()).default }, darkMode: theme === 'dark' });
  const description = FUNCTIONS.map((declared) => functionHelp(declared, language));
  for (const entry of UniverSheetsCorePreset({ container, ribbonType: 'simple', formula: { description } }).plugins) {
    const [plugin, config] = Array.isArray(entry) ? entry : [entry];
    univer.registerPlugin(plugin as PluginCtor<Plugin>, config);
  }

  const api = FUniver.newAPI(univer);
  const rendered = new Promise<void>((resolve) => {
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => void (stage >= LifecycleStages.Rendered && resolve()));
  });
  const first = { id: 'first', name: 'Sheet1', rowCount: SPARE.rows, columnCount: SPARE.columns };
  const book = api.createWorkbook({ name: 'LLR', sheetOrder: [first.id], sheets: { [first.id]: first } });
  const workbook = new UniverWorkbook(univer, book);
  await rendered;

  const injector = univer.__getInjector();
  explainErrors(injector.get(CellAlertManagerService), workbook);
  api
    .createMenu({ id: 'llr.trace', title: WORKBENCH.trace[language], action: onTrace })
    .appendTo(['contextMenu.mainArea', 'contextMenu.others']);

  const history = injector.get(IUndoRedoService);
  return {
    workbook,
    api,
    keepOnlyAddedSheets() {
      book.deleteSheet(first.id);
      history.clearUndoRedo(book.getId());
    },
    isEdited: () => Boolean(history.pitchTopUndoElement()),
  };
}

/** Univer puts a note beside a selected error cell, with a stock phrase. This swaps in the function's own message. */
function explainErrors(alerts: CellAlertManagerService, workbook: UniverWorkbook): void {
  const show = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    show(alert);
    void workbook.activeCell().then(async (cell) => {
      if (cell.row !== alert.location.row || cell.column !== alert.location.col) return;
      const message = await errorMessageAt(workbook, cell);
      if (message && alerts.currentAlert.get(alert.key)?.alert === alert) show({ ...alert, message });
    });
  };
}
