import { utils, write } from '@e965/xlsx';
import { C1, C2, STYLE, raw, read, saying, styled, xlsx } from './reading';

const HEADINGS = ['ID', 'L0', 'KLL', 'AT', 'Floors', 'Use'];
const FIRST = ['C1', 2, 4, 100, 4, 'residential'];
const SECOND = ['C2', 2.5, 4, 156.25, 2, 'office'];
const ROWS = [HEADINGS, FIRST, SECOND];
const withCell = (column: number, cell) => [
  { rows: [HEADINGS, FIRST.map((old, at) => (at === column ? cell : old)), SECOND] },
];

function byLibrary(bookType) {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet([['Title'], [], ...ROWS]), 'Members');
  return write(book, { type: 'buffer', bookType, bookSST: true });
}

test("another program's workbook is read, with its own row numbers", async () => {
  expect(await read(byLibrary('xlsx'))).toMatchObject({ results: [C1, C2], rowNumbers: [4, 5], warnings: [] });
});

test.each([
  ['xls', '.xls)'],
  ['xlsb', '.xlsb'],
  ['ods', '.ods'],
  ['xlml', 'XML'],
])('%s is refused by name', async (bookType, cause) => {
  await expect(read(byLibrary(bookType))).rejects.toThrow(cause);
});

test.each([
  ['a number stored as text', xlsx(withCell(3, ' ۱۰۰ '))],
  ['a formula with its value', xlsx(withCell(3, raw('', '<f>10*10</f><v>100</v>')))],
  ['a formula that gave ""', xlsx(withCell(5, raw('t="str"', '<f>""</f><v></v>')))],
  ['a format with letters that are no date', xlsx(withCell(3, styled(STYLE.squareMetres, 100)))],
  [
    'rich text with a phonetic guide',
    xlsx(withCell(5, raw('t="s"', '<v>0</v>')), {
      strings: '<si><r><t>resi</t></r><r><t>dential</t></r><rPh><t>x</t></rPh></si>',
    }),
  ],
  ['prefixed elements', xlsx([{ rows: ROWS }], { change: (xml) => xml.replace(/<(\/?)/g, '<$1x:') })],
  ['cells without addresses', xlsx([{ rows: ROWS }], { change: (xml) => xml.replace(/ r="\w+"/g, '') })],
  ['a date in a column that is not read', xlsx([{ rows: [HEADINGS, [...FIRST, styled(STYLE.date, 45_000)], SECOND] }])],
])('%s', async (_, file) => {
  expect((await read(file)).results).toEqual([C1, C2]);
});

test.each([
  ['an error', 5, raw('t="e"', '<v>#SPILL!</v>'), 'holds the error #SPILL!'],
  ['a date', 3, styled(STYLE.date, 45_327), 'D2 holds a date or time (2024-02-05)'],
  ['a Persian date', 3, styled(STYLE.persianDate, 45_327), 'D2 holds a date'],
  ['an ISO date', 4, raw('t="d"', '<v>2024-02-05</v>'), 'E2 holds a date'],
  ['a formula with no value', 4, raw('', '<f>2+2</f>'), 'E2 holds a formula with no saved value'],
  ['a formula with an empty value', 4, raw('', '<f>2+2</f><v/>'), 'no saved value'],
  ['a text formula with no value', 5, raw('t="str"', '<f>"garage"</f>'), 'F2 holds a formula with no saved value'],
  ['TRUE', 4, raw('t="b"', '<v>1</v>'), 'floors is "TRUE"'],
])('%s is neither a blank nor a number', async (_, column, cell, cause) => {
  expect((await read(xlsx(withCell(column, cell)))).results).toEqual([saying(cause), C2]);
});

test('the 0 that a program saves for a formula it never calculated is no value', async () => {
  const file = xlsx(withCell(5, raw('', '<f>"garage"</f><v>0</v>')), { settings: '<calcPr fullCalcOnLoad="1"/>' });
  expect((await read(file)).results).toEqual([saying('no saved value'), C2]);
});

test('an array formula with no value spoils every cell that it would fill', async () => {
  const rows = [HEADINGS, [...FIRST.slice(0, 5), raw('', '<f t="array" ref="F2:F3">H2:H3</f>')], SECOND.slice(0, 5)];
  expect((await read(xlsx([{ rows }]))).results).toEqual([saying('no saved value'), saying('no saved value')]);
});

test('a slope is read as its format shows it', async () => {
  const slopes = [styled(STYLE.percent, 0.5), styled(STYLE.literalPercent, 50), styled(STYLE.degrees, 45), 0.5];
  const rows = [['L0', 'KLL', 'AT', 'Use', 'Slope'], ...slopes.map((slope) => [1.5, 2, 10, 'roof', slope])];
  // R2 is 1.2 − 0.006 × 50, and 0.6 at 100%.
  expect((await read(xlsx([{ rows }]))).results).toEqual([1.35, 1.35, 0.9, 1.5]);
});

