import type { Language } from '../../i18n/text';
import type { Workbook } from '../../spreadsheet/port';
import { sharedRuntime } from './shared-runtime';

export type Theme = 'light' | 'dark';

/** Where the pane finds itself. */
export interface Host {
  readonly kind: 'excel' | 'workbench' | 'standalone' | 'none';
  /** Missing in a plain browser, and in an Excel whose API is too old. */
  readonly workbook?: Workbook;
  readonly language?: Language;
  /** Missing where the host does not say. Excel may also report an old one, so the pane needs its own switch. */
  readonly theme?: Theme;
  /** Why there is no workbook. */
  readonly missing?: 'officeJs' | 'notInExcel' | 'notReady' | 'oldExcel';
  /** With `notReady`: the host, should Excel answer after all. */
  readonly later?: Promise<Host>;
  /** "Trace" was chosen in a cell's menu. Like `onThemeChange`, it gives a function that stops listening. */
  onTraceRequest(listener: () => void): () => void;
  onThemeChange(listener: (theme: Theme) => void): () => void;
}

/** The workbench hands its host to the pane on the frame that holds it. */
export interface PaneFrame extends HTMLIFrameElement {
  llrHost?: Promise<Host>;
}

const READY_TIMEOUT_MS = 5000;

export const neverFires = (): (() => void) => () => undefined;

/** Never rejects, and never waits on Office.js for more than a few seconds. */
export function connectHost(): Promise<Host> {
  const workbench = (window.frameElement as PaneFrame | null)?.llrHost;
  if (workbench) return workbench;
  if (typeof Office === 'undefined' || typeof Office.onReady !== 'function') {
    const wanted = document.querySelector('script[src$="/office.js"]') !== null;
    return Promise.resolve(noHost(wanted ? 'officeJs' : 'notInExcel'));
  }
  const later = officeHost().catch(() => noHost('officeJs'));
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve({ ...noHost('notReady'), later }), READY_TIMEOUT_MS);
    void later.then(resolve).then(() => clearTimeout(timer));
  });
}

function noHost(missing: Host['missing']): Host {
  return { kind: 'none', missing, onTraceRequest: neverFires, onThemeChange: neverFires };
}

async function officeHost(): Promise<Host> {
  const { host } = await Office.onReady();
  if (!host || host !== Office.HostType.Excel) return noHost('notInExcel');
  const { excelWorkbook } = await import(/* webpackChunkName: 'excel' */ './excel/workbook');
  const workbook = excelWorkbook();
  return {
    kind: 'excel',
    ...(workbook ? { workbook } : { missing: 'oldExcel' }),
    language: /^(fa|prs)\b/i.test(Office.context.displayLanguage ?? '') ? 'fa' : 'en',
    theme: officeTheme(),
    onTraceRequest: sharedRuntime().traceRequests.subscribe,
    onThemeChange,
  };
}

function officeTheme(): Theme | undefined {
  let background: string | undefined;
  try {
    background = Office.context.officeTheme?.bodyBackgroundColor;
  } catch {
    // It is a getter that calls into the host, and older hosts have nothing behind it.
  }
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(background ?? '')?.slice(1);
  if (!channels) return undefined;
  const brightness = channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) / (3 * 255);
  return brightness < 0.5 ? 'dark' : 'light';
}

/** Excel raises no event for its theme, so it is read again whenever the user comes back to the pane. */
function onThemeChange(listener: (theme: Theme) => void): () => void {
  let last = officeTheme();
  const check = (): void => {
    const theme = officeTheme();
    if (theme && theme !== last) listener((last = theme));
  };
  window.addEventListener('focus', check);
  return () => window.removeEventListener('focus', check);
}
