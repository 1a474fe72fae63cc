import { strFromU8, unzipSync } from 'fflate';
import { modelWorkbook } from '../../src/handover/model/model-workbook';
import { columnName } from '../../src/spreadsheet/address';
import { AS_GARAGE, EXAMPLE, HOSTILE, awkward } from '../handover/model/models';
import { run } from '../model/sketch';
import { recalculated, savedValues, withEdits } from '../support/libreoffice';

const FIRST_ROW = 6;
const bookOf = (result: Awaited<ReturnType<typeof run>>) => Buffer.concat([...modelWorkbook(result, 'model.e2k')]);
const near = (cells: unknown[]) => cells.map((cell) => (typeof cell === 'number' ? expect.closeTo(cell, 5) : cell));

test("LibreOffice works the formulas out to the engine's figures, in every unit and language", async () => {
  const results = await Promise.all([
    run(EXAMPLE, AS_GARAGE),
    run(EXAMPLE, { classes: [{ pattern: 'LIVE', storey: 'L4', class: 'assembly' }] }, '1392 kgf fa'),
    run(awkward()),
    run(awkward(), { classes: [{ pattern: 'LRED', storey: 'S1', class: 'roof' }] }, 'ASCE7-22 psf'),
  ]);
  const books = results.map(bookOf);
  recalculated(...books).forEach((afresh, n) => {
    const rows = savedValues(afresh).slice(FIRST_ROW);
    expect(rows.map((cells) => [cells[0], cells[1], cells[4], ...cells.slice(6, 11)])).toEqual(
      results[n].members.map(({ storey, label, type, floor, roof, unreducedFloor, factor, modelFactor }) =>
        near([storey, label, type.KLL, floor, roof, unreducedFloor, factor, modelFactor]),
      ),
    );
    // What a viewer that does not calculate would show.
    expect(savedValues(books[n]).slice(FIRST_ROW)).toEqual(rows.map(near));
  });
  expect(savedValues(books[2]).map((cells) => cells[1])).toContain(HOSTILE);
  expect(strFromU8(unzipSync(books[0])['xl/worksheets/sheet1.xml'])).not.toMatch(/_xlfn|LLR\./);
}, 120_000);

test('an edit changes the result by the rules, and a bad one is an error', async () => {
  const book = bookOf(await run(EXAMPLE, AS_GARAGE));
  const saved = savedValues(book);
  const row = saved.findIndex(([storey, label]) => storey === 'P1' && label === 'C7');
  const cell = (heading: string) =>
    `${columnName(saved[FIRST_ROW - 2].indexOf(heading, heading === 'Area' ? 12 : 0))}${row + 1}`;
  // Beside the flats' 99 m² at 2 kN/m² stand 99 kN of partitions and 0.8 × 198 of parking.
  const rest = 99 + 0.8 * 198;
  const cases: [heading: string, typed: unknown, floor: unknown][] = [
    ['Area', 25, rest + 50 * (0.25 + 4.57 / 10)],
    ['Floors', 1, rest + 198 * 0.5],
    ['Mean L0', 6, rest + 594 * 0.8],
    ['Member type', 'other', 99 + 198 * (0.25 + 4.57 / Math.sqrt(99)) + 198 * (0.25 + 4.57 / Math.sqrt(66))],
    ['Member type', 'colum', { code: '#N/A' }],
    ['Area', -99, { code: '#N/A' }],
  ];
  const edited = recalculated(...cases.map(([heading, typed]) => withEdits(book, new Map([[cell(heading), typed]]))));
  expect(edited.map((each) => savedValues(each)[row][6])).toEqual(near(cases.map(([, , floor]) => floor)));
}, 120_000);
