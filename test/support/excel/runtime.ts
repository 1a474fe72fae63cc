// Microsoft's real Office.js and the built functions.js, in a bare JavaScript context with no DOM to speak of.
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { ROOT, dist, ensureBuilt } from '../build';
import { NativeSide } from './native-side';
import { type ExcelSettings, MICROSOFT_365, pretendToBeExcel } from './page-side';

export const OFFICE_JS_FOLDER = path.join(ROOT, 'node_modules', '@microsoft', 'office-js', 'dist');
const LIBRARY = 'https://library.invalid/';
/** Office.js batches results with pauses of up to this long. */
const BATCHING_MS = 500;

export const readMetadata = (file = 'functions.json') => JSON.parse(fs.readFileSync(dist(file), 'utf8'));

interface Script {
  src?: string;
  onload?(): void;
}

/** What the Office.js loader needs of a document: a way to find itself, and a way to add scripts. */
function loaderDocument(run: (file: string) => void) {
  const appendChild = ({ src = '', onload }: Script) => {
    if (!src.startsWith(LIBRARY) || src.includes('telemetry')) return;
    setImmediate(() => {
      run(path.join(OFFICE_JS_FOLDER, src.replace(LIBRARY, '')));
      onload?.();
    });
  };
  const elements: Record<string, object> = {
    script: { src: `${LIBRARY}office.js`, getAttribute() {} },
    head: { appendChild },
  };
  return {
    readyState: 'complete',
    getElementsByTagName: (tag: string) => [elements[tag]],
    createElement: () => ({ setAttribute() {} }),
    addEventListener() {},
  };
}

/** Starts the add-in. `realPauses` keeps the pauses with which Office.js batches results. */
export async function startExcel(settings: ExcelSettings = MICROSOFT_365, { realPauses = false } = {}) {
  ensureBuilt('functions');
  const run = (file: string) => vm.runInContext(fs.readFileSync(file, 'utf8'), page, { filename: file });
  const excel: NativeSide = new NativeSide(readMetadata(), (text) => page.fromExcel(text));
  const page = vm.createContext({
    console,
    performance,
    clearTimeout,
    setTimeout: (work: () => void, ms = 0) =>
      ms > BATCHING_MS ? setTimeout(work, ms).unref() : setTimeout(work, realPauses ? ms : 0),
    document: loaderDocument(run),
    location: new URL('https://addin.invalid/taskpane.html'),
    navigator: { userAgent: '' },
    history: {},
    name: '',
    addEventListener() {},
    toExcel: (text: string) => excel.receive(text),
  });
  vm.runInContext('window = self = top = parent = globalThis', page);
  vm.runInContext(`(${pretendToBeExcel})(${JSON.stringify(settings)})`, page);
  run(path.join(OFFICE_JS_FOLDER, 'office.js'));
  run(dist('functions.js'));
  await page.Office.onReady();
  if (settings.sets.CustomFunctions) await excel.functionsReady;
  return { excel, page };
}

/**
 * The functions that the built functions.js associates, by name, to be called directly: every parameter, with null
 * for an omitted one. They run in the caller's own context with the real CustomFunctions.Error, as a benchmark needs.
 */
export async function associatedFunctions() {
  const { page } = await startExcel();
  const associated: Record<string, (...args: unknown[]) => unknown[][]> = {};
  const runtime = {
    associate: (name: string, call: (typeof associated)[string]) => (associated[name] = call),
    Error: page.CustomFunctions.Error,
  };
  // In a page both scripts see one `Error`, whose stack limit functions.js lowers while it makes error cells.
  const source = fs.readFileSync(dist('functions.js'), 'utf8');
  new Function('CustomFunctions', 'Error', source)(runtime, vm.runInContext('Error', page));
  return associated;
}
