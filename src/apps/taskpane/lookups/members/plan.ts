import { MEMBERS, type Member } from '../../../../engine';

// A floor of three bays by two, measured in bays. Its cantilevers are half a bay deep, as the table's factors assume.

export const BAYS = { x: 3, y: 2 } as const;
export const OVERHANG = 0.5;

/** From and to, along one axis. A column is a point on both axes, a beam on one, and a slab on neither. */
export type Span = readonly [from: number, to: number];

export interface Box {
  readonly x: Span;
  readonly y: Span;
}

export interface Part extends Box {
  readonly id: string;
  readonly kind: 'column' | 'beam' | 'slab';
  readonly member: Member;
  readonly tributary: Box;
  readonly influence: Box;
}

const isPoint = ([from, to]: Span): boolean => from === to;
const isOnEdge = (span: Span, bays: number): boolean => isPoint(span) && (span[0] === 0 || span[0] === bays);
const isOutside = ([from, to]: Span, bays: number): boolean => from < 0 || to > bays;

/** The grid lines of an axis and the stretches between them. */
function spansAlong(bays: number, overhang: number): Span[] {
  const lines = Array.from({ length: bays + 1 }, (_, line): Span => [line, line]);
  const between = lines.slice(1).map(([line]): Span => [line - 1, line]);
  const beyond: Span[] = [
    [-overhang, 0],
    [bays, bays + overhang],
  ];
  return [...lines, ...between, ...(overhang ? beyond : [])];
}

/** A grid line reaches into the bays on each side, and takes the whole of a cantilever. */
function widened(span: Span, reach: number, bays: number, overhang: number): Span {
  if (!isPoint(span)) return span;
  const [line] = span;
  return [line === 0 ? 0 - overhang : line - reach, line === bays ? bays + overhang : line + reach];
}

/** The row of the table, or undefined for a cantilever slab, which is only floor here. */
function rowOf(kind: Part['kind'], { x, y }: Box, cantilevers: boolean): string | undefined {
  const edges = Number(isOnEdge(x, BAYS.x)) + Number(isOnEdge(y, BAYS.y));
  if (isOutside(x, BAYS.x) || isOutside(y, BAYS.y)) return kind === 'beam' ? '7-2' : undefined;
  if (kind === 'slab') return x[0] === 0 ? '7-3' : '7-4';
  if (edges === 0) return kind === 'column' ? '1' : '6';
  if (kind === 'beam') return cantilevers ? '7-1' : '5';
  if (!cantilevers) return '2';
  return edges === 2 ? '4' : '3';
}

/** Slabs, then beams, then columns: the order to draw them in. */
export function partsOf(cantilevers: boolean): Part[] {
  const overhang = cantilevers ? OVERHANG : 0;
  const parts = spansAlong(BAYS.y, overhang).flatMap((y) =>
    spansAlong(BAYS.x, overhang).flatMap((x): Part[] => {
      const kind = isPoint(x) === isPoint(y) ? (isPoint(x) ? 'column' : 'slab') : 'beam';
      const member = MEMBERS.find(({ row }) => row === rowOf(kind, { x, y }, cantilevers));
      if (!member) return [];
      const reaching = (reach: number): Box => ({
        x: widened(x, reach, BAYS.x, overhang),
        y: widened(y, reach, BAYS.y, overhang),
      });
      const tributary = reaching(0.5);
      // Where KLL is 1 the code credits no floor beyond the tributary area.
      const influence = member.KLL === 1 ? tributary : reaching(1);
      return [{ id: `${x.join('_')},${y.join('_')}`, kind, member, x, y, tributary, influence }];
    }),
  );
  return (['slab', 'beam', 'column'] as const).flatMap((kind) => parts.filter((part) => part.kind === kind));
}

/** What the Members tab shows. Two rows of the table have no part on the plan. */
export interface Showing {
  readonly member: Member;
  readonly cantilevers: boolean;
  readonly part?: Part;
}

/** The most central part of that row, on the present plan if it has one. */
export function showMember(member: Member, present: boolean): Showing {
  const offCentre = ({ x, y }: Part): number => Math.hypot(x[0] + x[1] - BAYS.x, y[0] + y[1] - BAYS.y);
  for (const cantilevers of [present, !present]) {
    const parts = partsOf(cantilevers).filter((part) => part.member === member);
    const [part] = parts.sort((a, b) => offCentre(a) - offCentre(b));
    if (part) return { member, cantilevers, part };
  }
  return { member, cantilevers: present };
}

/** The same place with cantilevers added or taken away, which may make it another row of the table. */
export function withCantilevers(showing: Showing, cantilevers: boolean): Showing {
  if (!showing.part) return { ...showing, cantilevers };
  const parts = partsOf(cantilevers);
  const part = parts.find(({ id }) => id === showing.part?.id) ?? parts.find(({ kind }) => kind === 'beam');
  return { member: part?.member ?? showing.member, cantilevers, part };
}
