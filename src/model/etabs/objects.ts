import { SNAP, areaVector, distance } from '../geometry/space';
import { groupBy } from '../group';
import type { Floor, Line, Panel, Point, Wall } from '../model';
import { type Drawing, definitions, keyOf, oneOf, placeOf } from './drawing';
import { type Entry, choice, having, nameOf } from './records';
import { READER } from './text';

const LINE_KINDS = { COLUMN: 'column', BEAM: 'beam', BRACE: 'brace', LINE: 'null' } as const;
const MOST_CORNERS = 2000;
/** A panel whose plan is less than this share of its true area is upright: within about 10° of it. */
const UPRIGHT = 0.17;
const LEAST_AREA = 1e-6;

export function readLines(drawing: Drawing): Map<string, Line> {
  const shapes = definitions(drawing.entries.of('LINE'));
  const lines = new Map<string, Line>();
  for (const [key, assigned] of groupBy(drawing.entries.of('LINEASSIGN'), keyOf)) {
    const [first] = assigned;
    const shape = first.lookUp(1, shapes);
    const [i, j] = [drawing.pointAt(shape, 3, first, shape.number(5)), drawing.pointAt(shape, 4, first)];
    const [run, rise] = [distance(i, j), Math.abs(j.z - i.z)];
    if (run <= SNAP && rise <= SNAP) {
      drawing.skip('noSize', first);
      continue;
    }
    let kind: Line['kind'] = oneOf(shape, 2, LINE_KINDS);
    const section = choice(assigned, 'SECTION');
    if (section === 'NONE') kind = 'null';
    else if (kind === 'beam' || kind === 'column' || (kind === 'null' && section))
      kind = run <= SNAP || (kind === 'column' && rise > SNAP) ? 'column' : 'beam';
    const release = choice(assigned, 'RELEASE') ?? '';
    const [from, to] = kind === 'column' && i.z > j.z ? [j, i] : [i, j];
    const pinned = [/PINNED|M3I/.test(release), /PINNED|M3J/.test(release)] as const;
    lines.set(key, { ...placeOf(first), kind, from, to, pinned, loads: [] });
  }
  return lines;
}

export interface Areas {
  readonly floors: Map<string, Floor>;
  /** The upright areas, with those that only hold load. */
  readonly uprights: Map<string, Panel>;
  readonly walls: Wall[];
  readonly openings: Panel[];
}

function cornersOf(shape: Entry, assignment: Entry, drawing: Drawing): Point[] {
  const corners = shape.number(3);
  if (!Number.isInteger(corners) || corners < 1 || corners > MOST_CORNERS)
    throw shape.fault(READER.outOfRange(String(corners)));
  const hasOffsets = shape.length > 4 + corners;
  return Array.from({ length: corners }, (_, n) =>
    drawing.pointAt(shape, 4 + n, assignment, hasOffsets ? shape.number(4 + corners + n) : 0),
  );
}

/** Walls may have a slab's property, so they are told by their geometry. */
export function readAreas(drawing: Drawing): Areas {
  const shapes = definitions(drawing.entries.of('AREA'));
  const properties = groupBy(drawing.entries.of('SHELLPROP'), nameOf);
  const areas: Areas = { floors: new Map(), uprights: new Map(), walls: [], openings: [] };
  for (const [key, assigned] of groupBy(drawing.entries.of('AREAASSIGN'), keyOf)) {
    const [first] = assigned;
    const panel = { ...placeOf(first), corners: cornersOf(first.lookUp(1, shapes), first, drawing) };
    const { x, y, z } = areaVector(panel.corners);
    const isUpright = Math.abs(z) < UPRIGHT * Math.hypot(x, y, z);
    const hasSection = (choice(assigned, 'SECTION') ?? 'NONE') !== 'NONE';

    if (choice(assigned, 'OPENING') === 'YES') {
      if (!isUpright) areas.openings.push(panel);
    } else if (Math.hypot(x, y, z) < LEAST_AREA) {
      drawing.skip('noSize', first);
    } else if (isUpright) {
      const pier = (choice(assigned, 'PIER') ?? 'NONE') === 'NONE' ? undefined : having(assigned, 'PIER')?.text('PIER');
      areas.uprights.set(key, panel);
      if (hasSection) areas.walls.push({ ...panel, pier });
    } else {
      const property = (hasSection && having(assigned, 'SECTION')?.lookUp('SECTION', properties)) || [];
      const isOneWay =
        choice(property, 'PROPTYPE') === 'DECK' ||
        (choice(property, 'ONEWAYLOADDIST') ?? choice(property, 'ONEWAY')) === 'YES';
      const span = isOneWay ? ((having(assigned, 'ANG')?.number('ANG') ?? 0) * Math.PI) / 180 : undefined;
      areas.floors.set(key, { ...panel, span, isSlab: hasSection, loads: new Map() });
    }
  }
  return areas;
}

/** For each kind of object: where its springs are defined, their vertical key there, and version 9's own key. */
const SPRINGS = {
  POINTASSIGN: ['POINTSPRING', 'UZ', 'SPRINGK3'],
  LINEASSIGN: ['LINESPRING', 'U2', 'SPRINGK2'],
  AREAASSIGN: ['AREASPRING', 'U3', 'SPRINGK3'],
} as const;

/** What is held vertically. A restraint that only stops sway, as at a basement's floors, lets the load go on down. */
export function readRestraints(drawing: Drawing, lines: ReadonlyMap<string, Line>, { floors }: Areas): Point[] {
  const { entries } = drawing;
  const held = (head: keyof typeof SPRINGS): Entry[] => {
    const [definition, vertical, inline] = SPRINGS[head];
    const springs = groupBy(entries.of(definition), nameOf);
    return [...entries.of(head, /UZ|SPRING/i)].filter((entry) => {
      if (entry.choice('RESTRAINT')?.includes('UZ') || entry.has(inline) || entry.has(`"${inline}"`)) return true;
      const spring = entry.has('SPRINGPROP') && (springs.get(entry.text('SPRINGPROP')) ?? []);
      return spring && (spring.length === 0 || having(spring, vertical)?.number(vertical));
    });
  };
  const beams = held('LINEASSIGN').flatMap((entry) => lines.get(keyOf(entry)) ?? []);
  return [
    ...held('POINTASSIGN').map((entry) => drawing.pointAt(entry, 1, entry)),
    ...beams.flatMap(({ kind, from, to }) => (kind === 'column' ? [] : [from, to])),
    ...held('AREAASSIGN').flatMap((entry) => floors.get(keyOf(entry))?.corners ?? []),
  ];
}
