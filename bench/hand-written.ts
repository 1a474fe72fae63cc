// `llr audit` on hand-written rows, against the time that SheetJS takes only to read the same file.
import { type StdioOptions, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as XLSX from '@e965/xlsx';

const CLI = path.join(__dirname, '..', 'dist', 'cli.js');
/** Loaded into each process, to report what it used. */
const REPORTER = `data:text/javascript,import { writeSync } from 'fs';
process.on('exit', () => writeSync(3, JSON.stringify(process.cpuUsage())));`;
/** Dense is its quicker way. */
const READ = `require(${JSON.stringify(require.resolve('@e965/xlsx'))}).read(fs.readFileSync(process.argv[1]), { dense: true })`;
const SIZES = [10_000, 30_000];
const MOST_TIMES_READING = 4;
/** Of the time for each row, from the smaller file to the larger. */
const MOST_GROWTH = 1.5;
const RUNS = 5;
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

/** One whole process: its CPU time, and what it printed. */
function run(args: string[]): { seconds: number; stdout: string } {
  const options = { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] as StdioOptions, maxBuffer: 2 ** 28 };
  const { output } = spawnSync(process.execPath, ['--import', REPORTER, ...args], options);
  const { user, system } = JSON.parse(String(output[3]));
  return { seconds: (user + system) / 1e6, stdout: String(output[1]) };
}

/** The best run of each command. They take turns, so that a slow spell of the machine falls on both. */
function bestOf(...commands: string[][]) {
  const rounds = Array.from({ length: RUNS }, () => commands.map(run));
  return commands.map((_, at) => rounds.map((round) => round[at]).sort((a, b) => a.seconds - b.seconds)[0]);
}

export function benchHandWritten(): boolean {
  const folder = mkdtempSync(path.join(tmpdir(), 'llr-bench-'));
  const file = path.join(folder, 'loads.xlsx');
  let isMet = true;
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    const [small, large] = SIZES.map((count) => {
      writeFileSync(file, fileOf(layout, count));
      const [reading, auditing] = bestOf(['-e', READ, file], [CLI, 'audit', file, '--format', 'json']);
      const { checked, findings } = JSON.parse(auditing.stdout);
      if (checked !== count || findings.filter(({ kind }) => kind !== 'note').length !== count / ONE_GARAGE_IN)
        throw new Error(`The audit checked ${checked} of ${count} rows, with ${findings.length} findings.`);
      const times = auditing.seconds / reading.seconds;
      isMet &&= times <= MOST_TIMES_READING;
      const against = `${times.toFixed(1)} times SheetJS's ${reading.seconds.toFixed(2)} s (at most ${MOST_TIMES_READING})`;
      console.log(`${name}, ${count.toLocaleString('en')} rows: ${auditing.seconds.toFixed(2)} s, ${against}`);
      return auditing.seconds / count;
    });
    isMet &&= large <= MOST_GROWTH * small;
  }
  rmSync(folder, { recursive: true });
  return isMet;
}
