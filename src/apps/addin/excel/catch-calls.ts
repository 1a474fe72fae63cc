import { NAMESPACE } from '../../../functions/worksheet-function';
import { localAddress } from '../../../spreadsheet/address';
import type { CaughtCall, CellAddress } from '../../../spreadsheet/port';
import { type CallListener, sharedRuntime } from '../shared-runtime';
import { readCells } from './cells';
import { rangeAt, request } from './request';

const POLL_MS = 50;
/** Office.js may hold a result for 500 ms, and only then can Excel make the call that encloses it. */
const QUIET_MS = 1500;
const GIVE_UP_MS = 10_000;

const CALL = new RegExp(`${NAMESPACE}[._]\\w+\\(`, 'gi');

/** Excel gives `Loads!D2`, quotes the sheet as it sees fit, and may put the workbook's name in front. */
function isAddressOf(cell: CellAddress, address: string): boolean {
  const split = address.lastIndexOf('!');
  const quoted = address.slice(0, split);
  const sheet = (/^'(.*)'$/.exec(quoted)?.[1]?.replace(/''/g, "'") ?? quoted).replace(/^\[.*\]/, '');
  const first = address.slice(split + 1).replace(/\$|:.*/g, '');
  return sheet.toLowerCase() === cell.sheet.toLowerCase() && first === localAddress(cell);
}

function calculatesManually(): Promise<boolean> {
  return request(async (context) => {
    const { calculationMode } = await context.sync(context.workbook.application.load('calculationMode'));
    return calculationMode === 'Manual';
  });
}

/** Has Excel recalculate one cell, which edits nothing, and notes the calls that reach functions.js from it. */
async function listenTo(cell: CellAddress): Promise<CaughtCall[] | undefined> {
  const read = (): ReturnType<typeof readCells> => readCells({ ...cell, rows: 1, columns: 1 }, false);
  const formula = (await read()).formulas[0]?.[0];
  if (!formula) return [];
  // There the cell may be out of date, and would change while the cells that read it did not.
  if (await calculatesManually()) return undefined;
  // A guess: IF may skip a call, and a name may hide one. Where fewer come, a silence ends the wait.
  const expected = formula.match(CALL)?.length ?? 0;

  const calls: CaughtCall[] = [];
  const started = Date.now();
  let lastHeard = started;
  const listener: CallListener = (call, address) => {
    if (!isAddressOf(cell, address)) return;
    calls.push(call);
    lastHeard = Date.now();
  };

  const { callListeners } = sharedRuntime();
  callListeners.add(listener);
  try {
    await request(async (context) => {
      rangeAt(context, cell).calculate();
      await context.sync();
    });
    while (Date.now() - started < GIVE_UP_MS) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      if (calls.length < expected && Date.now() - lastHeard < QUIET_MS) continue;
      const value = (await read()).values[0]?.[0];
      if (typeof value === 'object' && /^#(BUSY|GETTING_DATA)/.test(value?.code ?? '')) continue;
      return calls.length === 0 && expected > 0 ? undefined : calls;
    }
    return undefined;
  } finally {
    callListeners.delete(listener);
  }
}

/** One cell at a time: two recalculations of the same cell would each hear the other's calls. */
export function callCatcher(): (cell: CellAddress) => Promise<CaughtCall[] | undefined> {
  let previous: Promise<unknown> = Promise.resolve();
  return (cell) => {
    const caught = previous.then(() => listenTo(cell));
    previous = caught.catch(() => undefined);
    return caught;
  };
}
