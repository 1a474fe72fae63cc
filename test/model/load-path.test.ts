// Every expected figure is worked by hand, from the sizes in its sketch.
import { type At, Sketch, rectangle, run } from './sketch';

const BAY = rectangle(0, 0, 8, 6);
const bay = (options = {}) => new Sketch().frame(1, BAY).floor('F', 1, BAY, options);

describe('floors', () => {
  test('a two-way floor goes by the 45° rule', async () => {
    // Trapezia of (8 + 2) / 2 · 3 and triangles of 6 · 3 / 2.
    expect((await run(bay())).areas('B1 B2 B3 B4 C1')).toEqual([15, 9, 15, 9, 12]);
  });

  test('a one-way floor goes half to each side, and nothing to the beams along its span', async () => {
    expect((await run(bay({ span: 90 }))).areas('B1 B2 B3 B4')).toEqual([24, 0, 24, 0]);
  });

  test('strips at 45° end on all four beams', async () => {
    // Two corner triangles of 18 and a band of 12, each halved.
    expect((await run(bay({ span: 45 }))).areas('B1 B2 B3 B4')).toEqual([15, 9, 15, 9]);
  });

  test('a strip that an opening cuts goes whole to its one support', async () => {
    // Beside the opening, 1 m goes to B1 and 4 m to B3.
    const { areas } = await run(bay({ span: 90 }).opening('O', 1, rectangle(2, 1, 4, 2)));
    expect(areas('B1 B3')).toEqual([expect.closeTo(20), expect.closeTo(26)]);
  });

  test('a flat slab goes to the nearest column, in a concave floor too', async () => {
    const ell: At[] = [
      [0, 0],
      [12, 0],
      [12, 6],
      [6, 6],
      [6, 12],
      [0, 12],
    ];
    const { areas, KLLs } = await run(new Sketch().columns(1, [...ell, [6, 0], [0, 6]]).floor('F', 1, ell));
    expect(areas('C1 C2 C4 C7')).toEqual([9, 9, 27, 18]);
    expect(KLLs('C1 C2 C3 C4 C7')).toEqual([4, 4, 4, 4, 4]);
  });

  test('overlapping floors add their loads, and count their area once', async () => {
    const { storeys, member } = await run(
      bay().floor('G', 1, rectangle(0, 0, 4, 6), { loads: { LRED: 4 }, assign: 'SECTION "None"' }),
    );
    expect(storeys[0]).toEqual({ name: 'S1', area: expect.closeTo(48), live: { LRED: expect.closeTo(192) } });
    expect([...member('B4').classes.keys()]).toEqual(['heavy']);
  });

  test('a floor that crosses itself is its two triangles', async () => {
    const { storeys } = await run(
      new Sketch().frame(1, BAY).floor('F', 1, [
        [0, 0],
        [8, 0],
        [2, 6],
        [6, 6],
      ]),
    );
    // They meet at (4, 4).
    expect(storeys[0].area).toBeCloseTo(16 + 4, 2);
  });

  test('a floor loads only what touches it, and is lost with its place where nothing does', async () => {
    const { areas, lost, said, planOf } = await run(bay().floor('G', 1, rectangle(8.1, 0, 10.1, 6)));
    expect(areas('B2')).toEqual([9]);
    expect(lost.LRED).toBeCloseTo(24);
    expect(said('no-load-path')).toEqual([expect.stringMatching(/^24 kN on G of S1 .* x = 9.10 m, y = 3.00 m/)]);
    expect(planOf('S1').regions.map(({ member }) => member)).toContain('lost');
  });

  test('what is drawn a centimetre off still touches', async () => {
    const { areas, lost } = await run(
      new Sketch().frame(1, BAY).floor('F', 1, rectangle(0, 0.01, 8, 5.99), { span: 90 }),
    );
    expect([areas('B1 B3'), lost]).toEqual([[23.92, 23.92], {}]);
  });

  test('a sliver that rounding leaves beside an opening is not lost load', async () => {
    const { said } = await run(
      bay()
        .floor('G', 1, rectangle(20, 0, 24, 6))
        .opening('O', 1, rectangle(20.00002, 0, 24, 6)),
    );
    expect(said('no-load-path')).toEqual([]);
  });

  test('a half-level loads its own beams and the columns that pass it', async () => {
    const landing = rectangle(0, 0, 8, 6).map(([x, y]): At => [x, y, 1.5]);
    const sketch = bay()
      .floor('G', 1, landing, { span: 90 })
      .beam('L1', 1, landing[0], landing[1])
      .beam('L2', 1, landing[2], landing[3]);
    const { areas, member } = await run(sketch);
    expect(areas('L1 B1 C1')).toEqual([24, 15, 24]);
    expect(member('C1').classes.get('general')?.floors).toBe(1);
  });

  test('a ramp has its load on its true area, and bears on the slab at its head', async () => {
    // 4 m on plan and 3 m up is 5 m long. Its foot is on the ground.
    const ramp = rectangle(-4, 0, 0, 6);
    const { storeys, base, areas } = await run(
      new Sketch()
        .columns(1, BAY)
        .floor('F', 1, BAY)
        .floor('R', 1, ramp, { span: 0, down: [1, 0, 0, 1] }),
    );
    expect([storeys[0].area, base.LRED]).toEqual([expect.closeTo(72), expect.closeTo(96 + 60)]);
    expect(areas('C1 C2 C4')).toEqual([18, 12, 18]);
  });
});

