import { findFunction } from '../../../functions';
import type { Text } from '../../../i18n/text';
import type { Cell, Grid } from '../../../spreadsheet/cells';
import type { Content } from '../../../spreadsheet/port';
import { PROBE_TITLES as TITLES } from './text';

/** A formula with a known answer, which leans on one thing that a host is thought to do. */
export interface Probe {
  readonly title: Text;
  readonly formula: string;
  readonly expected: Grid;
}

/** From B4. Column C has a blank, D a bad area, E an error, and H4 and I4 are blank. */
export const INPUTS = {
  row: 3,
  column: 1,
  cells: [
    [100, 100, 100, 100, 'ستون داخلی', '۲٫۰'],
    [25, null, -1, { formula: '=1/0' }, 'مسکونی', '۱۰۰', 1, 4],
    [4, 25, 25, 25, true],
  ] satisfies Content[][],
};

const [BAD, UNKNOWN] = [{ code: '#VALUE!' }, { code: '#N/A' }];
const down = (...cells: Cell[]): Grid => cells.map((cell) => [cell]);

/** Tables of text are too long to write out, so the function gives them here, with no host between. */
function direct(name: string, ...args: Cell[]): Grid {
  return findFunction(name)?.evaluate(args.map((cell) => [[cell]])) ?? [];
}

export const BLANK_PROBE: Probe = {
  title: TITLES.blankOptional,
  formula: '=LLR.REDUCE(2,4,100,H4,I4)',
  expected: [[1]],
};

// With KLL = 4 the factor is 0.25 + 4.57 / 20 = 0.4785 for 100 m², or 0.5 under one floor, and 0.707 for 25 m².
export const PROBES: readonly Probe[] = [
  { title: TITLES.plain, formula: '=LLR.REDUCE(2,4,100,4)', expected: [[0.957]] },
  { title: TITLES.omitted, formula: '=LLR.REDUCE(200,4,100,,,"kgf")', expected: [[100]] },
  BLANK_PROBE,
  { title: TITLES.blankRequired, formula: '=LLR.REDUCE(2,4,H4)', expected: [[BAD]] },
  { title: TITLES.blankRow, formula: '=LLR.REDUCE(2,4,C4:C6,4)', expected: down(0.957, '', 1.414) },
  { title: TITLES.unknownName, formula: '=LLR.KLL("no such member")', expected: [[UNKNOWN]] },
  { title: TITLES.badRow, formula: '=LLR.REDUCE(2,4,D4:D6,4)', expected: down(0.957, BAD, 1.414) },
  { title: TITLES.errorInput, formula: '=LLR.REDUCE(2,4,E4:E6,4)', expected: down(0.957, BAD, 1.414) },
  { title: TITLES.boolean, formula: '=LLR.REDUCE(2,4,F6)', expected: [[BAD]] },
  {
    title: TITLES.spill,
    formula: '=LLR.FACTOR(2,4,B4:B6,H5:I5)',
    expected: [
      [0.5, 0.4785],
      [0.707, 0.707],
      [1, 1],
    ],
  },
  { title: TITLES.nested, formula: '=100*LLR.REDUCE(2,LLR.KLL("interior column"),100,4)', expected: [[95.7]] },
  { title: TITLES.persianIn, formula: '=LLR.REDUCE(G4,F4,G5,4,F5)', expected: [[0.957]] },
  { title: TITLES.persianOut, formula: '=LLR.HEADERS("TAKEDOWN","fa")', expected: direct('HEADERS', 'TAKEDOWN', 'fa') },
  {
    title: TITLES.repeating,
    formula: '=LLR.EXPLAIN("REDUCE",2,4,B4,4)',
    expected: direct('EXPLAIN', 'REDUCE', 2, 4, 100, 4),
  },
  {
    title: TITLES.repeatingGap,
    formula: '=LLR.EXPLAIN("REDUCE",200,4,100,,,"kgf")',
    expected: direct('EXPLAIN', 'REDUCE', 200, 4, 100, null, null, 'kgf'),
  },
];
