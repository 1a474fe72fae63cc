// The workbench's page. It takes ?lang=fa, ?theme=dark, and ?blank for an empty workbook.
import '@fontsource/vazirmatn/arabic-400.css';
import '@fontsource/vazirmatn/arabic-700.css';
import './workbench.css';
import type { Language } from '../../i18n/text';
import { type Host, type PaneFrame, type Theme, neverFires } from '../addin/host';
import { TraceRequests } from '../addin/shared-runtime';
import { addExampleBuilding } from '../example';
import { type Spreadsheet, openSpreadsheet } from './spreadsheet';
import { WORKBENCH } from './text';

declare global {
  interface Window {
    /** Set once the workbench is ready: for browser tests, and for trying things in the console. */
    llrWorkbench?: Spreadsheet;
  }
}

const query = new URLSearchParams(location.search);
const language: Language = query.get('lang') === 'fa' ? 'fa' : 'en';
const theme: Theme = query.get('theme') === 'dark' ? 'dark' : 'light';

function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

function showFrame(): void {
  document.documentElement.lang = language;
  document.documentElement.dataset.theme = theme;
  document.title = element('title').textContent = WORKBENCH.title[language];
  element('bar').dir = language === 'fa' ? 'rtl' : 'ltr';
  element('hint').textContent = WORKBENCH.hint[language];

  const other = language === 'fa' ? 'en' : 'fa';
  const href = `?${new URLSearchParams({ ...Object.fromEntries(query), lang: other })}`;
  Object.assign(element('language'), { href, lang: other, textContent: WORKBENCH.otherLanguage[language] });
}

async function openWorkbook(traceRequests: TraceRequests): Promise<Host> {
  const spreadsheet = await openSpreadsheet({
    container: 'grid',
    language,
    theme,
    onTrace: () => traceRequests.request(),
  });
  const { workbook } = spreadsheet;
  if (!query.has('blank')) {
    await addExampleBuilding(workbook, language);
    spreadsheet.keepOnlyAddedSheets();
  }
  window.addEventListener('beforeunload', (event) => spreadsheet.isEdited() && event.preventDefault());
  window.llrWorkbench = spreadsheet;
  document.body.removeAttribute('aria-busy');
  return {
    kind: 'workbench',
    workbook,
    language,
    theme,
    onTraceRequest: traceRequests.subscribe,
    onThemeChange: neverFires,
  };
}

showFrame();
const pane = element<PaneFrame>('pane');
pane.llrHost = openWorkbook(new TraceRequests());
pane.title = WORKBENCH.pane[language];
pane.src = `addin/index.html${location.search}`;
