import { DOMParser, type Element } from '@xmldom/xmldom';
import { MEMBERS } from '../../../src/engine';
import { colourOf, planLegend } from '../../../src/handover/model/legend';
import { modelSheet } from '../../../src/handover/model/model-sheet';
import { type PlanView, drawPlan } from '../../../src/handover/model/plan';
import { calculationSheet } from '../../../src/handover/report/calculation-sheet';
import type { ModelResult } from '../../../src/model/result';
import { Sketch, rectangle, run } from '../../model/sketch';
import { AS_GARAGE, EXAMPLE, HOSTILE, awkward } from './models';

const all = (within: Pick<Element, 'getElementsByTagName'>, tag: string) =>
  Array.from(within.getElementsByTagName(tag));
const texts = (within: Pick<Element, 'getElementsByTagName'>, tag: string) =>
  all(within, tag).map(({ textContent }) => textContent!.replace(/\u200e/g, '').trim());

const planOf = (result: ModelResult, storey: string, view: Partial<PlanView> = {}) =>
  new DOMParser().parseFromString(
    drawPlan(result, storey, result.planOf(storey), { width: 680, height: 700, ...view }).source,
    'image/svg+xml',
  );
const sheetOf = async (result: ModelResult) =>
  new DOMParser().parseFromString(calculationSheet(await modelSheet(result, 'model.e2k')), 'text/html');
const rowsOf = async (result: ModelResult) => all(await sheetOf(result), 'tr').map((row) => texts(row, 'td').join('|'));

describe('a plan', () => {
  test('shades areas that measure true against its own scale bar', async () => {
    const result = await run(EXAMPLE);
    const plan = planOf(result, 'L3');
    const bar = all(plan, 'text').pop()!;
    const perMetre = Number(bar.getAttribute('x')) / parseFloat(bar.textContent!);
    const index = result.members.findIndex(({ label, storey }) => label === 'B1' && storey === 'L3');
    const region = all(plan, 'path').find((path) => path.getAttribute('data-member') === String(index))!;
    const numbers = region
      .getAttribute('d')!
      .match(/[\d.]+/g)!
      .map(Number);
    const at = (n: number) => numbers[n % numbers.length];
    const twice = numbers.reduce((sum, x, n) => (n % 2 ? sum : sum + x * at(n + 3) - at(n + 2) * at(n + 1)), 0);
    // A 45° triangle on 6 m, and 6 × 1.8 m of balcony.
    expect(Math.abs(twice) / 2 / perMetre ** 2).toBeCloseTo(9 + 10.8, 0);
  });

  test('rounds factors up, leaves out labels that have no room, and gains them when zoomed', async () => {
    const result = await run(EXAMPLE);
    // (55 × 0.8662 + 27.5) / 82.5 = 0.9108
    expect(texts(planOf(result, 'L3'), 'text')).toEqual(expect.arrayContaining(['B8 0.92', 'B20']));
    const [small, zoomed] = [1, 4].map((zoom) => texts(planOf(result, 'L3', { width: 180, zoom }), 'text').length);
    expect(small).toBeLessThan(30);
    // 11 columns, 24 beams, the core and the scale.
    expect(zoomed).toBe(37);
  });

  test('is darker for a lower factor, so that it reads in grey', () => {
    const grey = (colour: string) =>
      [0.3, 0.59, 0.11].reduce((sum, weight, n) => sum + weight * parseInt(colour.slice(1 + 2 * n, 3 + 2 * n), 16), 0);
    const greys = [1, 0.99, 0.8, 0.65, 0.5].map((factor) => grey(colourOf(factor)!));
    for (const [n, value] of greys.slice(1).entries()) expect(greys[n] - value).toBeGreaterThan(35);
  });

  test('marks lost floor and a lost point load, and keeps a label as text', async () => {
    const result = await run(awkward());
    const marks = (storey: string) =>
      all(planOf(result, storey), 'path').filter((path) => path.getAttribute('stroke') === '#c50f1f');
    expect(marks('S1').length - marks('S2').length).toBe(2);
    expect(['S1', 'S2'].map((storey) => planLegend(result.planOf(storey), 'en').source.includes('Lost'))).toEqual([
      true,
      false,
    ]);
    expect(texts(planOf(result, 'S1'), 'title')).toContain(HOSTILE);
    expect(all(await sheetOf(result), 'img')).toEqual([]);
  });

  test('of a lone column, or of nothing, is still a drawing', async () => {
    const sketch = new Sketch(2).columns(1, [[0, 0]]).floor('F1', 1, rectangle(-1, -1, 1, 1));
    for (const storey of ['S1', 'S2'])
      expect(String(planOf(await run(sketch), storey))).not.toMatch(/NaN|Infinity|undefined/);
  });
});

describe("a model's calculation sheet", () => {
  test('draws like storeys once, at the lowest', async () => {
    const captions = texts(await sheetOf(await run(EXAMPLE)), 'figcaption').map((text) => text.replace(/\s+/g, ' '));
    expect(captions).toEqual([
      'Plan of Roof',
      'Plan of L5 … L3 The factors of columns and walls are those of L3.',
      'Plan of P2, P1 The factors of columns and walls are those of P1.',
    ]);
  });

  test('shows the classes, the balance, and each figure of a hand check', async () => {
    expect(await rowsOf(await run(EXAMPLE, AS_GARAGE))).toEqual(
      expect.arrayContaining([
        'LIVE|Reducible Live|general|L5 … L3|2–3',
        'PARKING|Live|garage|P2, P1|3',
        'PARKING|1479|1479|0',
        // C7: 198 × 0.480 + 198 × 0.8 + 99 = 352.4, of 495.
        '|P1|4|198.0|99.00|3|198.0|0.480|66.00|2|198.0|0.800|99.00|33.00|49.50|41.27|352.4|0.712|0.480',
        expect.stringMatching(/^B5, B6\|Roof\|2\|/),
      ]),
    );
  });

  test('says what was chosen by hand, what was lost, and why a roof was not reduced', async () => {
    const result = await run(awkward(), { kll: [{ label: 'C2', storey: 'S1', member: MEMBERS[3] }] });
    const sheet = await sheetOf(result);
    expect(texts(sheet, 'dd')).toContain('C2: 2 (S1)');
    // 5 + 6 + 6 kN/m² on 100 m², 40 kN on a beam and 30 on a column. Lost: 2 × 6 m², and 7 kN.
    expect(await rowsOf(result)).toContain('LRED|1789|1770|19');
    const { message } = result.member('C2', 4);
    expect(texts(sheet, 'p').join()).toContain(`C4: ${message!.en}`);
  });
});
