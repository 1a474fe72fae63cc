// An audit of hand-written rows, against the time that SheetJS takes only to read the same file.
import * as XLSX from '@e965/xlsx';
import { auditWorkbook, isFault } from '../src/audit';
import { unpackWorkbook } from '../src/spreadsheet/files/open-workbook';
import { storedWorkbook } from '../src/spreadsheet/files/stored-workbook';

const SIZES = [10_000, 40_000];
const MOST_TIMES_READING = 4;
/** Of the time for each row, from the smaller file to the larger. */
const MOST_GROWTH = 1.5;
const RUNS = 3;
const ONE_GARAGE_IN = 100;
const STOREYS = 20;

type Row = (string | number | XLSX.CellObject)[];
const formula = (f: string, v: number): XLSX.CellObject => ({ t: 'n', f, v });
const equation = (AI: number) => 0.25 + 4.57 / Math.sqrt(AI);

/** Each layout's formulas forget the garages, which are the faults to be found. */
const LAYOUTS: Record<string, { headings: string[]; row(r: number, use: string, index: number): Row }> = {
  'one cell': {
    headings: ['ID', 'Use', 'L0', 'KLL', 'AT', 'Floors', 'L'],
    row(r, use, index) {
      const [AT, floors] = [30 + (index % 397), 1 + (index % 7)];
      const L = 3 * Math.max(Math.min(1, equation(4 * AT)), floors > 1 ? 0.4 : 0.5);
      const f = `IF(OR(C${r}>5,D${r}*E${r}<37),C${r},C${r}*MAX(MIN(1,0.25+4.57/SQRT(D${r}*E${r})),IF(F${r}>1,0.4,0.5)))`;
      return [`M${r}`, use, 3, 4, AT, floors, formula(f, L)];
    },
  },
  'helper cells': {
    headings: ['ID', 'Use', 'L0', 'KLL', 'AT', 'Floors', 'AI', 'f', 'f used', 'L'],
    row(r, use, index) {
      const [AT, floors] = [30 + (index % 397), 1 + (index % 7)];
      const used = Math.max(Math.min(1, equation(4 * AT)), floors > 1 ? 0.4 : 0.5);
      const steps = [
        formula(`D${r}*E${r}`, 4 * AT),
        formula(`0.25+4.57/G${r}^0.5`, equation(4 * AT)),
        formula(`MIN(1,MAX(H${r},IF(F${r}>1,0.4,0.5)))`, used),
        formula(`C${r}*I${r}`, 3 * used),
      ];
      return [`M${r}`, use, 3, 4, AT, floors, ...steps];
    },
  },
  takedown: {
    headings: ['Column', 'Storey', 'Use', 'L0', 'Area', 'Sum of area', 'Sum of load', 'Force'],
    row(r, use, index) {
      const floors = 1 + (index % STOREYS);
      const [AT, below] = [40 * floors, `A${r}=A${r - 1}`];
      const force = 3 * AT * Math.max(equation(4 * AT), floors > 1 ? 0.4 : 0.5);
      const steps = [
        formula(`IF(${below},F${r - 1}+E${r},E${r})`, AT),
        formula(`IF(${below},G${r - 1},0)+D${r}*E${r}`, 3 * AT),
        formula(`G${r}*MIN(1,MAX(IF(${below},0.4,0.5),0.25+4.57/SQRT(4*F${r})))`, force),
      ];
      return [`C${Math.floor(index / STOREYS)}`, STOREYS - floors, use, 3, 40, ...steps];
    },
  },
};

function fileOf(layout: (typeof LAYOUTS)[string], count: number): Buffer {
  const useOf = (index: number) => ((index + 1) % ONE_GARAGE_IN === 0 ? 'parking' : 'office');
  const rows = Array.from({ length: count }, (_, index) => layout.row(index + 2, useOf(index), index));
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([layout.headings, ...rows]), 'Loads');
  return XLSX.write(book, { type: 'buffer', bookSST: true, compression: true });
}

/** The best of a few runs, in CPU time. */
async function secondsOf(work: () => unknown): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < RUNS; run++) {
    globalThis.gc?.();
    const start = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(start);
    best = Math.min(best, (user + system) / 1e6);
  }
  return best;
}

async function audit(file: Buffer, count: number): Promise<void> {
  const { checked, findings } = await auditWorkbook(storedWorkbook(unpackWorkbook(file)));
  const faults = findings.filter(isFault).length;
  if (checked !== count || faults !== count / ONE_GARAGE_IN)
    throw new Error(`The audit checked ${checked} of ${count} rows and found ${faults} faults.`);
}

export async function benchHandWritten(): Promise<boolean> {
  let isMet = true;
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    const perRow: number[] = [];
    for (const count of SIZES) {
      const file = fileOf(layout, count);
      const [reading, auditing] = [await secondsOf(() => XLSX.read(file)), await secondsOf(() => audit(file, count))];
      perRow.push(auditing / count);
      isMet &&= auditing <= MOST_TIMES_READING * reading;
      const times = `${(auditing / reading).toFixed(1)} times SheetJS's ${reading.toFixed(2)} s`;
      console.log(
        `${name}, ${count.toLocaleString('en')} rows: ${auditing.toFixed(2)} s, ${times} (at most ${MOST_TIMES_READING})`,
      );
    }
    isMet &&= perRow[1] <= MOST_GROWTH * perRow[0];
  }
  return isMet;
}
