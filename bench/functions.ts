// One call over 100,000 rows, as the built add-in makes it, against what Excel must spend on it anyway: turning the
// call's cells into JSON and back, on the way in and on the way out.
import { associatedFunctions } from '../test/support/excel/runtime';

const ROWS = 100_000;
const STOREYS = 20;
const RUNS = 15;
const MOST_TIMES_JSON = 1;
const USES = ['general', 'general', 'general', 'heavy', 'garage', 'assembly'];

let seed = 1398;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const oneOf = (choices) => choices[Math.floor(random() * choices.length)];
const column = (cell: (row: number) => unknown) => Array.from({ length: ROWS }, (_, row) => [cell(row)]);
const between = (least: number, most: number) => column(() => Number((least + (most - least) * random()).toFixed(2)));

const L0 = column(() => oneOf([1.5, 2, 2.5, 3, 4, 5, 6]));
const KLL = column(() => oneOf([1, 2, 3, 4]));
const AT = between(5, 400);
const floors = column(() => oneOf([1, 2, 3, 5, 8, 10]));
const use = column(() => oneOf(USES));
const marks = column((row) => `C${Math.floor(row / STOREYS)}`);
const storeys = column((row) => STOREYS - (row % STOREYS));
const effects = [
  between(50, 900),
  between(10, 300),
  between(0, 40),
  between(0, 60),
  null,
  between(-200, 200),
  between(-400, 400),
];
const table = [
  ['ID', 'L0', 'KLL', 'AT', 'Floors', 'Use'],
  ...marks.map((_, row) => [`B${row}`, ...[L0, KLL, AT, floors, use].map((cells) => cells[row][0])]),
];

const CALLS: Record<string, unknown[]> = {
  REDUCE: [L0, KLL, AT, floors, use],
  TAKEDOWN: [L0, KLL, AT, use, null, marks, storeys],
  SCHEDULE: [table],
  ENVELOPE: [[['1398']], ...effects],
  COMPARE: [[['1398']], L0, KLL, AT, floors, use, ...effects],
  // The slowest law, beside the fewest cells.
  RPF: [[['earthquake']], between(2, 200), null, [[1.3]]],
};

function timed<T>(work: () => T): [result: T, milliseconds: number] {
  const started = performance.now();
  return [work(), performance.now() - started];
}

const throughJson = (cells: unknown) => JSON.parse(JSON.stringify(cells));
const median = (times: number[]) => times.sort((a, b) => a - b)[times.length >> 1];

export async function benchFunctions(): Promise<boolean> {
  const functions = await associatedFunctions();
  let holds = true;
  for (const [name, args] of Object.entries(CALLS)) {
    const [ours, json, jsonIn]: number[][] = [[], [], []];
    for (let run = 0; run < RUNS; run++) {
      // Fresh ranges each time, as in Excel: ranges that have been read before are quicker to read again.
      const [ranges, inward] = timed(() => throughJson(args));
      const [result, calculating] = timed(() => functions[name](...ranges));
      const [, outward] = timed(() => throughJson(result));
      if (result.filter(([cell]) => typeof cell === 'number').length !== ROWS)
        throw new Error(`${name} did not give a number in every row.`);
      ours.push(calculating);
      json.push(inward + outward);
      jsonIn.push(inward);
    }
    const ratio = median(ours) / median(json);
    const times = `${median(ours).toFixed(0)} ms against ${median(json).toFixed(0)} ms`;
    const oneWay = `${(median(ours) / median(jsonIn)).toFixed(2)}× the arguments' alone`;
    console.log(`${name}: ${times}, ${ratio.toFixed(2)}× (at most ${MOST_TIMES_JSON}×), and ${oneWay}`);
    holds &&= ratio <= MOST_TIMES_JSON;
  }
  return holds;
}
