import type { Member } from '../../engine/tables/members';
import type { Pace } from '../../spreadsheet/pace';
import type { Cell } from '../geometry/convex';
import { Finder } from '../geometry/finder';
import { CANTILEVER_ABOVE } from '../grid';
import { connected, groupBy } from '../group';
import type { Model, Placed } from '../model';
import type { MemberResult, Segment } from '../result';
import { type Amounts, type Carrier, downward, settleLoops } from './carrier';
import { Loading } from './loading';
import { TYPES, typeBelow, typeMembers } from './member-types';
import { missesFloor, stopsShort } from './near-misses';
import { Plate, bearOnEachOther } from './plate';
import { Beams } from './runs';
import { Spans, isCantilever, lengthWithin } from './spans';
import { Structure } from './structure';
import { sheetsOf, surfacesOf } from './surfaces';
import { Uprights } from './uprights';
import { findWhoCarries } from './who-carries';

export interface PathMember extends Placed {
  readonly kind: MemberResult['kind'];
  readonly segments: readonly Segment[];
  /** A beam has one for each span that it is drawn over, and none where nothing supports it. */
  readonly carriers: readonly Carrier[];
  /** The spans that it only just runs into, or that lie along a wall. They do not give it its figures. */
  readonly stubs?: readonly Carrier[];
}

/** Where every load goes. It is the costly part of a run, and depends on no basis, class or choice of KLL. */
export interface LoadPath {
  readonly model: Model;
  /** From the top. */
  readonly members: readonly PathMember[];
  /** The member that stands for each carrier: of a span, its first piece. */
  readonly numberOf: ReadonlyMap<Carrier, number>;
  readonly applied: Amounts;
  readonly base: Carrier;
  readonly lost: readonly Carrier[];
  /** The loaded floors of which openings leave nothing. */
  readonly removed: readonly Placed[];
  /** The beams that end just short of a support, and those that a floor only just misses. */
  readonly short: readonly Placed[];
  readonly missed: readonly Placed[];
  /** By storey, the floor that each carrier takes first. */
  readonly taken: ReadonlyMap<string, ReadonlyMap<Carrier, readonly Cell[]>>;
}

function membersOf({ lines, storeys }: Model, uprights: Uprights, beams: Beams, spans: Spans): PathMember[] {
  const members: PathMember[] = [];
  for (const [{ label, storey, from, to }, { bearing }] of uprights.columnOf)
    members.push({ label, storey, kind: 'column', segments: [[from, to]], carriers: [bearing.carrier] });
  for (const { label, storey, panels, bearing } of uprights.walls) {
    const segments = panels.map((panel) => panel.sectionAt(panel.top)).map(({ a, b }): Segment => [a, b]);
    bearing.carrier.type = TYPES.other;
    members.push({ label, storey, kind: 'wall', segments, carriers: [bearing.carrier] });
  }
  for (const piece of lines.flatMap((line) => beams.pieces.get(line) ?? [])) {
    const { label, storey, from, to } = piece.line;
    const all = spans.along(piece);
    const main = all.filter(({ start, end, bed }) => !bed && lengthWithin(piece, start, end) > CANTILEVER_ABOVE);
    for (const span of all) if (isCantilever(span)) span.carrier.type = TYPES.cantileverBeam;
    const carriers = (main.length > 0 ? main : all).map(({ carrier }) => carrier);
    members.push({
      label,
      storey,
      kind: 'beam',
      segments: [[from, to]],
      carriers,
      stubs: all.map(({ carrier }) => carrier).filter((each) => !carriers.includes(each)),
    });
  }
  const byStorey = groupBy(members, ({ storey }) => storey);
  return storeys.flatMap(({ name }) => byStorey.get(name) ?? []);
}

export const typeOf = ({ kind }: PathMember, carrier: Carrier | undefined): Member =>
  carrier?.type ?? (kind === 'column' ? TYPES.exteriorColumn : carrier ? TYPES.edgeBeam : TYPES.other);

/** Follows every live load from where it lies to the base. */
export async function followLoads(model: Model, pace: Pace): Promise<LoadPath> {
  const uprights = new Uprights(model);
  const beams = new Beams(model.lines);
  const pieces = [...beams.pieces.values()];
  await pace.each('checking', 0.35, pieces, (piece) => beams.findStops(piece, uprights));
  const spans = new Spans();
  const grids = connected(
    pieces.map(({ run }) => run),
    ({ stops }) => stops.flatMap(({ meets }) => [...meets].map(({ run }) => run)),
  );
  await pace.each('checking', 0.4, grids, (runs) => {
    findWhoCarries(runs);
    spans.add(runs);
  });

  const plates: Plate[] = [];
  const openings = new Finder(model.openings, ({ corners }) => corners);
  await pace.each('checking', 0.55, sheetsOf(model.floors), (sheet) => {
    for (const surface of surfacesOf(sheet, openings)) plates.push(new Plate(surface, uprights, beams, spans));
  });
  const structure = new Structure(uprights, beams, spans, plates);
  bearOnEachOther(structure.plates, uprights.base);

  const loading = new Loading(model.storeys);
  await pace.each('checking', 0.85, plates, (plate) => {
    const taken = loading.putPlate(plate, uprights.base);
    if (plate.isSupported) typeMembers(plate, taken, spans);
  });
  await pace.each('checking', 0.9, model.lines, (line) => {
    const column = uprights.columnOf.get(line)?.bearing.carrier;
    if (column) column.exits = [structure.footing(line, line.from), []];
    for (const load of line.loads) loading.putForces(line.storey, load.pattern, structure.lineFooting(line, load));
  });
  await pace.each('checking', 0.93, uprights.walls, (wall) => {
    wall.bearing.carrier.exits = [structure.wallFooting(wall), []];
  });
  for (const load of model.pointLoads)
    loading.putForces(load.storey, load.pattern, structure.footing(load, load.at), load.force);

  const order = downward(loading.loaded);
  await pace.each('checking', 1, order, (carrier) => {
    carrier.passOn();
    typeBelow(carrier, spans);
  });
  const lost = [...order.filter(({ kind }) => kind === 'lost'), ...settleLoops(order)];
  const { applied, taken } = loading;
  const members = membersOf(model, uprights, beams, spans);
  const numberOf = new Map<Carrier, number>();
  members.forEach(({ carriers, stubs = [] }, number) => {
    for (const carrier of [...carriers, ...stubs]) if (!numberOf.has(carrier)) numberOf.set(carrier, number);
  });
  const kept = new Set(plates.flatMap(({ surface }) => surface.patches.flatMap(({ floors }) => floors)));
  const removed = model.floors.filter((floor) => floor.loads.size > 0 && !kept.has(floor));
  const short = pieces.filter((piece) => stopsShort(piece, uprights, beams)).map(({ line }) => line);
  const missed = pieces.filter((piece) => missesFloor(piece, structure.plates)).map(({ line }) => line);
  return { model, members, numberOf, applied, base: uprights.base.carrier, lost, removed, short, missed, taken };
}
