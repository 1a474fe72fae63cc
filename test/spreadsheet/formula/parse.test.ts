import fc from 'fast-check';
import { evaluateFormula } from '../../../src/audit/tracing/evaluate';
import { isLlrCall } from '../../../src/audit/tracing/find-calls';
import { LazyView } from '../../../src/spreadsheet/formula/lazy-view';
import { parseFormula } from '../../../src/spreadsheet/formula/parse';
import { asTyped, copier, edited, filledDown } from '../../../src/spreadsheet/formula/rewrite';
import { childrenOf, nodesOf } from '../../../src/spreadsheet/formula/syntax';
import { Unresolved, attempt } from '../../../src/spreadsheet/formula/unresolved';
import { WHOLE, toGrid, walk } from '../../../src/spreadsheet/formula/value';
import { readOutline } from '../../../src/spreadsheet/formula/view';
import { MemoryWorkbook, cellAt } from '../../support/memory-workbook';

/** The formula with every operation in brackets. */
function bracketed(formula) {
  const spell = (node) => {
    if (node.kind === 'binary') return `(${spell(node.left)}${node.operator}${spell(node.right)})`;
    if (node.kind === 'unary')
      return '%#'.includes(node.operator)
        ? `(${spell(node.operand)}${node.operator})`
        : `(${node.operator}${spell(node.operand)})`;
    return node.kind === 'group' ? spell(node.inner) : formula.slice(node.start, node.end);
  };
  return spell(parseFormula(formula));
}

test.each([
  ['=1+2*3', '(1+(2*3))'],
  ['=1-2-3', '((1-2)-3)'],
  ['=2^3^2', '((2^3)^2)'],
  ['=-2^2', '((-2)^2)'],
  ['=2^-1%', '(2^((-1)%))'],
  ['=1&2+3=4', '((1&(2+3))=4)'],
  ['= A1 <= B1 ', '(A1<=B1)'],
  ['=A1:B9 B2:C3', '(A1:B9 B2:C3)'],
  ['=A1:Loads!B2', '(A1:Loads!B2)'],
  ['=A1:INDEX(A:A,5)*2', '((A1:INDEX(A:A,5))*2)'],
  ['=@A1:A9+D2#', '((@A1:A9)+(D2#))'],
])('%s groups as %s', (formula, expected) => expect(bracketed(formula)).toBe(expected));

test.each([
  '=LLR.REDUCE(2,4,100)',
  '=llr.reduce(2,4,100)',
  '=_xldudf_LLR_REDUCE(2,4,100)',
  '=[2]!_xldudf_LLR_REDUCE(2,4,100)',
  '=_xludf.LLR.REDUCE(2,4,100)',
  "='C:\\Old\\Book 1.xlsx'!_xldudf_LLR_REDUCE(2,4,100)",
])('%s is a call of REDUCE', (formula) => {
  expect(asTyped(formula)).toBe('=LLR.REDUCE(2,4,100)');
  expect(asTyped(formula.replace('=', '=@'))).toBe('=@LLR.REDUCE(2,4,100)');
});

test.each([
  [
    "='Bob''s loads'!$B2",
    {
      kind: 'reference',
      sheet: "Bob's loads",
      corners: [{ row: { index: 1, fixed: false }, column: { index: 1, fixed: true } }],
    },
  ],
  ['=بارها!C:D', { kind: 'reference', sheet: 'بارها' }],
  ['=One:Three!A1', { kind: 'reference', sheet: 'One', lastSheet: 'Three' }],
  ['=[1]Loads!A1', { kind: 'reference', external: true }],
  ['=2:3', { kind: 'reference' }],
  ['=XFE1', { kind: 'name' }],
  ['=L0', { kind: 'name' }],
  ['=LOG10(5)', { kind: 'call', name: 'LOG10' }],
  ['=Loads!#REF!', { kind: 'literal', value: { code: '#REF!' } }],
  ['="say ""hi"""', { kind: 'literal', value: 'say "hi"' }],
  [
    '={1,-2.5;"a",TRUE}',
    {
      kind: 'array',
      rows: [
        [1, -2.5],
        ['a', true],
      ],
    },
  ],
  ['=Beams[[#This Row],[L0]:[Area, m2]]', { table: 'Beams', items: ['#this row'], columns: ['L0', 'Area, m2'] }],
  ["=[@[AT '[m2']]]", { table: undefined, items: ['#this row'], columns: ['AT [m2]'] }],
  ['=Beams[@Area]', { items: ['#this row'], columns: ['Area'] }],
  ['=Beams[]', { items: [], columns: [] }],
])('reads %s', (formula, node) => expect(parseFormula(formula)).toMatchObject(node));

test.each(['=', '=1+', '=(1', '="open', '={1,2;3}', '=SUM(1;2)', '=1 2', '=Beams[Area', '=1e999'])(
  'refuses %s',
  (formula) => expect(parseFormula(formula)).toBeInstanceOf(Unresolved),
);

