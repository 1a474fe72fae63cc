import { addExampleBuilding } from '../../../src/apps/example';
import { isErrorCell } from '../../../src/spreadsheet/cells';
import { parseArea } from '../../support/excel/grid';
import { headlessUniver } from '../../support/headless-univer';

const { workbook, dispose } = headlessUniver();
afterAll(dispose);

const values = async (sheet: string, address: string) => (await workbook.read(parseArea(sheet, address))).values.flat();
const near = (...numbers: number[]) => numbers.map((number) => expect.closeTo(number, 2));

// The Persian one is in kgf, at 100 to the kN.
describe.each([
  ['en', 1],
  ['fa', 100],
] as const)('the example building in %s', (language, scale) => {
  let sheets: string[];
  const inKilonewtons = async (sheet: number, address: string) =>
    (await values(sheets[sheet], address)).map((value) => Number(value) / scale);
  beforeAll(async () => (sheets = await addExampleBuilding(workbook, language)));

  test('has no error cell, and every formula has a value', async () => {
    const added = (await workbook.sheets()).filter(({ name }) => sheets.includes(name));
    expect(added).toHaveLength(4);
    for (const { used } of added) {
      const block = await workbook.read(used!);
      const [cells, formulas] = [block.values.flat(), block.formulas.flat()];
      expect(cells.filter(isErrorCell)).toEqual([]);
      expect(formulas.filter((formula, i) => formula && cells[i] === null)).toEqual([]);
    }
  });

  test('reduces floors and roofs as a hand calculation does', async () => {
    // L0 × (0.25 + 4.57 / √(KLL·AT)), but for B2 (KLL·AT under 37), B4 (one floor of parking) and B5 (assembly).
    expect(await inKilonewtons(0, 'I8:I15')).toEqual(near(1.68, 2, 2.1, 3, 5, 0.917, 1.09, 1.334));
    // 1.5 × (1.2 − 0.0111 × 30), and no reduction at 15 m².
    expect(await inKilonewtons(0, 'G19:G20')).toEqual(near(1.3005, 1.5));
  });

  test('carries the column down to its footing', async () => {
    // 315 × (0.25 + 4.57 / √(4 × 150)), 90 of parking and 150 of partitions. Dead: 6.5 × 30 + 6 × 180 + 7 × 15.
    expect(await inKilonewtons(1, 'H9')).toEqual(near(377.52));
    expect(await inKilonewtons(1, 'M9:N9')).toEqual(near(1380, 1.2 * 1380 + 1.6 * 377.52 + 0.5 * 39.015));
    expect((await values(sheets[1], 'L6:L9')).filter(Boolean)).toEqual([]);
    // 1.2 × 1380 + 280 + 377.52 + 0.2 × 30, with all of L.
    expect(await inKilonewtons(1, 'G16')).toEqual(near(2319.52));
  });

  test('finds reduction best for one beam, and the 0.5 factor for another', async () => {
    // B1: 1.2 × 112 + 1.6 × 30 × 0.84. B3: 1.2 × 112 + 130 + 0.5 × 37.5.
    expect(await inKilonewtons(2, 'F6:H6')).toEqual(near(182.4, 174.72, 182.4));
    expect(await inKilonewtons(2, 'F8:H8')).toEqual(near(301.9, 295.9, 283.15));
  });

  test('gives the service-life figures of the paper', async () => {
    expect(await values(sheets[3], 'E6')).toEqual(near(0.225));
    expect(await values(sheets[3], 'B9:F9')).toEqual(near(1, 1, 1, 1, 475.06));
  });
});

test('added again, it takes new names and reads its own basis cell', async () => {
  const [first] = await addExampleBuilding(workbook, 'en');
  const [members, column] = await addExampleBuilding(workbook, 'en');
  expect(members).not.toBe(first);
  expect((await workbook.activeCell()).sheet).toBe(members);

  await workbook.write(parseArea(first, 'B4'), [['no such basis']]);
  expect(await values(first, 'I8')).toEqual([{ code: expect.any(String) }]);
  expect(await values(column, 'H9')).toEqual(near(377.52));
});
