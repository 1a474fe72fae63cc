import { brief } from '../../i18n/text';
import { distance } from '../../model/geometry/space';
import type { Spot } from '../../model/model';
import type { MemberResult, Segment } from '../../model/result';
import { type Markup, markup } from '../report/markup';
import { shownFactor } from './parts';

// Labels for a plan, placed so that none covers another. One that finds no room is left out. All lengths are pixels.

export const FONT_SIZE = 9.5;
/** Of an average letter, since the reader's font is not known. */
const LETTER_WIDTH = 0.58 * FONT_SIZE;
/** The side of a square in the grid that keeps track of what is covered. */
const CELL = 2;

/** A member as it lies on the drawing. A column's segment has no length. */
export interface Drawn {
  readonly member: MemberResult;
  readonly segments: readonly Segment[];
  readonly longest: Segment;
  readonly thickness: number;
}

interface Box {
  readonly centre: Spot;
  readonly length: number;
  readonly depth: number;
  /** In radians. */
  readonly angle: number;
}

function boxAlong([a, b]: Segment, depth: number): Box {
  // Upright text reads from the right of the sheet, as on a drawing.
  const angle = Math.abs(b.x - a.x) < 0.5 ? -Math.PI / 2 : Math.atan((b.y - a.y) / (b.x - a.x));
  return { centre: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, length: Math.max(distance(a, b), depth), depth, angle };
}

const moved = ({ centre: { x, y }, angle }: Box, along: number, across: number): Spot => ({
  x: x + along * Math.cos(angle) - across * Math.sin(angle),
  y: y + along * Math.sin(angle) + across * Math.cos(angle),
});

/** The squares that a box covers. -1 is off the drawing. */
function cellsUnder(box: Box, width: number, height: number): number[] {
  const cells: number[] = [];
  for (let along = -box.length / 2; along <= box.length / 2; along += CELL)
    for (let across = -box.depth / 2; across <= box.depth / 2; across += CELL) {
      const { x, y } = moved(box, along, across);
      cells.push(
        x >= 0 && y >= 0 && x < width && y < height ? Math.floor(y / CELL) * width + Math.floor(x / CELL) : -1,
      );
    }
  return cells;
}

/** With its factor, if that reduces, and then without. The factor is rounded up, so that a copied one is never too low. */
function wordingsOf(member: MemberResult): string[] {
  const [name, hundredths] = [brief(member.label), Math.ceil(100 * (shownFactor(member) ?? 1) - 1e-9)];
  return hundredths < 100 ? [`${name}\u200e ${(hundredths / 100).toFixed(2)}`, name] : [name];
}

const textBox = (centre: Spot, length: number, angle = 0): Box => ({ centre, length, depth: FONT_SIZE - 3, angle });
const gapOf = ({ thickness }: Drawn): number => (thickness + FONT_SIZE) / 2 + 2;

/** Over a column, at a corner, or under it. Not on a side where it could be read as the next column's. */
function aroundColumn(column: Drawn, length: number, isClear: (box: Box) => boolean): Box[] {
  const [{ x, y }, gap] = [column.longest[1], gapOf(column)];
  const sides = [1, -1].filter((side) => isClear(textBox({ x: x + side * (gap + 0.9 * length), y }, 1.8 * length)));
  const shifts = [0, ...sides.map((side) => side * ((length + column.thickness) / 2 + 2))];
  return [-gap, gap].flatMap((down) => shifts.map((shift) => textBox({ x: x + shift, y: y + down }, length)));
}

/** On either side, at the middle or a quarter point. */
function alongMember(member: Drawn, length: number): Box[] {
  const [own, gap] = [boxAlong(member.longest, member.thickness), gapOf(member)];
  return [0, -own.length / 4, own.length / 4]
    .filter((shift) => Math.abs(shift) + length / 2 <= own.length / 2)
    .flatMap((shift) => [-gap, gap].map((across) => textBox(moved(own, shift, across), length, own.angle)));
}

/** Earlier members have the first pick. The label of a column or a wall may cross a beam, where it must. */
export function drawLabels(drawn: readonly Drawn[], width: number, height: number): Markup {
  const under = (box: Box): number[] => cellsUnder(box, width, height);
  const covered = { beam: new Set<number>(), wall: new Set<number>(), column: new Set<number>(), text: new Set([-1]) };
  const isOn = (box: Box, ...layers: Set<number>[]): boolean =>
    under(box).some((cell) => layers.some((layer) => layer.has(cell)));
  for (const { member, segments, thickness } of drawn)
    for (const cell of segments.flatMap((segment) => under(boxAlong(segment, thickness))))
      covered[member.kind].add(cell);

  function label(each: Drawn): Markup | undefined {
    const { kind } = each.member;
    for (const text of wordingsOf(each.member)) {
      const length = text.length * LETTER_WIDTH;
      const places =
        kind === 'column' ? aroundColumn(each, length, (box) => !isOn(box, covered.column)) : alongMember(each, length);
      const free = places.filter((box) => !isOn(box, covered.text, covered.column, covered.wall));
      const box = free.find((place) => !isOn(place, covered.beam)) ?? (kind === 'beam' ? undefined : free[0]);
      if (!box) continue;
      for (const cell of under({ ...box, length: length + 4, depth: FONT_SIZE })) covered.text.add(cell);
      const turn = box.angle !== 0 && ` rotate(${((box.angle * 180) / Math.PI).toFixed(1)})`;
      return markup`<text transform="translate(${box.centre.x.toFixed(1)} ${box.centre.y.toFixed(1)})${turn}" y="3.4"${kind !== 'beam' && markup` font-weight="600"`}>${text}</text>`;
    }
    return undefined;
  }
  return markup`<g text-anchor="middle" pointer-events="none" stroke="#fff" stroke-opacity="0.8" stroke-width="2.5" stroke-linejoin="round" paint-order="stroke">${drawn.map(label)}</g>`;
}
