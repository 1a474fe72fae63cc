// KLL from the geometry. In doubt, the lower value.

import { MEMBERS, type Member } from '../../engine/tables/members';
import type { Cell } from '../geometry/convex';
import { SNAP, type Stretch, distance, distanceTo, endsOf, measure, spotAt } from '../geometry/space';
import { CANTILEVER_ABOVE } from '../grid';
import { groupBy } from '../group';
import type { Carrier } from './carrier';
import { Frame } from './frame';
import type { Site } from './nearest';
import type { Plate } from './plate';
import { KINK, type Spans } from './spans';

const row = (number: string): Member => MEMBERS.find((member) => member.row === number) as Member;
export const TYPES = {
  interiorColumn: row('1'),
  exteriorColumn: row('2'),
  edgeColumnWithCantilever: row('3'),
  cornerColumnWithCantilever: row('4'),
  edgeBeam: row('5'),
  interiorBeam: row('6'),
  edgeBeamWithCantilever: row('7-1'),
  cantileverBeam: row('7-2'),
  other: row('7'),
} as const;

/** In m². Less floor than this makes no member the carrier of a cantilever. */
const CRUMB = 0.01;

/** Spans that go straight on, as one line each. The frame is the same, and is found much sooner. */
function straightened(sites: readonly Site[], { byCarrier }: Spans): Stretch[] {
  const station = ({ carrier }: Site): number => byCarrier.get(carrier)?.start.station ?? 0;
  const lines: Stretch[] = [];
  for (const ofRun of groupBy(sites, ({ carrier }) => byCarrier.get(carrier)?.start.run).values())
    for (const { a, b } of ofRun.sort((p, q) => station(p) - station(q))) {
      const last = lines[lines.length - 1];
      const goesOn = last && distance(last.b, a) < KINK && distanceTo({ a: last.a, b }, a) < KINK / 10;
      if (goesOn) lines.pop();
      lines.push({ a: goesOn ? last.a : a, b });
    }
  return lines.filter(({ a, b }) => distance(a, b) > SNAP);
}

/** Of the types that two floors give a member, the one with the lower KLL. */
function lower(carrier: Carrier, type: Member): void {
  if (!carrier.type || type.KLL < carrier.type.KLL) carrier.type = type;
}

/** Types the beams and columns that a plate touches. `taken` is the floor that each carrier took from it. */
export function typeMembers(plate: Plate, taken: ReadonlyMap<Carrier, readonly Cell[]>, spans: Spans): void {
  const supports = plate.sites.items.filter(({ carrier }) => !spans.byCarrier.get(carrier)?.isOutboard);
  const frame = new Frame(
    plate.surface.outline,
    straightened(supports, spans),
    [...supports, ...plate.columns].flatMap(endsOf),
  );
  const beams = plate.sites.items.filter(({ carrier }) => carrier.kind === 'span');

  const withCantilever = new Set(beams.filter((beam) => frame.hasCantileverBeside(beam)).map(({ carrier }) => carrier));
  const isCantilever = (cell: Cell): boolean =>
    cell.some((corner) => frame.excludes(corner)) && measure(cell).area > CRUMB;
  for (const [carrier, cells] of taken) if (cells.some(isCantilever)) withCantilever.add(carrier);
  for (const { exits } of [...withCantilever])
    for (const { carrier } of exits.flat()) if (carrier.kind === 'column') withCantilever.add(carrier);

  for (const beam of beams) {
    const plain = frame.isAtEdge(spotAt(beam, 0.5)) ? TYPES.edgeBeam : TYPES.interiorBeam;
    lower(beam.carrier, withCantilever.has(beam.carrier) ? TYPES.edgeBeamWithCantilever : plain);
  }
  for (const { carrier, a } of plate.columns) {
    if (!withCantilever.has(carrier)) lower(carrier, frame.isAtEdge(a) ? TYPES.exteriorColumn : TYPES.interiorColumn);
    else if (frame.isCorner(a)) lower(carrier, TYPES.cornerColumnWithCantilever);
  }
  for (const carrier of withCantilever) if (carrier.kind === 'column') lower(carrier, TYPES.edgeColumnWithCantilever);
}

/**
 * A column that meets no floor at its top keeps the type of the one above. One whose cantilever holds up a column or a
 * wall takes the lowest type that a column has, since no floor tells whether it is at a corner.
 */
export function typeBelow({ kind, type, exits }: Carrier, { byCarrier }: Spans): void {
  if (kind === 'span') return;
  for (const { carrier } of exits[0]) {
    if (kind === 'column' && carrier.kind === 'column') carrier.type ??= type;
    const span = byCarrier.get(carrier);
    if (!span?.isOutboard || span.end.station - span.start.station <= CANTILEVER_ABOVE) continue;
    for (const root of carrier.exits.flat())
      if (root.carrier.kind === 'column') lower(root.carrier, TYPES.cornerColumnWithCantilever);
  }
}
