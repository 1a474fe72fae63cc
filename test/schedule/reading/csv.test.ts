import { csvLines } from '../../../src/spreadsheet/files/csv/write-csv';
import { LIMITS } from '../../../src/spreadsheet/limits';
import { C1, C2, read, saying } from './reading';

const CLEAN = 'ID,L0,KLL,AT,Floors,Use\nC1,2,4,100,4,residential\nC2,2.5,4,156.25,2,office\n';
const PERSIAN =
  'نام عضو,بار زنده,نوع عضو,سطح بارگير,تعداد طبقات,كاربري\nC1,2,ستون داخلي,100,4,مسکوني\nC2,2.5,4,156.25,2,اداري\n';
const SEMICOLONS = CLEAN.replace(/,/g, ';').replace(/\./g, ',');

function inCodePage(text: string, codePage: string) {
  const letters = new TextDecoder(codePage).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  expect([...text].filter((letter) => !letters.includes(letter))).toEqual([]);
  return Buffer.from([...text].map((letter) => letters.indexOf(letter)));
}
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['clean', CLEAN],
  ['a byte-order mark', `\ufeff${PERSIAN}`],
  ['UTF-16LE', utf16(`\ufeff${PERSIAN.replace(/,/g, '\t')}`)],
  ['UTF-16BE', utf16(`\ufeff${PERSIAN}`).swap16()],
  ['UTF-16LE with no mark', utf16(PERSIAN)],
  ['UTF-16BE with no mark', utf16(CLEAN).swap16()],
  ['Windows-1256', inCodePage(PERSIAN, 'windows-1256')],
  ['a code page with only signs in it', inCodePage(CLEAN.replace('AT', 'AT (m²)'), 'windows-1252')],
  ['mixed line ends', CLEAN.replace('\n', '\r\n').replace('residential\n', 'residential\r')],
  ['an end-of-file mark', `${CLEAN}\x1a`],
  ['semicolons and decimal commas', SEMICOLONS],
  ['a title full of commas above semicolons', `Tower, block A, rev. 2, area, use, checked\n\n${SEMICOLONS}`],
  ['commas in the headings of a TSV', CLEAN.replace(/,/g, '\t').replace('L0', 'Live load, kPa')],
  ['a sep= line', `sep=~\n${CLEAN.replace(/,/g, '~')}`],
  ['quoted decimal commas', CLEAN.replace(/(\d+)\.(\d+)/g, '"$1,$2"')],
  ['Persian digits', CLEAN.replace('2.5', '۲/۵').replace('156.25', '۱۵۶٫۲۵')],
  ['a units row and empty rows', CLEAN.replace('\n', '\n,kN/m2,-,m2,,\n,,,,,\n\n')],
  ['a separator after every row', CLEAN.replace(/(residential|office)/g, '$1,')],
  ["the column's own unit in a cell", CLEAN.replace('100', '100 m2').replace('2.5', '2.5 kN/m²')],
  [
    'a note of two lines',
    CLEAN.replace('Use', 'Use,Note').replace('tial', 'tial,"a, b,\nc"').replace('office', 'office,3" pipe'),
  ],
])('%s', async (_, file) => {
  expect(await read(file)).toMatchObject({ results: [C1, C2], ids: ['C1', 'C2'], warnings: [] });
});

test("rows keep the file's numbers", async () => {
  expect((await read(`sep=,\nTitle\n\n${CLEAN.replace('C2', '\nC2')}`)).rowNumbers).toEqual([5, 7]);
});

describe('code pages', () => {
  test.each([
    ['Säule–1', 'windows-1252'],
    ['ستون1', 'windows-1256'],
  ])('%s is told from its letters', async (id, codePage) => {
    expect((await read(inCodePage(CLEAN.replace('C1', id), codePage))).ids[0]).toBe(id);
  });

  test('one letter that fits both is refused, with both readings', async () => {
    const file = inCodePage(CLEAN.replace('C2', 'Ø2'), 'windows-1252');
    await expect(read(file)).rejects.toThrow(/line 3 reads "ط2,.*Windows-1256 and "Ø2,.*Windows-1252/);
  });

  test('UTF-8 with a foreign line is not read as a code page', async () => {
    const file = Buffer.concat([Buffer.from(PERSIAN), inCodePage('Säule,2,4,100,4,\n', 'windows-1252')]);
    await expect(read(file)).rejects.toThrow('line 4 is in another encoding');
    const latin = Buffer.concat([Buffer.from(CLEAN.replace(/C/g, 'Säule ')), Buffer.from([0xe9])]);
    await expect(read(latin)).rejects.toThrow('line 4 is in another encoding');
  });

  test('a heading that was saved as question marks is refused, since it may have been the use', async () => {
    await expect(read(CLEAN.replace('Use', '??????'))).rejects.toThrow('question marks');
  });
});