describe('merged cells', () => {
  const garage = ['C1', 3, 4, 100, 4, 'parking'];

  test('a use merged down holds for each row', async () => {
    const file = xlsx([{ rows: [HEADINGS, garage, ['C2', 3, 4, 100, 4]], merges: ['F2:F3'] }]);
    expect((await read(file)).results).toEqual([2.4, 2.4]);
  });

  test('an area merged down is refused in each of its rows', async () => {
    const file = xlsx([{ rows: [HEADINGS, FIRST, ['C2', 2, 4, null, 4], SECOND], merges: ['D2:D3'] }]);
    expect((await read(file)).results).toEqual([saying('D2:D3 is merged'), saying('D2:D3 is merged'), C2]);
  });

  test('a member merged down is one column of a takedown, and a warning in a schedule', async () => {
    const file = xlsx([{ rows: [HEADINGS, ['C1', 2, 4, 50], [null, 2, 4, 50]], merges: ['A2:A3'] }]);
    expect((await read(file, { kind: 'takedown' })).results[1]).toBe(C1 * 100);
    expect((await read(file)).warnings).toEqual([saying('A2:A3')]);
  });

  test('a row of double height is one member', async () => {
    const merges = [...'ABCDEF'].map((letter) => `${letter}2:${letter}3`);
    expect((await read(xlsx([{ rows: [HEADINGS, FIRST, [], SECOND], merges }]))).results).toEqual([C1, C2]);
  });

  test('a merge across columns does not leave a blank use', async () => {
    const file = xlsx([{ rows: [HEADINGS, FIRST.slice(0, 5), SECOND], merges: ['E2:F2'] }]);
    expect((await read(file)).results).toEqual([saying('E2:F2 is merged across'), C2]);
  });

  test('headings of two tiers are all found', async () => {
    const rows = [['ID', 'Inputs', null, null, null, 'Use'], [null, 'L0', 'KLL', 'AT', 'Floors'], garage];
    const file = xlsx([{ rows, merges: ['A1:A2', 'B1:E1', 'F1:F2'] }]);
    expect(await read(file)).toMatchObject({ results: [2.4], ids: ['C1'] });
    // Here the upper tier could pass for the headings by itself.
    const tiers = [['ID', 'L0', 'KLL', 'AT', 'Loading', null], [null, null, null, null, 'Floors', 'Use'], garage];
    const merges = [...[...'ABCD'].map((letter) => `${letter}1:${letter}2`), 'E1:F1'];
    expect(await read(xlsx([{ rows: tiers, merges }]))).toMatchObject({ results: [2.4], warnings: [] });
  });
});

describe('sheets', () => {
  const cover = { name: 'Cover', rows: [['Project', 'Tower']] };
  const [a, b] = [
    { name: 'Block A', rows: [HEADINGS, FIRST] },
    { name: 'Block B', rows: [HEADINGS, SECOND] },
  ];

  test('the only schedule is found behind a cover and an empty template', async () => {
    expect((await read(xlsx([cover, { name: 'Template', rows: [HEADINGS] }, b]))).results).toEqual([C2]);
  });

  test('a far cell on another sheet does not block it', async () => {
    const file = xlsx([cover, b], {
      change: (xml) => (xml.includes('Tower') ? xml.replace('r="B1"', 'r="XFD1"') : xml),
    });
    expect(await read(file)).toMatchObject({ results: [C2], warnings: [saying('"Cover" was passed over')] });
  });

  test('of several, one must be named', async () => {
    await expect(read(xlsx([cover, a, b]))).rejects.toThrow('"Block A", "Block B". Choose one with --sheet');
    expect((await read(xlsx([cover, a, b]), { sheet: 'block b' })).results).toEqual([C2]);
    await expect(read(xlsx([a, b]), { sheet: 'C' })).rejects.toThrow(
      'no sheet "C". Its sheets are "Block A", "Block B"',
    );
  });

  test('a hidden one is read only by name, and never passed over silently', async () => {
    const hidden = { ...a, state: 'hidden' };
    expect(await read(xlsx([hidden, b]))).toMatchObject({ results: [C2], warnings: [saying('"Block A"')] });
    await expect(read(xlsx([cover, hidden]))).rejects.toThrow('Only hidden sheets');
    expect((await read(xlsx([cover, hidden]), { sheet: 'Block A' })).results).toEqual([C1]);
  });
});

test('hidden rows and columns are read, with a warning', async () => {
  const file = xlsx([{ rows: ROWS, hiddenRows: [3], columns: '<cols><col min="5" max="5" hidden="1"/></cols>' }]);
  expect(await read(file)).toMatchObject({ results: [C1, C2], warnings: [saying('included: 3.'), saying('read: E.')] });
});

test.each([
  ['a sheet that is cut short', (xml) => xml.slice(0, xml.indexOf('<row r="3"')), 'damaged'],
  ['a text that is missing', (xml) => xml.replace('<c r="D2">', '<c r="D2" t="s">'), 'damaged (D2)'],
  ['a cell far below the limit', (xml) => xml.replace('r="F3"', 'r="F1048576"'), '500,000 rows'],
  ['a cell far to the right', (xml) => xml.replace('r="F3"', 'r="XFD3"'), '1,000 columns'],
])('%s is refused', async (_, change, cause) => {
  await expect(read(xlsx([{ rows: ROWS }], { change }))).rejects.toThrow(cause);
});
