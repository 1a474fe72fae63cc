import { auditWorkbook, isFault } from '../../../src/audit';
import { plainWorkbook } from '../../../src/handover/plain/plain-workbook';
import { runRows } from '../../../src/schedule/run-schedule';
import { fullAddress } from '../../../src/spreadsheet/address';
import { unpackWorkbook } from '../../../src/spreadsheet/files/open-workbook';
import { storedWorkbook } from '../../../src/spreadsheet/files/stored-workbook';
import type { WorkbookReader } from '../../../src/spreadsheet/port';
import { BUILDING_HEADINGS, randomBuilding, scheduleOf } from '../../handover/plain/building';
import { basisOf } from '../../support/schedules';

function plainOf(grid, kind, words: string): WorkbookReader {
  const schedule = scheduleOf(grid, kind, words);
  return storedWorkbook(unpackWorkbook(Buffer.concat([...plainWorkbook(schedule, runRows(schedule), 'table.csv')])));
}

/** The workbook with one named constant scaled. */
async function withConstant(book: WorkbookReader, name: string, times: number): Promise<WorkbookReader> {
  const { formula } = (await book.names()).find((each) => each.name === name);
  const read: WorkbookReader['read'] = async (area) => {
    const { values, formulas } = await book.read(area);
    const changed = values.map((cells, down) =>
      cells.map((value, across) => {
        const address = fullAddress({ sheet: area.sheet, row: area.row + down, column: area.column + across });
        return address === formula.replace(/[=$]/g, '') ? Number(value) * times : value;
      }),
    );
    return { values: changed, formulas };
  };
  return { ...book, read };
}

const faultsOf = async (book: WorkbookReader) => {
  const { findings, uncheckedCells, checked, bases } = await auditWorkbook(book);
  return {
    faults: findings.filter(isFault),
    uncheckedCells,
    checked,
    basis: bases.map(({ edition, units }) => `${edition.id} ${units}`),
  };
};

describe.each(['1398 kN', '1392 kgf fa', 'ASCE7-16 kN', 'ASCE7-22 psf'])('in %s', (words) => {
  const basis = basisOf(words);
  const { heavyAbove: heavy, roofMax: roof, threshold } = basis.figures;
  const members = [
    ['ID', 'L0', 'KLL', 'AT', 'Floors', 'Use', 'Span', 'Slope (%)'],
    ['C1', heavy / 2, 'interior column', 2 * threshold, 5, 'office'],
    ['C2', 1.2 * heavy, 4, 9 * threshold, 3],
    ['C3', heavy / 2, 4, 9 * threshold, null, 'garage'],
    ['S1', heavy / 2, 'one-way slab', 9 * threshold, 1, null, Math.sqrt(threshold)],
    ['R1', roof, 2, threshold, 1, 'roof'],
    ['R2', roof, 2, 3 * threshold, 1, 'roof', null, 200],
  ];
  const schedule = () => plainOf(members, 'schedule', words);
  const takedown = () => plainOf([BUILDING_HEADINGS, ...randomBuilding(basis, 4)], 'takedown', words);

  test("LLR's own plain workbooks are checked, and clean", async () => {
    const clean = { faults: [], uncheckedCells: [], basis: [words.replace(' fa', '')] };
    expect(await faultsOf(schedule())).toEqual({ ...clean, checked: 6 });
    const { checked, ...rest } = await faultsOf(takedown());
    expect(rest).toEqual(clean);
    expect(checked).toBeGreaterThan(12);
  });

  test.each([
    ['AreaConstant', 0.9, [schedule, takedown]],
    ['BaseFactor', 0.8, [schedule, takedown]],
    ['HeavyAbove', 2, [schedule, takedown]],
    ['AreaFall', 1.2, [schedule]],
    ['RoofLineStart', 0.9, [schedule]],
    ['RoofMin', 0.5, [schedule]],
    ['SlabWidth', 2, [schedule]],
  ])('%s times %d makes a load too low', async (name, times, books) => {
    for (const book of books) {
      const { faults } = await faultsOf(await withConstant(book(), name, times));
      expect(faults.map(({ kind }) => kind)).toContain('too-low');
    }
  });
});
