import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8 } from 'fflate';
import { auditWorkbook } from '../../../src/audit';
import { readSnapshot } from '../../../src/audit/tracing/evaluate';
import { FileError } from '../../../src/spreadsheet/files/file-error';
import { unpackWorkbook } from '../../../src/spreadsheet/files/open-workbook';
import { storedWorkbook } from '../../../src/spreadsheet/files/stored-workbook';
import { Pace } from '../../../src/spreadsheet/pace';
import { listed } from '../../audit/found';
import { xlsxFrom } from '../../support/excel-file';
import { at, cellAt } from '../../support/memory-workbook';

const opened = (...args: Parameters<typeof xlsxFrom>) => storedWorkbook(unpackWorkbook(xlsxFrom(...args)));

test('gives each cell of a shared formula its own text, wherever the original stands', async () => {
  const book = opened({
    S: `<row><c r="B1"><f t="shared" si="7"/><v>1</v></c></row>
        <row><c r="B2"><f t="shared" si="7" ref="B1:C3">A2*$A$1&amp;"A2"</f><v>2</v></c></row>
        <row><c r="C3"><f t="shared" si="7"/><v>3</v></c></row>`,
  });
  expect((await book.read(at('S!B1:C3'))).formulas).toEqual([
    ['=A1*$A$1&"A2"', null],
    ['=A2*$A$1&"A2"', null],
    [null, '=B3*$A$1&"A2"'],
  ]);
});

test('tells errors from text, and empty text from a missing value', async () => {
  const book = opened({
    S: `<row r="2"><c t="e"><v>#N/A</v></c><c t="inlineStr"><is><t>#N/A</t></is></c><c t="b"><v>1</v></c>
        <c t="str"><f>""</f><v></v></c><c t="str"><f>"x"</f></c><c s="3"/></row>`,
  });
  expect((await book.read(at('S!A2:G2'))).values).toEqual([[{ code: '#N/A' }, '#N/A', true, '', null, null, null]]);
  expect(await book.sheets()).toEqual([{ name: 'S', used: at('S!A2:E2') }]);
});

test('knows an array formula from any of its cells, and names and tables with their sheets', async () => {
  const names = [
    { name: 'Basis', formula: '="1398"' },
    { name: 'Basis', formula: '=T!$A$1', sheet: 'T' },
  ];
  const tables = [{ name: 'Beams', area: at('T!B2:C9'), columns: ['L0', 'A & B'], hasHeadings: true, hasTotals: true }];
  const book = opened(
    { S: '<row><c cm="1"><f t="array" ref="A1:B2">{1,2;3,4}</f><v>1</v></c></row>', T: '' },
    names,
    tables,
  );
  const spills = await Promise.all(['S!A1', 'S!B2', 'S!C1'].map((cell) => book.spillAt(cellAt(cell))));
  expect(spills).toEqual([at('S!A1:B2'), at('S!A1:B2'), undefined]);
  expect([await book.names(), await book.tables()]).toEqual([names, tables]);
});

test('the cells of a spill that was never calculated are not taken for blanks', async () => {
  const book = opened({
    S: `<row><c r="A1"><f t="array" ref="A1:A2">{"office";"parking"}</f></c></row>
        <row><c r="B2"><f>_xldudf_LLR_FACTOR(3,4,100,4,A2)</f><v>0.4785</v></c></row>`,
  });
  expect(await auditWorkbook(book)).toMatchObject({ checked: 0, unchecked: 1 });
});

test.each([
  ['a shared formula with no original', '<row><c><f t="shared" si="0"/><v>1</v></c></row>'],
  ['an array that runs backwards', '<row r="5"><c><f t="array" ref="A5:A1">1</f></c></row>'],
  ['an array of billions of cells', '<row><c><f t="array" ref="A1:XFD1048576">1</f></c></row>'],
  ['XML that is cut short', '<row><c><v>1</v>'],
])('refuses %s', (_, S) => expect(() => opened({ S })).toThrow(FileError));

test('audits a file that another library wrote', async () => {
  const sheet = utils.aoa_to_sheet([
    [2, 'interior column'],
    [2, 'interior column'],
  ]);
  for (const row of [1, 2])
    utils.sheet_set_array_formula(sheet, `C${row}`, `_xldudf_LLR_REDUCE(A${row},B${row},100,4)`, true);
  [sheet.C1.v, sheet.C2.v] = [0.957, 0.9];
  const file = write(utils.book_new(sheet, 'بار زنده'), { type: 'buffer', bookType: 'xlsx', bookSST: true });
  expect(listed(await auditWorkbook(storedWorkbook(unpackWorkbook(file))))).toEqual(["stale 'بار زنده'!C2"]);
});

test('reads a far cell without the emptiness before it', async () => {
  const call = (address) => `<c r="${address}"><f>LLR.KLL("other")</f><v>1</v></c>`;
  const book = opened({ S: `<row>${call('A1')}</row><row r="1048576">${call('XFD1048576')}</row>` });
  expect(await book.usedIn(at('S!A2:XFD1048576'))).toEqual(at('S!XFD1048576'));
  expect(await auditWorkbook(book)).toMatchObject({ checked: 2, findings: [] });
});

test.each([
  ['0', []],
  ['1', ['stale S!A1']],
])('takes a value that its format rounded only under precision as displayed: fullPrecision %s', async (flag, want) => {
  const file = unpackWorkbook(
    xlsxFrom({ S: '<row><c r="A1" s="1"><f>LLR.REDUCE(2,4,100,4)</f><v>0.96</v></c></row>' }),
  );
  const parts = new Map(file.parts);
  const edit = (path, before, text) =>
    parts.set(path, strToU8(strFromU8(parts.get(path)).replace(before, `${text}$&`)));
  edit('xl/workbook.xml', '</workbook>', `<calcPr fullPrecision="${flag}"/>`);
  edit('xl/_rels/workbook.xml.rels', '</Relationships>', '<Relationship Id="s" Type="x/styles" Target="styles.xml"/>');
  parts.set(
    'xl/styles.xml',
    strToU8('<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="2"/></cellXfs></styleSheet>'),
  );
  expect(listed(await auditWorkbook(storedWorkbook({ ...file, parts })))).toEqual(want);
});

test('ends a whole column at a far cell only if a formula takes that cell in', async () => {
  const reachWith = async (column) => {
    const S = `<row><c><v>5</v></c><c><f>LLR.KLL("other")*SUM(${column})</f><v>5</v></c></row>`;
    const book = opened({ S, T: '<row r="900000"><c><v>5</v></c></row>' });
    expect(await auditWorkbook(book)).toMatchObject({ checked: 1, findings: [] });
    return (await readSnapshot(book, new Pace({}), 1)).reach.rows;
  };
  expect([await reachWith('A:A'), await reachWith('t!$A:$A')]).toEqual([2, 900_001]);
});