describe('beams', () => {
  test("a girder's area includes what it carries, shared by statics", async () => {
    // S takes 1 + 3 m of width over 6 m. A quarter of the way along B1, it gives C1 three quarters of its half.
    const { areas, member, members } = await run(bay({ span: 0 }).beam('S', 1, [2, 0], [2, 6]));
    expect(areas('S B1 C1 C2')).toEqual([24, 12, 3 + 9, 9 + 3]);
    expect(member('B1').receives.map((link) => [members[link.member].label, link.area])).toEqual([
      ['S', expect.closeTo(12)],
    ]);
  });

  test.each([
    ['whole', (sketch: Sketch) => sketch.beam('S', 1, [0, 3], [16, 3])],
    ['by the bay', (sketch: Sketch) => sketch.beam('S', 1, [0, 3], [8, 3]).beam('S2', 1, [16, 3], [8, 3])],
  ])('a secondary beam that crosses a girder rests on it, drawn %s', async (_, draw) => {
    const sketch = new Sketch()
      .frame(1, [
        [0, 0],
        [8, 0],
        [16, 0],
        [16, 6],
        [8, 6],
        [0, 6],
      ])
      .beam('G', 1, [8, 0], [8, 6]);
    expect((await run(draw(sketch).floor('F', 1, rectangle(0, 0, 16, 6), { span: 90 }))).areas('S G')).toEqual([
      24, 24,
    ]);
  });

  test('of two beams that cross, the one that is pinned there is carried', async () => {
    const cross = bay({ loads: {} })
      .beam('X', 1, [0, 3], [8, 3])
      .beam('Y1', 1, [4, 0], [4, 3], 'M3J')
      .beam('Y2', 1, [4, 3], [4, 6], 'M3I');
    expect((await run(cross.lineLoad('Y1', 1, 10))).forces('X B1 B3')).toEqual([15, 15, 0]);
  });

  test('beams that carry each other are solved together', async () => {
    // Each rests at the middle of the next, so its load is W = 40 + W / 2, and each column takes 40.
    const starts: At[] = [
      [-2, 0],
      [2, -2],
      [4, 2],
      [0, 4],
    ];
    const sketch = new Sketch().columns(1, starts);
    rectangle(0, 0, 2, 2).forEach((_, n, inner) =>
      sketch.beam(`P${n}`, 1, starts[n], inner[(n + 1) % 4]).lineLoad(`P${n}`, 1, 10),
    );
    expect((await run(sketch)).forces('P0 P3 C1 C4')).toEqual([80, 80, 40, 40]);
  });

  test("a cantilever's load goes whole to its root, with the beam on its tip, and relieves nothing", async () => {
    const balcony = bay({ span: 90 }).floor('E', 1, rectangle(0, -2, 8, 0), { span: 90 });
    const { areas, KLLs } = await run(
      balcony.beam('K1', 1, [0, 0], [0, -2]).beam('K2', 1, [8, 0], [8, -2]).beam('T', 1, [0, -2], [8, -2]),
    );
    expect(areas('T K1 C1 C4')).toEqual([8, 4, 20, 12]);
    expect(KLLs('K1 B1 B3 C1 C4')).toEqual([1, 1, 2, 2, 4]);
  });

  test('a beam drawn over unequal spans takes the factor of the least reduced, and says so', async () => {
    const sketch = new Sketch()
      .columns(1, [
        [0, 0],
        [4, 0],
        [16, 0],
      ])
      .beam('B', 1, [0, 0], [16, 0])
      .wall('W', 1, [0, 8], [16, 8]);
    const { member } = await run(sketch.floor('F', 1, rectangle(0, 0, 16, 8), { span: 90 }));
    expect(member('B')).toMatchObject({ totalArea: expect.closeTo(16), factor: 1 });
    expect(member('B').message?.en).toContain('2 spans');
  });

  test('a beam with no support takes no floor, and its own load goes to the slab', async () => {
    const { member, forces } = await run(
      new Sketch().columns(1, BAY).floor('F', 1, BAY).beam('B', 1, [1, 1], [3, 1]).lineLoad('B', 1, 5),
    );
    expect(member('B').message?.en).toContain('No column, wall or beam supports it');
    expect(forces('B C1 C2')).toEqual([0, 34, 24]);
  });

  test('line and point loads go by statics, add no area and are not reduced', async () => {
    // A triangle of 24 at 6.67 m from C1, and 16 at 2 m.
    const sketch = bay({ span: 90 })
      .write('LINELOAD "B1" "S1" TYPE "TRAPF" DIR "GRAV" LC "LRED" FSTART 0 FEND 12 RDSTART 0.5 RDEND 1')
      .write('LINELOAD "B1" "S1" TYPE "POINTF" DIR "Z" LC "LRED" FVAL -16 RDIST 0.25');
    const { member, forces } = await run(sketch);
    expect(forces('C1 C2')).toEqual([24 + 4 + 12, 24 + 20 + 4]);
    expect(member('B1')).toMatchObject({
      totalArea: expect.closeTo(24),
      floor: expect.closeTo(48 * (0.25 + 4.57 / 48 ** 0.5) + 40),
    });
  });

  test('a null line and a brace carry nothing, but their loads are followed', async () => {
    const sketch = bay({ span: 0 }).line('LINE', 'N', 1, [1, 0], [1, 6], 0, 'SECTION "NONE"').lineLoad('N', 1, 1);
    const { forces, base, members, said } = await run(
      sketch.line('BRACE', 'D', 1, [0, 0], [4, 0], 1).lineLoad('D', 1, 2),
    );
    expect(members.map(({ label }) => label)).not.toContain('N');
    expect([forces('B4 B1'), base.LRED]).toEqual([[48 + 6, 5], expect.closeTo(96 + 6 + 10)]);
    expect(said('note')).toContainEqual(expect.stringContaining('1 brace'));
  });
});

