// What the add-in is measured against: the floor rule as one native formula a row, in a real spreadsheet engine.
import { FLOOR_CLASSES, Refusal, designBasis } from '../src/engine';
import { headlessUniver } from '../test/support/headless-univer';

/** `use` is the name of a class, such as "general" or "garage". */
export type MemberRow = readonly [L0: number, KLL: number, AT: number, floors: number, use: string];

/** L for the inputs in columns A to E, to Part 6 (1398) in kN. It checks no input, which flatters it. */
function floorFormula(): (row: number) => string {
  const basis = designBasis({ edition: '1398' });
  if (basis instanceof Refusal) throw new Error('The default basis was refused.');
  const { areaConstant, threshold, heavyAbove } = basis.figures;
  const { base, classes } = basis.edition.floor;

  return (row) => {
    const [L0, KLL, AT, floors, use] = [...'ABCDE'].map((column) => `${column}${row}`);
    const limitOf = (name: (typeof FLOOR_CLASSES)[number]) => {
      const { oneFloor, twoOrMore } = classes[name];
      return oneFloor === twoOrMore ? `${oneFloor}` : `IF(${floors}>1,${twoOrMore},${oneFloor})`;
    };
    const byUse = FLOOR_CLASSES.reduceRight((rest, name) => `IF(${use}="${name}",${limitOf(name)},${rest})`, 'NA()');
    const byLoad = `IF(${L0}>${heavyAbove},${limitOf('heavy')},0)`;
    const byArea = `IF(${KLL}*${AT}<${threshold},1,MIN(1,${base}+${areaConstant}/SQRT(${KLL}*${AT})))`;
    return `=${L0}*MAX(${byArea},${byUse},${byLoad})`;
  };
}

/** Times one full recalculation, after the formulas are in. It gives the values too, so that they can be checked. */
export async function timeUniverFormulas(rows: readonly MemberRow[]) {
  const { workbook, api, dispose } = headlessUniver();
  try {
    const formula = floorFormula();
    const top = { sheet: 'Sheet1', row: 0, column: 0 };
    await workbook.write(
      top,
      rows.map((inputs, index) => [...inputs, { formula: formula(index + 1) }]),
    );

    const engine = api.getFormula();
    const milliseconds = await new Promise<number>((resolve) => {
      let started = 0;
      engine.calculationStart(() => (started = performance.now()));
      engine.calculationEnd(() => resolve(performance.now() - started));
      engine.executeCalculation();
    });
    await workbook.calculated();
    const { values } = await workbook.read({ ...top, column: 5, rows: rows.length, columns: 1 });
    return { milliseconds, values: values.flat() };
  } finally {
    dispose();
  }
}
