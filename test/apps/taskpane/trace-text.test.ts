import { traceAsText } from '../../../src/apps/taskpane/trace/wording';
import { traceCell } from '../../../src/audit/tracing/trace-cell';
import { type Entry, MemoryWorkbook, cellAt } from '../../support/memory-workbook';

async function copied(formula: Entry, language: 'en' | 'fa' = 'en') {
  const workbook = new MemoryWorkbook({ sheets: { S: [[formula, 'interior column', 25, 4]] } });
  return traceAsText(await traceCell(workbook, cellAt('S!A1')), language);
}

test('the text holds the cell, the verdict, each input with its source, the steps and the nested call', async () => {
  expect((await copied('=LLR.REDUCE(2,LLR.KLL(B1),C1*D1,D1)')).split('\n')).toEqual(
    expect.arrayContaining([
      'S!A1: 0.957',
      'The cell matches a fresh calculation.',
      '  Design basis: Part 6 (1398), kN',
      '  AT = 100 (S!C1, S!D1)',
      '  Influence area: AI = KLL · AT = 4 × 100 = 400 m² [6-5-5-1]',
      '    LLR.KLL(B1)',
      '      member = interior column (S!B1)',
    ]),
  );
});

test('a stale value is told apart from the fresh one, even where the two round alike', async () => {
  expect(await copied({ formula: '=LLR.REDUCE(2,4,100,4)', shows: 2 })).toContain('which gives 0.957.');
  // 0.25 + 4.57 / √60 = 0.83998446…
  expect(await copied({ formula: '=LLR.FACTOR(2,2,30)', shows: 0.839984 })).toContain('which gives 0.83998446');
});

test("an error's message is in the pane's language", async () => {
  expect(await copied('=LLR.REDUCE(2,4,-5)', 'fa')).toMatch(/#VALUE! .*[آ-ی].*-5/);
});

test('an input that cannot be worked out is said to be unknown, and no step is made up', async () => {
  const text = await copied({ formula: '=LLR.REDUCE(2,4,RAND())', shows: 2 });
  expect(text).toMatch(/AT = not known: .*RAND/);
  expect(text).toContain('The cell could not be checked.');
  expect(text).not.toContain('Influence area');
});
