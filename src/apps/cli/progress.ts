import type { PaceOptions } from '../../spreadsheet/pace';

/** Work that is over sooner than this shows no bar at all. */
const QUIET_MS = 300;
const REDRAW_MS = 100;
const ITEMS_PER_LOOK = 256;
const BAR_WIDTH = 30;

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;

/** Passes the items on, with a bar on a terminal while that takes long. Logs and pipes get nothing. */
export function withProgress<T>(items: Iterable<T>, total: number, terminal: Terminal = process.stderr): Iterable<T> {
  return terminal.isTTY ? drawing(items, total, terminal) : items;
}

function* drawing<T>(items: Iterable<T>, total: number, terminal: Terminal): Generator<T> {
  let [done, drawn, nextDraw] = [0, 0, Date.now() + QUIET_MS];
  const clear = (): void => {
    if (drawn > 0) terminal.write(`\r${' '.repeat(drawn)}\r`);
    drawn = 0;
  };
  try {
    for (const item of items) {
      if (++done === total) clear();
      else if (done % ITEMS_PER_LOOK === 0 && Date.now() >= nextDraw) {
        const bar = '#'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '.');
        const line = `[${bar}] ${Math.floor((100 * done) / total)}% ${done}/${total}`;
        terminal.write(`\r${line}`);
        [drawn, nextDraw] = [line.length, Date.now() + REDRAW_MS];
      }
      yield item;
    }
  } finally {
    clear();
  }
}

/** Shows a percentage on a terminal, for work that reports its own progress. */
export async function withPercentage<T>(work: (options: PaceOptions) => Promise<T>): Promise<T> {
  const show = (text: string): unknown => process.stderr.isTTY && process.stderr.write(`${text.padEnd(4)}\r`);
  try {
    return await work({ onProgress: ({ fraction }) => show(`${Math.floor(100 * fraction)}%`) });
  } finally {
    show('');
  }
}
