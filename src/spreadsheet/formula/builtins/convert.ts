import type { Cell } from '../../cells';
import { UNRESOLVED } from '../text';
import { Unresolved } from '../unresolved';
import { NOT_AVAILABLE } from '../value';

const LENGTHS = { m: 1, km: 1000, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048, yd: 0.9144 };
const POUND = 0.45359237;
const GRAVITY = 9.80665;

const raised = (power: number): Record<string, number> =>
  Object.fromEntries(
    Object.entries(LENGTHS).flatMap(([unit, size]) => ['', '^'].map((mark) => [unit + mark + power, size ** power])),
  );

/** The units of a building, in SI, by what they measure. */
const MEASURES: readonly ReadonlyMap<string, number>[] = [
  LENGTHS,
  raised(2),
  raised(3),
  { g: 0.001, kg: 1, lbm: POUND },
  { N: 1, kN: 1e3, MN: 1e6, lbf: POUND * GRAVITY, kpond: GRAVITY },
  { Pa: 1, kPa: 1e3, MPa: 1e6, psi: (POUND * GRAVITY) / LENGTHS.in ** 2 },
].map((units) => new Map(Object.entries(units)));

export function converted(amount: number, from: string, to: string): Cell {
  const [source, target] = [from, to].map((unit) => MEASURES.find((units) => units.has(unit)));
  if (!source || !target) throw new Unresolved(UNRESOLVED.hostOnly(`CONVERT(…,"${from}","${to}")`));
  return source === target ? (amount * Number(source.get(from))) / Number(target.get(to)) : NOT_AVAILABLE;
}
