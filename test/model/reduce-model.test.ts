import { MEMBERS } from '../../src/engine';
import { openModel } from '../../src/model/open-model';
import { traceOf } from '../../src/model/reduce-member';
import { modelBasis } from '../../src/model/units';
import { Cancelled } from '../../src/spreadsheet/pace';
import { randomBuilding } from './random-building';
import { Sketch, bytesOf, rectangle, run } from './sketch';

const BAY = rectangle(0, 0, 12, 10);
/** Eq. 6-5-1, for a column. Each column here takes 30 m² a storey. */
const f = (area: number) => 0.25 + 4.57 / Math.sqrt(4 * area);

/** A storey for each set of loads, from the bottom. */
function tower(...storeys: Record<string, number>[]) {
  const sketch = new Sketch(storeys.length);
  storeys.forEach((loads, n) => sketch.columns(n + 1, BAY).floor('F', n + 1, BAY, { loads }));
  return sketch;
}

const halved = (sketch: Sketch, pattern: string, beside = 'EX', more = '') =>
  sketch.write(
    `COMBO "U" TYPE "Linear Add" ${more}\nCOMBO "U" LOADCASE "${pattern}" SF 0.5\nCOMBO "U" LOADCASE "${beside}" SF 1`,
  );

describe('the reduction', () => {
  test('takes each class by its own area, and each roof apart', async () => {
    const { member, basis } = await run(tower({ LRED: 6 }, { LRED: 6 }, { LRED: 2, L: 1 }, { LROOF: 1.5 }));
    const [reducible, roof] = [360 * 0.8 + 60 * f(30), 45 * (1.2 - 0.0111 * 30)];
    expect(member('C1')).toMatchObject({
      totalArea: expect.closeTo(120),
      floor: expect.closeTo(reducible + 30),
      unreducedFloor: expect.closeTo(450),
      roof: expect.closeTo(roof),
      modelFactor: expect.closeTo(reducible / 420, 6),
    });
    const traced = (symbol: string) => traceOf(member('C1'), basis).find((entry) => entry.symbol === symbol)?.value;
    expect([traced('Pr'), traced('P')]).toEqual([expect.closeTo(roof), expect.closeTo(reducible + 30)]);
  });

  test('counts a floor once under two patterns, and calls it heavy by their sum', async () => {
    const classes = [{ pattern: 'L', class: 'general' }] as const;
    expect((await run(tower({ LRED: 3, L: 2 }), { classes })).member('C1').factor).toBeCloseTo(f(30), 6);
    expect((await run(tower({ LRED: 3, L: 2.1 }), { classes })).member('C1').factor).toBe(1);
  });

  test("takes a storey's own choice of class or KLL before the general one", async () => {
    const { member } = await run(tower({ LRED: 2 }, { LRED: 2 }), {
      classes: [
        { pattern: 'LRED', storey: 'S2', class: 'general' },
        { pattern: 'LRED', class: 'assembly' },
      ],
      kll: [{ label: 'C1', storey: 'S1', member: MEMBERS[3] }],
    });
    expect([member('C1', 2).floor, member('C1').floor]).toEqual([
      expect.closeTo(60 * f(30)),
      expect.closeTo(60 + 60 * f(15)),
    ]);
  });

  test('does not count a floor that is raised by a step as a second floor', async () => {
    const raised = rectangle(-12, 0, 0, 10).map(([x, y]) => [x, y, 2.8] as const);
    const sketch = new Sketch(2).columns(1, BAY).floor('F', 1, BAY, { loads: { LRED: 6 } });
    sketch.columns(2, rectangle(-12, 0, 0, 10), 'U').floor('G', 2, raised, { loads: { LRED: 6 } });
    expect((await run(sketch)).member('C1')).toMatchObject({ totalArea: expect.closeTo(60), factor: 1 });
  });

  test('tells each column whose force is under that of one above it', async () => {
    // A balcony gives C1 42 m² and KLL 2. Below it KLL is 4, and the storeys add 1.5, 1.5 and 30 m².
    const sketch = new Sketch(4).floor('F', 4, rectangle(0, -2, 12, 10)).floor('G', 1, BAY);
    for (const storey of [1, 2, 3, 4]) sketch.columns(storey, BAY);
    for (const storey of [2, 3])
      sketch.floor('G', storey, BAY, { loads: {} }).floor('H', storey, rectangle(0, 0, 1, 1.5));
    const { member } = await run(sketch);
    const columns = [4, 3, 2, 1].map((storey) => member('C1', storey));
    const forces = [84 * f(21), 87 * f(43.5), 90 * f(45), 150 * f(75)];
    expect(columns.map(({ floor }) => floor)).toEqual(forces.map((force) => expect.closeTo(force)));
    const told = expect.stringContaining('less than that of C1 on S4');
    expect(columns.map(({ message }) => message?.en)).toEqual([undefined, told, told, undefined]);
  });

  test('leaves a roof that is too heavy unreduced, and says so', async () => {
    const { roof, message } = (await run(tower({ LROOF: 2 }))).member('C1');
    expect([roof, message?.en]).toEqual([expect.closeTo(60), expect.stringContaining('too heavy')]);
  });

  test('converts exactly, and does not call 100 psf heavy for its rounding', async () => {
    const inKips = tower({ LRED: 4.7880261 }).text({ units: 'KIP IN' });
    const { totalArea, factor } = (await run(inKips, {}, 'ASCE7-16 psf')).member('C1');
    expect([totalArea, factor]).toEqual([
      expect.closeTo(322.917, 2),
      expect.closeTo(0.25 + 15 / Math.sqrt(4 * 322.917), 5),
    ]);
    expect((await run(tower({ LRED: 2 }), {}, '1398 kgf')).base.LRED).toBeCloseTo(240_000 / 9.80665);
  });

  test.each([
    ['KGF CM', '', 'kgf'],
    ['KGF CM', 'kN', 'kN'],
    ['KGF CM', 'ASCE7-16', 'kN'],
    ['KIP IN', 'ASCE7-22', 'psf'],
    ['KIP IN', '1398', 'kN'],
    ['N MM', 'ASCE7-16', 'kN'],
  ] as const)('of a model in %s under "%s" is in %s', async (units, words, want) => {
    expect(modelBasis(words, (await run(tower({ LRED: 2 }).text({ units }))).model)).toMatchObject({ units: want });
  });
});