describe('going down', () => {
  const upper = () => new Sketch(2).columns(2, rectangle(0, 0, 4, 6), 'U').floor('G', 2, rectangle(0, 0, 4, 6));

  test('a column goes by its coordinates to the column or beam there, and brings its floors', async () => {
    const { areas, member } = await run(upper().frame(1, BAY).floor('F', 1, BAY, { span: 90 }));
    expect(areas('B1 C1 C2')).toEqual([24 + 6, 12 + 6 + 3, 12 + 3]);
    expect(member('B1').classes.get('general')?.floors).toBe(2);
  });

  test('a column on a slab loads the nearest supports, equally where they tie', async () => {
    expect((await run(upper().columns(1, BAY).floor('F', 1, BAY))).areas('C1 C2')).toEqual([12 + 6 + 3, 12 + 3]);
  });

  test('a column with nothing under it loses its load, at its foot', async () => {
    const { lost, planOf } = await run(
      upper().columns(1, [
        [0, 0],
        [4, 0],
        [4, 6],
      ]),
    );
    expect(lost.LRED).toBeCloseTo(12);
    expect(planOf('S2').losses).toMatchObject([{ label: 'U4', at: { x: 0, y: 6 } }]);
  });

  test('a sloping column of two storeys takes both floors', async () => {
    const sketch = new Sketch(2)
      .line('COLUMN', 'C', 2, [0, 0], [4, 0], 2)
      .floor('F', 2, rectangle(3.7, -1, 5, 1))
      .floor('G', 1, rectangle(1, -1, 3, 1));
    expect((await run(sketch)).areas('C', 2)).toEqual([2.6 + 4]);
  });

  test('a wall is its pier, or else its connected panels, and takes KLL 1', async () => {
    const sketch = new Sketch()
      .wall('W1', 1, [0, 0], [0, 2])
      .wall('W2', 1, [0, 2], [0, 6])
      .wall('W3', 1, [8, 0], [8, 3], 'P')
      .wall('W4', 1, [8, 3], [8, 6], 'P');
    const { members } = await run(sketch.floor('F', 1, BAY, { span: 0 }));
    expect(members.map(({ label, totalArea, type }) => [label, totalArea, type.KLL])).toEqual([
      ['P', expect.closeTo(24), 1],
      ['W1', expect.closeTo(24), 1],
    ]);
  });

  test('a wall shares its load by the length of its foot, among walls and on a beam', async () => {
    const top = () => new Sketch(2).wall('W', 2, [0, 0], [8, 0]).floor('G', 2, rectangle(0, 0, 8, 3));
    expect((await run(top().wall('A', 1, [0, 0], [1.3, 0]).wall('B', 1, [5.3, 0], [8, 0]))).areas('A B')).toEqual([
      7.8, 16.2,
    ]);
    expect(
      (
        await run(
          top()
            .columns(1, [
              [0, 0],
              [16, 0],
            ])
            .beam('T', 1, [0, 0], [16, 0]),
        )
      ).areas('T C1 C2'),
    ).toEqual([24, 18, 6]);
    expect(
      (
        await run(
          top().columns(1, [
            [0, 0],
            [8, 0],
          ]),
        )
      ).areas('C1 C2'),
    ).toEqual([12, 12]);
  });

  test.each([
    ['three columns', [0, 10, 20], 0, [15, 30, 15]],
    ['columns short of its ends', [2, 13], 0, [22.5, 37.5]],
    ['a column, with half of it on a wall', [20], 10, [15]],
  ])('a wall that stands on %s gives each the nearest of its 3 m² a metre', async (_, xs, walled, want) => {
    const sketch = new Sketch(2).wall('W', 2, [0, 0], [20, 0]).floor('G', 2, rectangle(0, 0, 20, 3));
    if (walled > 0) sketch.wall('V', 1, [0, 0], [walled, 0]);
    const { areas } = await run(
      sketch.columns(
        1,
        xs.map((x): At => [x, 0]),
      ),
    );
    expect(areas(xs.map((_, n) => `C${n + 1}`).join(' '))).toEqual(want);
  });

  test('a very short wall still finds the wall under it', async () => {
    const sketch = new Sketch(2).wall('W', 2, [0, 0], [0.06, 0]).wall('V', 1, [0, 0], [4, 0]);
    expect((await run(sketch.pointLoad([0, 0], 2, 10))).forces('V')).toEqual([10]);
  });

  test('the feet of columns are not the base while a floor lies lower', async () => {
    const { lost } = await run(new Sketch(3).columns(3, BAY).floor('G', 3, BAY).floor('F', 1, BAY));
    expect(lost.LRED).toBeCloseTo(96 + 96);
  });

  test('a beam along a wall leaves the floor to the wall', async () => {
    expect((await run(bay({ span: 90 }).wall('W', 1, [0, 0], [8, 0]))).areas('B1 W C1')).toEqual([0, 24, 0]);
  });

  test.each([
    ['RESTRAINT "UX UY UZ"', 0],
    ['SPRINGPROP "PILE"', 0],
    ['RESTRAINT "UX UY"', 12],
    ['SPRINGPROP "SOIL"', 12],
  ])('a column on a point with %s loses %d', async (assign, want) => {
    const sketch = upper()
      .columns(1, [
        [0, 0],
        [4, 0],
        [4, 6],
      ])
      .write('POINTSPRING "PILE" UZ 100')
      .write('POINTSPRING "SOIL" UX 100');
    const { lost } = await run(sketch.write(({ point }) => `POINTASSIGN ${point([0, 6])} "S1" ${assign}`));
    expect(lost.LRED ?? 0).toBeCloseTo(want);
  });

  test('a raft on springs is the base, though a pit goes lower', async () => {
    const sketch = upper()
      .floor('R', 1, BAY, { assign: 'SECTION "SLAB" SPRINGPROP "K"', loads: {} })
      .columns(1, [[20, 0]]);
    expect((await run(sketch)).base.LRED).toBeCloseTo(48);
  });
});