test('spans let a call be rewritten in place', () => {
  const formula = '=2*( LLR.KLL( B2 ) + 1)&"LLR.KLL(x)"';
  const edits = nodesOf(parseFormula(formula))
    .filter(isLlrCall)
    .map((node) => ({ ...node, text: '4' }));
  expect(edited(formula, edits)).toBe('=2*( 4 + 1)&"LLR.KLL(x)"');
});

test('copying moves only what has no $', () => {
  expect(copier('=A1+$B1+C$1+Loads!D2:E3+F:F+"A1"+LOG10(1)')(2, 1)).toBe('=B3+$B3+D$1+Loads!E4:F5+G:G+"A1"+LOG10(1)');
  expect(copier('=A1')(-1, 0)).toBe('=#REF!');
});

describe('any text at all', () => {
  const book = new MemoryWorkbook({
    sheets: {
      S: [
        [1, 'a', true],
        [2, null, { code: '#N/A' }],
      ],
    },
    names: [
      { name: 'Loop', formula: '=Loop+Loop' },
      { name: 'Again', formula: '=LAMBDA(x,Again(x)+Again(x))' },
    ],
  });
  async function outcomeOf(formula) {
    const view = new LazyView(book, await readOutline(book));
    return view.settle(() => {
      const { value } = evaluateFormula(formula, { view, cell: cellAt('S!E5') });
      walk({ value, part: WHOLE }, () => true);
      return attempt(() => toGrid(value));
    });
  }

  test.each([
    ['brackets', `=${'('.repeat(4000)}1${')'.repeat(4000)}`],
    ['calls', `=${'ABS('.repeat(1500)}1${')'.repeat(1500)}`],
    ['signs', `=${'-'.repeat(8000)}1`],
    ['terms', `=1${'+1'.repeat(4000)}`],
    ['a name that holds itself', '=Loop'],
    ['a LAMBDA that never ends', '=Again(1)'],
    ['length', `="${'x'.repeat(100_000)}"`],
  ])('too many %s end as unresolved', async (_, formula) =>
    expect(await outcomeOf(formula)).toBeInstanceOf(Unresolved),
  );

  test('a name doubled at each of 100 steps is worked out once a step', async () => {
    const steps = Array.from({ length: 100 }, (_, n) => `v_${n + 1},v_${n}+v_${n}`);
    expect(await outcomeOf(`=LET(v_0,1,${steps},v_100)`)).toEqual([[2 ** 100]]);
  });

  test('scraps of formulas are read or refused, with spans that nest', () => {
    const scraps = [
      ...'()[]{},;:!#@$%^&*+-=<>"\' .',
      'A1',
      'B:B',
      'S!',
      'SUM(',
      'LLR.KLL(',
      '1e',
      '5',
      'x',
      '#N/A',
      'بار',
    ];
    const text = fc.array(fc.constantFrom(...scraps), { maxLength: 9 }).map((parts) => `=${parts.join('')}`);
    let read = 0;
    const property = fc.property(fc.oneof(text, fc.string({ unit: 'binary' })), (formula) => {
      const root = parseFormula(formula);
      if (root instanceof Unresolved) return true;
      read++;
      return nodesOf(root).every((node) =>
        childrenOf(node).every(({ start, end }) => node.start <= start && start <= end && end <= node.end),
      );
    });
    fc.assert(property, { seed: 1398, numRuns: 20_000 });
    expect(read).toBeGreaterThan(500);
  });

  test('well-formed formulas are always read, and give a rectangle or a reason', async () => {
    const names =
      'SUM MAX IF IFERROR INDEX VLOOKUP XLOOKUP MATCH SUMIF SUMPRODUCT OFFSET ROUND CHOOSE LET TAKE INDIRECT ODD LLR.REDUCE LLR.TAKEDOWN LLR.EXPLAIN';
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('0', '1', '2', '"a"', 'TRUE', '#N/A', 'A1', 'B2', 'A1:C2', 'A:A', '1:1', 'A1#', '{1;2;3}', 'x'),
        fc.tuple(tie('expression'), fc.constantFrom(...'+-*/^&=<'), tie('expression')).map((parts) => parts.join('')),
        tie('expression').map((inner) => `-(${inner})%`),
        fc
          .tuple(fc.constantFrom(...names.split(' ')), fc.array(tie('expression'), { maxLength: 4 }))
          .map(([name, args]) => `${name}(${args})`),
      ),
    }));
    const property = fc.asyncProperty(expression, async (text) => {
      expect(parseFormula(`=${text}`)).toMatchObject({ start: 1, end: text.length + 1 });
      const grid = await outcomeOf(`=${text}`);
      if (grid instanceof Unresolved) return;
      expect(grid.length).toBeGreaterThan(0);
      for (const row of grid) expect(row).toHaveLength(grid[0].length);
      expect(grid.flat().filter((cell) => cell === undefined || Number.isNaN(cell))).toEqual([]);
    });
    await fc.assert(property, { seed: 1392, numRuns: 2000 });
  });
});

test('filling down moves the rows that are not fixed, and leaves text and names alone', () => {
  expect(filledDown(`=SUM(C$2:C9)*$D9+LOG10('A1 b'!E8)&"B2"`)(3)).toBe(`=SUM(C$2:C12)*$D12+LOG10('A1 b'!E11)&"B2"`);
});
