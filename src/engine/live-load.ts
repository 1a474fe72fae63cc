import type { DesignBasis } from './design-basis';
import { LOAD_CLASSES, type LoadClass } from './edition';
import { Refusal, mustBeAbove, mustBeAtLeast, mustBeOneOf } from './refusal';
import { type Occupancy, type PrintedRow, type SizeRule, UNREDUCED_ROOF } from './tables/occupancies';
import { isRow } from './tables/row';
import type { Recorder } from './trace';

/** A live load as the engineer states it. */
export interface LiveLoad {
  /** A load, or a row of the occupancy table, which also brings its class. */
  readonly L0: number | Occupancy;
  readonly use?: LoadClass | Occupancy;
  /** False gives a factor of 1, whatever the class. A roof stays a roof. */
  readonly reducible?: boolean;
}

/** The basis's own printing of a row, or undefined where it has no table or no such row. */
export function printedRow(occupancy: Occupancy, { edition }: DesignBasis): PrintedRow | undefined {
  return edition.occupancyTable && occupancy[edition.occupancyTable.column];
}

/** L0 from the occupancy table (Table 6-5-1). */
export function tableLoad(occupancy: Occupancy, basis: DesignBasis, size?: number, trace?: Recorder): number | Refusal {
  const { edition, figures } = basis;
  if (!edition.occupancyTable || !figures.tableScale)
    return new Refusal({ id: 'noOccupancyTable', edition: edition.id });
  const refusal = mustBeAtLeast('size', size ?? 0, 0);
  if (refusal) return refusal;

  const row = printedRow(occupancy, basis);
  if (row && occupancy.sized) return sizedLoad(occupancy, occupancy.sized, size, figures.tableScale, basis, trace);
  if (row?.uniform === undefined) return new Refusal({ id: 'noFigure', occupancy, edition: edition.id });

  const { clause } = edition.occupancyTable;
  const L0 = row.uniform * figures.tableScale;
  if (occupancy.goodsGovern) trace?.note({ kind: 'warning', id: 'storedGoodsGovern', clause });
  if (row.evidence === 'uniformOneSource') trace?.note({ kind: 'warning', id: 'singleSource', occupancy, clause });
  trace?.step({ title: 'tableLoad', subject: occupancy.name, clause, symbol: 'L0', value: L0, quantity: 'load' });
  return L0;
}

function sizedLoad(
  occupancy: Occupancy,
  rule: SizeRule,
  size: number | undefined,
  scale: number,
  basis: DesignBasis,
  trace?: Recorder,
): number | Refusal {
  // Falling back on the row's minimum would understate a tall store.
  if (!size) return new Refusal({ id: 'needsSize', occupancy, size: rule.by });
  const refusal = rule.by === 'load' ? mustBeALoad('size', size, basis) : undefined;
  if (refusal) return refusal;

  const times = rule.by === 'height' ? rule.times * scale : rule.times;
  const least = (rule.atLeast ?? 0) * scale;
  const most = (rule.atMost ?? Infinity) * scale;
  const L0 = Math.min(Math.max(times * size, least), most);
  if (trace) {
    const raised = rule.atLeast ? `max(${times} * size, ${least})` : `${times} * size`;
    trace.step({
      title: 'tableLoad',
      subject: occupancy.name,
      clause: basis.edition.occupancyTable?.clause,
      symbol: 'L0',
      formula: rule.atMost ? `min(${raised}, ${most})` : raised,
      values: { size },
      value: L0,
      quantity: 'load',
    });
  }
  return L0;
}

/** The least L0 that the table allows for an occupancy, or undefined where it prints none. */
export function minimumLoad(occupancy: Occupancy, basis: DesignBasis): number | undefined {
  const row = occupancy === UNREDUCED_ROOF ? undefined : printedRow(occupancy, basis);
  const least = row && (row.uniform ?? occupancy.sized?.atLeast);
  return least && basis.figures.tableScale && least * basis.figures.tableScale;
}

/** L0 as a checked number. */
export function unreducedLoad({ L0, use }: LiveLoad, basis: DesignBasis, trace?: Recorder): number | Refusal {
  const badUse = use === undefined || isRow(use) ? undefined : mustBeOneOf('use', use, LOAD_CLASSES);
  if (badUse) return badUse;
  const load = isRow(L0) ? tableLoad(L0, basis, undefined, trace) : (mustBeALoad('L0', L0, basis) ?? L0);
  if (trace && typeof load === 'number' && isRow(use)) {
    const minimum = minimumLoad(use, basis) ?? 0;
    const clause = basis.edition.occupancyTable?.clause;
    if (isBelow(load, minimum))
      trace.note({ kind: 'warning', id: 'belowMinimum', L0: load, minimum, occupancy: use, clause });
  }
  return load;
}

/** A sum such as 4.1 + 0.9 can fall a hair short of 5 and still show as 5. It is not below 5. */
export function isBelow(load: number, limit: number): boolean {
  return load < limit * (1 - 1e-14);
}

export function mustBeALoad(argument: string, got: number, { figures, units }: DesignBasis): Refusal | undefined {
  const refusal = mustBeAbove(argument, got);
  const plausible = figures.plausibleLoad;
  if (refusal || !plausible || (got >= plausible.from && got < plausible.below)) return refusal;
  return new Refusal({ id: 'wrongUnit', argument, got, units, looksLike: plausible.otherwise });
}
