import fc from 'fast-check';
import { planShare } from '../../src/handover/share/plan';
import { writeCopy } from '../../src/handover/share/write-copy';
import { isErrorCell } from '../../src/spreadsheet/cells';
import { workbookBytes } from '../../src/spreadsheet/files/xlsx/write-workbook';
import { recalculated, savedValues, withEdits } from '../support/libreoffice';
import { type Entry, MemoryWorkbook, cellAt } from '../support/memory-workbook';

// The copy and its constants alone go to LibreOffice, which has no add-in and is given no saved value.

const ROWS = 60;
const LAST = ROWS + 1;
const range = (column: string) => `${column}2:${column}${LAST}`;

function sheetFor(basis: string, scale: number): Entry[][] {
  // Only Part 6 has a table of loads by occupancy.
  const [named, roof] = basis.startsWith('ASCE') ? [[], 20] : [['residential', 'پارکینگ', 'Office'], '"roof"'];
  const members = fc.sample(
    fc.tuple(
      fc.constantFrom<Entry>(2 * scale, 3.5 * scale, 6 * scale, ...named),
      fc.constantFrom<Entry>(1, 2, 4, 'interior column', 'Edge-Beam', 'ستون داخلی', 'one-way slab'),
      fc.integer({ min: 1, max: 900 }),
      fc.constantFrom(null, 1, 2, 7),
      fc.constantFrom(null, 'general', 'garage', 'assembly', 'partition'),
      fc.constantFrom(null, 3, 6, 6),
      fc.constantFrom(null, 20, 60, 130),
      fc.integer({ min: 2, max: 150 }),
    ),
    { seed: 5, numRuns: ROWS },
  );
  const rows: Entry[][] = members.map((cells, index) => {
    const row = index + 2;
    return [
      ...(index % 20 === 19 ? cells.map(() => null) : cells),
      null,
      null,
      null,
      `=ROUND(C${row}*LLR.FACTOR(A${row},B${row},C${row},D${row},E${row},$A$1,F${row}),6)`,
      `=LLR.REDUCE(A${row},LLR.KLL("interior beam"),2*C${row},,,$A$1)`,
    ];
  });
  rows[0][8] = `=LLR.REDUCE(${[...'ABCDE'].map(range)},A1,${range('F')})`;
  rows[0][9] = `=LLR.ROOF(${roof},${range('C')},${range('G')},A1)`;
  rows[0][10] = `=LLR.RPF("earthquake",${range('H')})`;
  rows[0][13] = `=LLR.RPF({"live","wind","snow"},${range('H')},"table")`;
  return [[basis, '=SUM(J2#)', '=MAX(K2#)'], ...rows];
}

async function sharedFile(original: MemoryWorkbook) {
  const copy = await writeCopy(original, await planShare(original, 'Loads'));
  const sheets = await Promise.all(
    [copy.sheet, copy.constants].map(async (name) => {
      const { values, formulas } = await original.read(
        (await original.sheets()).find((sheet) => sheet.name === name).used,
      );
      const rows = values.map((cells, row) => ({
        cells: cells.map((value, column) => ({ value, formula: formulas[row][column]?.slice(1) })),
      }));
      return { name, rows, columns: [{ width: 10 }] };
    }),
  );
  return { copy, file: Buffer.concat([...workbookBytes({ sheets, names: [], rightToLeft: false })]) };
}

/** What the LLR functions give on the original sheet, with any error standing for every other. */
async function engineValues(book: MemoryWorkbook) {
  const { values } = await book.read((await book.sheets())[0].used);
  return values.map((cells) =>
    cells.map((cell) =>
      isErrorCell(cell) ? 'error' : typeof cell === 'number' ? expect.closeTo(cell, 9) : cell || null,
    ),
  );
}

const resultsOf = (file: Uint8Array, columns: number) =>
  savedValues(file).map((cells) =>
    Array.from({ length: columns }, (_, column) => (isErrorCell(cells[column]) ? 'error' : cells[column] || null)),
  );

test.each([
  ['1398 kN', 1],
  ['1392 kgf fa', 100],
  ['ASCE7-22 psf', 20],
])(
  "with %s, LibreOffice finds the engine's values, also after edits, and errors once the basis changes",
  async (basis, scale) => {
    const book = new MemoryWorkbook({ sheets: { Loads: sheetFor(basis, scale) } });
    const { copy, file } = await sharedFile(new MemoryWorkbook({ sheets: { Loads: sheetFor(basis, scale) } }));
    expect([copy.converted, copy.frozen]).toEqual([8 * ROWS, 0]);
    const before = await engineValues(book);
    const numbers = before.flatMap((cells) => cells.slice(8)).filter((cell) => cell !== null && cell !== 'error');
    expect(numbers.length).toBeGreaterThan(6 * ROWS);

    const edits = new Map<string, string | number>([
      ['C2', 333],
      ['E3', 'garage'],
      ['B4', 'corner colum'],
      ['D5', 1.5],
      ['H6', 99],
      ['A7', -2],
    ]);
    const [plain, edited, rebased] = recalculated(
      file,
      withEdits(file, edits),
      withEdits(file, new Map([['A1', '1398 psf']])),
    );
    for (const [address, content] of edits) await book.write(cellAt(`Loads!${address}`), [[content]]);

    expect(resultsOf(plain, 16)).toEqual(before);
    expect(resultsOf(edited, 16)).toEqual(await engineValues(book));
    const onBasis = resultsOf(rebased, 16)
      .slice(1)
      .flatMap((cells) => [cells[8], cells[9], cells[11], cells[12]]);
    expect(new Set(onBasis)).toEqual(new Set(['error', null]));
  },
);
