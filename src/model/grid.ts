import { MEMBERS, type Member } from '../engine';
import { columnName } from '../spreadsheet/address';

// Tributary areas on a rectangular grid. A worksheet function uses this, so it must not reach the polygon code.

/** In metres. Floor that reaches further than this past the outer supports is a cantilever. */
export const CANTILEVER_ABOVE = 0.5;
/** In metres. */
export const FOOT = 0.3048;

/** One direction of a grid: its spans in order, and how far the floor reaches before the first line and after the last. */
export interface GridAxis {
  readonly spans: readonly number[];
  readonly before: number;
  readonly after: number;
}

/** The floor that one grid line takes, on each side of it: half a span, or a whole overhang. */
interface Strip {
  readonly sides: readonly [number, number];
  /** Undefined for an inner line. */
  readonly overhang?: number;
}

export interface GridColumn {
  readonly mark: string;
  readonly type: Member;
  readonly x: Strip['sides'];
  readonly y: Strip['sides'];
  readonly area: number;
}

const [INTERIOR, EXTERIOR, EDGE_WITH_CANTILEVER, CORNER_WITH_CANTILEVER] = MEMBERS as [Member, Member, Member, Member];

function stripsOf({ spans, before, after }: GridAxis): Strip[] {
  const halves = [before, ...spans.map((span) => span / 2), after];
  return Array.from({ length: spans.length + 1 }, (_, line) => ({
    sides: halves.slice(line, line + 2) as [number, number],
    overhang: line === 0 ? before : line === spans.length ? after : undefined,
  }));
}

function typeOf(strips: readonly Strip[], cantileverAbove: number): Member {
  const overhangs = strips.flatMap(({ overhang }) => overhang ?? []);
  if (overhangs.length === 0) return INTERIOR;
  if (overhangs.every((overhang) => overhang <= cantileverAbove)) return EXTERIOR;
  return overhangs.length === 1 ? EDGE_WITH_CANTILEVER : CORNER_WITH_CANTILEVER;
}

/** Every column, in the order A1, A2, … B1: letters run along x, and numbers along y. */
export function gridColumns(x: GridAxis, y: GridAxis, cantileverAbove: number): GridColumn[] {
  const alongY = stripsOf(y);
  return stripsOf(x).flatMap((across, letter) =>
    alongY.map((up, number) => ({
      mark: `${columnName(letter)}${number + 1}`,
      type: typeOf([across, up], cantileverAbove),
      x: across.sides,
      y: up.sides,
      area: (across.sides[0] + across.sides[1]) * (up.sides[0] + up.sides[1]),
    })),
  );
}