describe('a number in doubt spoils its own row', () => {
  test.each([
    ['1.250 beside decimal commas', SEMICOLONS.replace('100', '1.250'), 'has decimal commas, as in "2,5"'],
    ['1,250', SEMICOLONS.replace('100', '1,250'), 'thousands or decimals'],
    ['a decimal comma between commas', CLEAN.replace('100', '62,5'), '7 fields under 6 headings'],
    ['the same, before a blank last cell', CLEAN.replace('100,4,residential', '62,5,4,'), 'A decimal comma splits'],
    ['a separator in unquoted text', SEMICOLONS.replace('C1', 'C1;a'), '7 fields under 6 headings'],
    ['another unit in a cell', CLEAN.replace('100', '100 ft2'), 'AT is "100 ft2"'],
    ['an error that Excel saved', CLEAN.replace('residential', '#N/A'), 'use is "#N/A"'],
  ])('%s', async (_, file, cause) => {
    expect((await read(file)).results).toEqual([saying(cause), C2]);
  });

  test('1.250 between semicolons is in doubt until another number shows a decimal point', async () => {
    const file = 'L0;KLL;AT\n2;4;1.250\n';
    expect((await read(file)).results).toEqual([saying('may mark thousands')]);
    expect((await read(`${file}2.5;4;1\n`)).results).toEqual([2, 2.5]);
  });

  test('in a takedown, a slipped row whose member is unsure spoils every row below', async () => {
    const { results } = await read('AT,Member,L0,KLL\n62,5,C1,2,4\n30,C1,2,4\n', { kind: 'takedown' });
    expect(results).toEqual([saying('5 fields'), saying('Row 2')]);
  });
});

test('a row that ends early is read, with a warning', async () => {
  expect(await read(CLEAN.replace(',office', ''))).toMatchObject({
    results: [C1, C2],
    warnings: [saying('blank: 3.')],
  });
});

test.each([
  ['an unclosed quote', CLEAN.replace('C1', '"C1'), 'Row 2 opens a quote'],
  ['a quote that closes mid-cell', CLEAN.replace('C1', '"C"1').replace('C2', '"C2"'), 'Row 2 opens a quote'],
  ['ditto marks that pair up', CLEAN.replace('residential', '"').replace('office', '"'), 'Row 2 opens a quote'],
  ['a second table in another order', `${CLEAN}\nID,AT,KLL,L0,Floors,Use\nC3,20,4,2,1,office`, 'second'],
  ['a misspelt heading', CLEAN.replace('AT', 'Surface'), 'no column for AT'],
  ['headings alone', 'ID,L0,KLL,AT\n', 'no member rows'],
  ['nothing', '', 'empty'],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'neither an .xlsx workbook nor text'],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), '.xls)'],
  ['a web page saved as .xls', '<html><table><tr><td>ID', 'HTML'],
  ['too many rows', CLEAN + '\n'.repeat(LIMITS.rows + 1), '500,000 rows'],
  ['too many columns', CLEAN + ','.repeat(LIMITS.columns), '1,000 columns'],
  ['too many cells', `${CLEAN}${','.repeat(900)}${'\n'.repeat(30_000)}`, '20,000,000 cells'],
])('%s is refused', async (_, file, cause) => {
  await expect(read(file)).rejects.toThrow(cause);
});

test('written text cannot run as a formula, and negative numbers stay numbers', () => {
  const line = csvLines([['=1+1', '+A1', '-A1', '@SUM(1)', ' =1', '-1+1', '=1\n2', -2.5, '-2.5', 'a,b', null]]);
  expect(line).toBe(`"'=1+1","'+A1","'-A1","'@SUM(1)","' =1","'-1+1","'=1\n2",-2.5,-2.5,"a,b",\r\n`);
});
