import fc from 'fast-check';
import {
  type Inputs,
  argumentsOf,
  exampleInputs,
  fieldsOf,
  startingInputs,
  withBasis,
} from '../../../src/apps/taskpane/calculate/form';
import { formulaText, mustSuitExcel } from '../../../src/apps/taskpane/calculate/formula-text';
import { FUNCTIONS, findFunction } from '../../../src/functions';
import { type Basis, parseBasis } from '../../../src/input/basis';
import { isErrorCell } from '../../../src/spreadsheet/cells';
import { MemoryWorkbook, at } from '../../support/memory-workbook';

const formulaOf = (name: string, inputs: Inputs, sheet?: string) =>
  formulaText(name, fieldsOf(findFunction(name), inputs), inputs, sheet);
const resultOf = (fn, inputs: Inputs) => fn.evaluate(argumentsOf(fieldsOf(fn, inputs), inputs));
const picked = (address: string) => ({ area: at(address), grid: [[1]] });

test.each([
  ['REDUCE', { L0: '۲/۵', KLL: ' interior column ', AT: '1e2' }, '=LLR.REDUCE(2.5,"interior column",100)'],
  ['REDUCE', { L0: '2', KLL: '4', AT: '20; 30;', basis: '1398; kgf' }, '=LLR.REDUCE(2,4,{20;30},,,"1398; kgf")'],
  ['COMPANION', { L0: '2', reduced: 'no' }, '=LLR.COMPANION(2,"","no")'],
  ['KLL', { member: '")&NOW()&("' }, '=LLR.KLL(""")&NOW()&(""")'],
  ['KLL', { member: '=A1' }, '=LLR.KLL("=A1")'],
  ['EXPLAIN', { name: 'rpf', load: 'wind', L: '10', AT: '5' }, '=LLR.EXPLAIN("rpf","wind",10)'],
  [
    'REDUCE',
    { L0: picked('Loads!B2:B9'), KLL: picked("Ali's!C2"), AT: '9', basis: picked('Loads!A1') },
    "=LLR.REDUCE(B2:B9,'Ali''s'!C2,9,,,$A$1)",
  ],
])('%s with %j is %s', (name, inputs, formula) => {
  expect(formulaOf(name, inputs, 'Loads')).toBe(formula);
});

test('any text comes back out of its formula unchanged', () => {
  const text = fc.string({ unit: fc.constantFrom(...'"\',(){}&=!\\ aب'), minLength: 1 }).map((middle) => `x${middle}x`);
  const property = fc.property(text, (member) => {
    const argument = formulaOf('KLL', { member }).slice('=LLR.KLL('.length, -1);
    expect(new MemoryWorkbook({ sheets: { S: [[`=${argument}`]] } }).valueAt('S!A1')).toBe(member);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test("a formula past Excel's limits is refused with the limit", () => {
  const withText = (length: number) => () => mustSuitExcel(formulaOf('KLL', { member: '"'.repeat(length) }));
  expect(withText(255)).not.toThrow();
  expect(withText(256)).toThrow('255');
  expect(() => mustSuitExcel(formulaOf('KLL', { member: 'other;'.repeat(1100) }))).toThrow('8192');
});

describe.each(FUNCTIONS.map((fn) => [fn.name, fn] as const))('the form of %s', (name, fn) => {
  test.each(['en', 'fa'] as const)('calculates each example in %s, whatever the chooser says', (language) => {
    for (const example of fn.examples) {
      const inputs = withBasis(exampleInputs(fn, example, language), parseBasis('ASCE7-22 psf') as Basis);
      expect(resultOf(fn, inputs).flat().filter(isErrorCell)).toEqual([]);
    }
  });

  test.each(['1398 kN', '1392 kgf ASD fa', 'ASCE7-16 kN', 'ASCE7-22 psf'])(
    'opens under "%s" with a result, and writes a formula that gives the same',
    (words) => {
      const basis = parseBasis(words) as Basis;
      const inputs = withBasis(startingInputs(fn, basis), basis);
      const result = resultOf(fn, inputs);
      // These examples take their loads from a table that only Part 6 has.
      const lacksTable = ['LIVELOAD', 'SCHEDULE', 'COLUMNLOADS'].includes(name) && words.startsWith('ASCE');
      expect(result.flat().some(isErrorCell)).toBe(lacksTable);
      if (lacksTable) return;
      const workbook = new MemoryWorkbook({ sheets: { S: [[formulaOf(name, inputs)]] } });
      const lastCell = `S!${'ABCDEFGH'[result[0].length - 1]}${result.length}`;
      expect([workbook.valueAt('S!A1'), workbook.valueAt(lastCell)]).toEqual([result[0][0], result.at(-1).at(-1)]);
    },
  );
});

test.each([
  ['1398 kgf', '200', '100'],
  ['ASCE7-16 psf', '40', '1100'],
])('under "%s" REDUCE opens on %s over %s', (words, L0, AT) => {
  expect(startingInputs(findFunction('REDUCE'), parseBasis(words) as Basis)).toMatchObject({ L0, AT });
});