describe('KLL', () => {
  const PLACES: At[] = [
    [0, 0],
    [6, 0],
    [12, 0],
    [18, 0],
    [18, 6],
    [12, 6],
    [6, 6],
    [0, 6],
  ];
  const draw = {
    frame: () => new Sketch().frame(1, PLACES).floor('F', 1, rectangle(0, 0, 18, 6)),
    'flat slab': () => new Sketch().columns(1, PLACES).floor('F', 1, rectangle(0, 0, 18, 6)),
  };

  describe.each(Object.entries(draw))('of a %s', (_, sketch) => {
    test.each([
      ['half a metre all round is no cantilever', rectangle(-0.5, -0.5, 18.5, 6.5), [4, 4, 4, 4, 4]],
      ['a little more is one', rectangle(0, -0.55, 18, 0), [2, 3, 3, 2, 4]],
      ['a balcony lowers only the columns beside it', rectangle(0, -1.5, 6, 0), [2, 3, 4, 4, 4]],
      ['a short balcony lowers those that carry it', rectangle(8, -1.5, 10, 0), [4, 3, 3, 4, 4]],
    ])('%s', async (_, extra, want) => {
      expect((await run(sketch().floor('E', 1, extra))).KLLs('C1 C2 C3 C4 C7')).toEqual(want);
    });
  });

  test('a column under a bare level keeps its type, and one whose cantilever holds a column takes 2', async () => {
    const top = (places: At[]) => new Sketch(2).columns(2, places, 'U').floor('G', 2, rectangle(0, -2, 8, 6));
    expect((await run(top(BAY).columns(1, BAY))).KLLs('C1 C3')).toEqual([2, 4]);
    const setOut = top(rectangle(0, -2, 8, 6))
      .frame(1, BAY)
      .floor('F', 1, BAY)
      .beam('K1', 1, [0, 0], [0, -2])
      .beam('K2', 1, [8, 0], [8, -2]);
    expect((await run(setOut)).KLLs('C1 C3')).toEqual([2, 4]);
  });

  test('a floor between beams that run one way is no cantilever', async () => {
    const { KLLs } = await run(
      new Sketch()
        .columns(1, BAY)
        .beam('A', 1, [0, 0], [8, 0])
        .beam('B', 1, [0, 6], [8, 6])
        .floor('F', 1, BAY, { span: 90 }),
    );
    expect(KLLs('A C1')).toEqual([2, 4]);
  });

  test('a balcony into a court is a cantilever, and the edge of a small opening is not', async () => {
    const ring = (hole: At[]) =>
      new Sketch()
        .frame(1, rectangle(0, 0, 20, 20))
        .floor('F', 1, rectangle(0, 0, 20, 20))
        .opening('O', 1, hole);
    expect((await run(ring(rectangle(2, 2, 18, 18)))).KLLs('B1')).toEqual([1]);
    expect((await run(ring(rectangle(2, 2, 6, 6)))).KLLs('B1')).toEqual([2]);
  });
});
