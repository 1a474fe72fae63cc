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

/** At each corner of a column, or on each side of any other member. */
function placesFor({ member, longest, thickness }: Drawn, length: number): Box[] {
  const [own, gap] = [boxAlong(longest, thickness), (thickness + FONT_SIZE) / 2 + 2];
  const box = (centre: Spot, angle: number): Box => ({ centre, length, depth: FONT_SIZE - 3, angle });
  if (member.kind === 'column') {
    const [{ x, y }, reach] = [own.centre, (length + thickness) / 2 + 2];
    return [-gap, gap].flatMap((down) => [reach, -reach].map((side) => box({ x: x + side, y: y + down }, 0)));
  }
  const shifts = [0, -0.25, 0.25]
    .map((share) => share * own.length)
    .filter((shift) => Math.abs(shift) + length / 2 <= own.length / 2);
  return shifts.flatMap((shift) => [-gap, gap].map((across) => box(moved(own, shift, across), own.angle)));
}

/** Earlier members have the first pick. Only a column's label may cross a beam, and only where it must. */
export function drawLabels(drawn: readonly Drawn[], width: number, height: number): Markup {
  const [taken, beams] = [new Set([-1]), new Set<number>()];
  for (const { member, segments, thickness } of drawn)
    for (const segment of segments)
      for (const cell of cellsUnder(boxAlong(segment, thickness), width, height))
        (member.kind === 'beam' ? beams : taken).add(cell);
  // A label that reached the next column could be read as that one's.
  const bay = 0.75 * Math.sqrt((width * height) / drawn.filter(({ member }) => member.kind === 'column').length);

  function label(each: Drawn): Markup | undefined {
    const { kind } = each.member;
    const texts = wordingsOf(each.member).filter(
      (text, nth, all) => kind !== 'column' || text.length * LETTER_WIDTH < bay || nth === all.length - 1,
    );
    for (const text of texts)
      for (const mayCross of kind === 'beam' ? [false] : [false, true])
        for (const box of placesFor(each, text.length * LETTER_WIDTH)) {
          const cells = cellsUnder(box, width, height);
          if (cells.some((cell) => taken.has(cell) || (!mayCross && beams.has(cell)))) continue;
          for (const cell of cellsUnder({ ...box, length: box.length + 4, depth: FONT_SIZE }, width, height))
            taken.add(cell);
          const turn = box.angle !== 0 && ` rotate(${((box.angle * 180) / Math.PI).toFixed(1)})`;
          return markup`<text transform="translate(${box.centre.x.toFixed(1)} ${box.centre.y.toFixed(1)})${turn}" y="3.4"${kind !== 'beam' && markup` font-weight="600"`}>${text}</text>`;
        }
    return undefined;
  }
  return markup`<g text-anchor="middle" pointer-events="none" stroke="#fff" stroke-opacity="0.7" stroke-width="2" stroke-linejoin="round" paint-order="stroke">${drawn.map(label)}</g>`;
}
