import { faults } from '../found';

/** `formulas` are filled down from column C, or stand in its first row if they hold no #. */
const column = (storeys, ...formulas) => [
  ['Storey', 'AT'],
  ...storeys.map((storey, index) => [
    storey,
    30,
    ...formulas.map((formula) =>
      formula.includes('#') || index === 0 ? formula.replace(/#/g, index + 2).replace(/\^/g, index + 1) : undefined,
    ),
  ]),
];
const RUNNING = '=LLR.REDUCE(2,4,SUM(B$2:B#),2)';

test.each([
  ['passed to TAKEDOWN', column([1, 2, 3], '=LLR.TAKEDOWN(2,4,B2:B4,,,,A2:A4)')],
  ['beside a TAKEDOWN', column([1, 2, 3], '=LLR.TAKEDOWN(2,4,B2:B4)')],
  ['by name, beside a TAKEDOWN', column(['Story1', 'Story2', 'Story3'], '=LLR.TAKEDOWN(2,4,B2:B4)')],
  ['beside a running total', column([1, 2, 3], RUNNING)],
  ['beside a helper that adds the row above', column(['L1', 'L2', 'L3'], '=SUM(C^,B#)', '=LLR.FACTOR(2,4,C#,2)')],
  ['beside a total that runs up a falling list', column([3, 2, 1], '=LLR.REDUCE(2,4,SUM(B#:B$4),2)')],
])('storeys that rise are found %s', async (_, rows) => {
  expect(new Set((await faults(rows)).map((line) => line.split(' ')[0]))).toEqual(new Set(['storey-order']));
});

test.each([
  ['storeys that fall', column([3, 2, 1], '=LLR.TAKEDOWN(2,4,B2:B4)')],
  ['basements', column(['B1', 'B2', 'B3'], '=LLR.TAKEDOWN(2,4,B2:B4)')],
  ['a running total down a falling list', column([3, 2, 1], RUNNING)],
  ['a total that runs up a rising list', column([1, 2, 3], '=LLR.REDUCE(2,4,SUM(B#:B$4),2)')],
  ['beams, which carry one floor each', column([1, 2, 3], '=LLR.REDUCE(2,2,B#)')],
  ['a typical area times a count', column([1, 2, 3], '=LLR.REDUCE(2,4,$B$2*(4-A#),2)')],
])('%s: no fault', async (_, rows) => expect(await faults(rows)).toEqual([]));