describe('findings', () => {
  const office = () => tower({ LRED: 2 }, { LROOF: 1.5 });

  test('double relief needs reduction, 0.5 beside a lateral load, and a basis that forbids both', async () => {
    const found = async (sketch: Sketch, words?: string) => (await run(sketch, {}, words)).said('double-relief');
    expect(await found(halved(office(), 'LRED'))).toEqual([expect.stringMatching(/^LRED .* in U\. .*part9/)]);
    expect(await found(halved(office(), 'LRED'), '1398 part9')).toEqual([]);
    expect(await found(halved(office(), 'LRED'), 'ASCE7-16')).toEqual([]);
    expect(await found(halved(office(), 'LRED', 'D'))).toEqual([]);
    expect(await found(halved(office(), 'LRED', 'EX', 'DESIGN "Steel" COMBOTYPE "Deflection"'))).toEqual([]);
    expect(await found(halved(office(), 'LRED').write('RLLF METHOD "NONE"'))).toEqual([]);
  });

  test.each([
    ['heavy floor', tower({ LRED: 6 }), [], /on S1 it lies on heavy/],
    ['a garage', office(), [{ pattern: 'LRED', class: 'garage' }], /on S1 it lies on garage/],
    ['a roof', tower({ LRED: 1, LROOF: 1.5 }), [], /on S1 it lies on roof/],
    ['0.5 at 5 kN/m²', halved(tower({ L: 5 }), 'L'), [], /^L has 0.5 in U, but on S1/],
    ['0.5 in a hall', halved(tower({ L: 3 }), 'L'), [{ pattern: 'L', class: 'assembly' }], /^L has 0.5/],
  ])('the class is wrong on %s', async (_, sketch, classes, message) => {
    expect((await run(sketch, { classes })).said('wrong-class')).toEqual([expect.stringMatching(message)]);
  });

  test('0.5 on light load that is not reduced is no fault', async () => {
    const { said } = await run(halved(tower({ L: 2 }), 'L'));
    expect([...said('wrong-class'), ...said('double-relief')]).toEqual([]);
  });

  test("the program's factor may be 3% low, and no more", async () => {
    const against = [0.971, 0.969, 1, 1].map((ratio, n) => ({
      storey: 'S1',
      label: ['C1', 'C2', 'C3', 'Z'][n],
      factor: ratio * f(30),
    }));
    const { said } = await run(office(), { against });
    expect(said('factor-too-low')).toEqual([expect.stringContaining('C2 on S1')]);
    expect(said('note')).toContainEqual(expect.stringContaining('not compared: Z@S1'));
  });

  test('a case is read where no space follows a quote', async () => {
    const sketch = halved(office(), 'LL').write('LOADCASE "LL"LOADPAT "LRED"SF 1');
    expect((await run(sketch)).said('double-relief')).toHaveLength(1);
  });

  test('notes tell of a loaded floor in an opening, and of a beam that reaches no support', async () => {
    const shaft = rectangle(4, 4, 6, 6);
    const { said, base } = await run(office().opening('O', 1, shaft).floor('G', 1, shaft).beam('B', 1, [1, 1], [3, 1]));
    expect(base.LRED).toBeCloseTo(2 * (120 - 4));
    expect(said('note').join()).toMatch(/wholly in openings.*G@S1.*no support.*B@S1/);
  });

  describe('a note tells of what only just fails to touch', () => {
    const bay = rectangle(0, 0, 6, 6);
    const missed = async (sketch: Sketch) => (await run(sketch)).said('note').filter((text) => text.includes('20 cm'));
    const framed = (floor = bay) => new Sketch().frame(1, bay).floor('F', 1, floor);

    test.each([
      ['a beam', framed().beam('J', 1, [3, 0], [3, 5.95])],
      [
        'a column',
        framed()
          .columns(1, [[3, 3]], 'P')
          .beam('J', 1, [3, 0], [3, 2.9]),
      ],
      ['a wall', framed().wall('W', 1, [2, 3], [4, 3]).beam('J', 1, [3, 0], [3, 2.85])],
      ['a beam, with another resting on it', framed().beam('J', 1, [3, 0], [3, 5.9]).beam('K', 1, [0, 5.6], [3, 5.6])],
      ['a beam, in height', framed().beam('J', 1, [3, 0], [3, 6, 0.05])],
    ])('a beam that stops short of %s', async (_, sketch) =>
      expect((await missed(sketch))[0]).toMatch(/^These beams end .*: J@S1\.$/),
    );

    test('a floor under its beams, or short of one', async () => {
      const sunken = framed(bay.map(([x, y]) => [x, y, 0.05]));
      expect(await missed(sunken)).toEqual([
        expect.stringMatching(/^A floor passes .*: B1@S1, B2@S1, B3@S1, B4@S1\.$/),
      ]);
      expect(await missed(framed(rectangle(0, 0, 6, 5.95)))).toEqual([expect.stringMatching(/: B3@S1\.$/)]);
    });

    test.each([
      ['a cantilever', framed().beam('J', 1, [3, 0], [3, 5])],
      [
        'a cantilever past the beam it carries',
        framed().beam('J', 1, [3, 0], [3, 4.1]).beam('K', 1, [0, 4], [3, 4], 'M3J'),
      ],
      ['a gap within the snap', framed().beam('J', 1, [3, 0], [3, 5.99])],
      ['a beam that runs a little past its support', framed().beam('J', 1, [3, 0], [3, 6.1])],
      ['a beam along a one-way floor', new Sketch().frame(1, bay).floor('F', 1, bay, { span: 0 })],
    ])('but not of %s', async (_, sketch) => expect(await missed(sketch)).toEqual([]));
  });

  test('a note tells of a pattern typed Other that is combined as live load, unless its name explains that', async () => {
    const notes = async (name: string, factor: number) => {
      const combined = `LOADPATTERN "${name}" TYPE "Other"\nCOMBO "U" TYPE "Linear Add"\nCOMBO "U" LOADCASE "${name}" SF ${factor}`;
      return (await run(office().write(combined))).said('note').filter((text) => text.includes('as live load does'));
    };
    expect(await notes('Q2', 1.6)).toEqual([expect.stringMatching(/^Q2 has 1.6 in U,.* typed Other/)]);
    expect([...(await notes('Q2', 1.2)), ...(await notes('SOIL', 1.6))]).toEqual([]);
  });

  test('notes tell of bare floor, a misleading name and a top floor that may be a roof', async () => {
    const sketch = tower({}, { LRED: 2, 'Roof L': 1 })
      .write('LOADPATTERN "Roof L" TYPE "Live"')
      .write('LOADPATTERN "LL" TYPE "Other"');
    const notes = (await run(sketch)).said('note').join('\n');
    for (const text of [
      '120 m² of floor on S1 has no live',
      'Roof L is typed Live',
      'LL is typed Other',
      'LRED is taken as floor load on S2',
    ])
      expect(notes).toContain(text);
  });
});

test('a run tells of its progress, and stops at the signal', async () => {
  const bytes = bytesOf(randomBuilding(1).text());
  const fractions: number[] = [];
  await openModel(bytes, { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
  expect(fractions.at(-1)).toBeGreaterThan(0.8);
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction > 0.5 && controller.abort();
  await expect(openModel(bytes, { onProgress, signal: controller.signal })).rejects.toBeInstanceOf(Cancelled);
});
