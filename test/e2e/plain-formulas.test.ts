import fc from 'fast-check';
import { codeSheet } from '../../src/handover/plain/formulas/code-sheet';
import { factorFormula, memberFormula, reduceFormula } from '../../src/handover/plain/formulas/floor';
import { byAddress } from '../../src/handover/plain/formulas/named-sheet';
import { roofFormula } from '../../src/handover/plain/formulas/roof';
import { rpfFormula, serviceLifeSheet } from '../../src/handover/plain/formulas/service-life';
import { isErrorCell } from '../../src/spreadsheet/cells';
import { workbookBytes } from '../../src/spreadsheet/files/xlsx/write-workbook';
import { recalculated, savedValues } from '../support/libreoffice';
import { llr } from '../support/llr';
import { MISTAKES, basisOf, cellsFor, sample } from '../support/schedules';

// Each function as a single formula, the way it stands in a workbook that is shared without the add-in.

const LONGEST_FORMULA = 8192;
const orMistake = (arbitrary) => fc.oneof({ arbitrary, weight: 15 }, MISTAKES);
const sheetOf = (name, rows) => ({ name, columns: [{ width: 10 }], rows: rows.map((cells) => ({ cells })) });

function casesFor(words: string) {
  const basis = basisOf(words);
  const { L0, KLL, AT, floors, use, span, slope, roofLoad } = cellsFor(basis);
  const constants = codeSheet(basis, ['Interior-Column']);
  const code = byAddress(constants, 'LLR constants');
  const floor = (name, build) => ({
    constants,
    cells: [L0, fc.oneof(KLL, fc.constant('Interior-Column')), AT, floors, use, span],
    formula: ([L0, KLL, AT, floors, use, span]) => build({ L0, KLL, AT, floors, use, span }, code),
    expected: ([L0, KLL, AT, floors, use, span]) => llr(name, L0, KLL, AT, floors, use, words, span),
  });
  return {
    REDUCE: floor('REDUCE', reduceFormula),
    FACTOR: floor('FACTOR', factorFormula),
    'REDUCE with three arguments': {
      constants,
      cells: [L0, KLL, AT],
      formula: ([L0, KLL, AT]) => reduceFormula({ L0, KLL, AT }, code),
      expected: (cells) => llr('REDUCE', ...cells, null, null, words),
    },
    KLL: {
      constants,
      cells: [KLL],
      formula: ([member]) => memberFormula(member, code),
      expected: ([member]) => llr('KLL', member),
    },
    ROOF: {
      constants,
      cells: [
        fc.oneof(roofLoad, roofLoad, fc.constantFrom('roof', 'fabric roof', 'office')),
        AT,
        slope,
        fc.constantFrom(null, null, null, 0.1, 0.3, 3),
      ],
      formula: ([L0, AT, slope, riseToSpan]) => roofFormula({ L0, AT, slope, riseToSpan }, code),
      expected: ([L0, AT, slope, rise]) => llr('ROOF', L0, AT, slope, words, rise),
    },
  };
}

const paper = serviceLifeSheet('en');
const RPF = {
  constants: paper,
  cells: [
    fc.constantFrom('live', 'W', 'برف', 'seismic'),
    fc.constantFrom(0.05, 0.5, 1, 1.00000001, 1.01, 2, 4.9, 5, 20, 20.1, 50, 75, 100, 200, 201),
    fc.constantFrom(null, 'formula', 'table', 'جدول'),
    fc.constantFrom(null, null, 0.1, 0.02),
  ],
  formula: ([load, L, method, risk]) => rpfFormula({ load, L, method, risk }, byAddress(paper, 'LLR constants')),
  expected: ([load, L, method, risk]) => llr('RPF', load, L, method, null, risk),
};

const CASES = [
  ...['1398 kgf fa', 'ASCE7-16 psf'].flatMap((words) =>
    Object.entries(casesFor(words)).map(([name, test]) => ({ name: `${name}, ${words}`, ...test })),
  ),
  { name: 'RPF', ...RPF },
].map((test) => ({ ...test, rows: sample(fc.tuple(...test.cells.map(orMistake)), 400) }));

let results;
beforeAll(() => {
  const workbooks = CASES.map(({ rows, formula, constants }) => {
    const calls = rows.map((cells, row) => [
      ...cells.map((value) => ({ value })),
      { value: 0, formula: formula(cells.map((_, column) => `${'ABCDEF'[column]}${row + 1}`)) },
    ]);
    const values = constants.rows.map(({ cells }) => cells.map((value) => ({ value })));
    const sheets = [sheetOf('Calls', calls), sheetOf('LLR constants', values)];
    return Buffer.concat([...workbookBytes({ sheets, names: [], rightToLeft: false })]);
  });
  results = recalculated(...workbooks).map((bytes) => savedValues(bytes));
});

test.each(CASES.map((test, index) => ({ ...test, index })))('$name', ({ rows, cells, formula, expected, index }) => {
  const wrong = rows.flatMap((args, row) => {
    const [got, value] = [results[index][row][cells.length], expected(args)];
    const same = typeof value === 'number' ? Math.abs(got - value) <= 1e-9 * Math.max(1, value) : isErrorCell(got);
    return same ? [] : { args, got, value };
  });
  expect(wrong.slice(0, 3)).toEqual([]);
  expect(rows.filter((args) => typeof expected(args) === 'number').length).toBeGreaterThan(50);
  expect(formula(cells.map(() => "'Load take-down'!$AB$1000")).length).toBeLessThan(LONGEST_FORMULA);
});
