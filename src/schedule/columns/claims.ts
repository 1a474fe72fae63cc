import type { Text } from '../../i18n/text';
import { columnReader } from '../../input/parameter';
import { KLL } from '../../input/parameters';
import { Problem } from '../../input/problem';
import { labelKey } from '../../input/spelling';
import { MEMBER_NAMES, REDUCIBLE_NAMES, USE_NAMES } from '../../input/vocabularies';
import type { Vocabulary } from '../../input/vocabulary';
import type { Cell, Grid } from '../../spreadsheet/cells';
import { holdsNumber } from '../heading-row';
import { type Role, type ScheduleKind, cellText, isNear, readHeading } from '../headings';
import { SCHEDULE_TEXT } from '../text';
import { findUnit, saysNoUnit, unitsIn } from '../units';
import { type Column, isSerial, numbersIn } from './describe';

/** These may have several columns, which add up. */
export const SUMMED: readonly Role[] = ['partition', 'dead', 'selfWeight'];

/** Of two claims to one role, the earlier rank wins. */
const RANKS = ['chosen', 'exact', 'loose', 'last'] as const;

/** A column's claim to a role. It rests on the heading, and the cells must bear it out. */
export interface Claim {
  readonly column: Column;
  readonly role: Role;
  readonly rank: (typeof RANKS)[number];
}

/** What follows the name in a heading, usually its unit. */
export function marksOf({ known, choice, heading }: Column): readonly string[] {
  return (choice ? undefined : known?.marks) ?? unitsIn(heading);
}

function holdsOnly(names: Vocabulary<unknown>, { sample }: Column): boolean {
  return sample.length > 0 && sample.every((text) => names.find(text) !== undefined);
}

export function claimOf(column: Column, kind: ScheduleKind, all: readonly Column[]): Claim | undefined {
  const { known, choice, own, upper, dimension, isRunning } = column;
  const claim = (role: Role, rank: Claim['rank'] = known?.loose ? 'loose' : 'exact'): Claim => ({ column, role, rank });
  if (choice) return choice === 'ignore' ? undefined : claim(choice, 'chosen');
  if (own) return undefined;

  const isTakedown = kind === 'takedown';
  const hasNumbers = column.sample.some(holdsNumber);
  const isUnderDead = readHeading(upper)?.role === 'dead';
  const isReadableAs = (role: 'L0' | 'partition' | 'dead' | 'selfWeight'): boolean =>
    [...marksOf(column), column.unit].every((mark) => saysNoUnit(mark) || findUnit(role, mark));
  // The live load is right without a dead load, so one that cannot be read is only a doubt. A partition in t/m² refuses.
  const added = (role: 'partition' | 'dead' | 'selfWeight'): Claim | undefined =>
    hasNumbers && (isReadableAs(role) || (role === 'partition' && dimension === 'load')) ? claim(role) : undefined;

  switch (known?.role) {
    case undefined: {
      if (holdsOnly(MEMBER_NAMES, column)) return claim('KLL', 'last');
      if (holdsOnly(USE_NAMES, column) && isNear(column.heading, 'use')) return claim('use', 'last');
      const isPart = (other: Column): boolean =>
        other.topic === 'dead' && !other.isRunning && other.known?.role !== 'selfWeight';
      const isDead = column.topic === 'dead' && (dimension === 'load' || isUnderDead);
      return isDead && !(isRunning && all.some(isPart)) ? added('dead') : undefined;
    }
    case 'id':
      if (holdsOnly(MEMBER_NAMES, column)) return claim('KLL', 'last');
      return isTakedown && isSerial(column) ? claim('id', 'last') : claim('id');
    case 'KLL':
      return known.loose && holdsOnly(USE_NAMES, column) ? claim('use', 'last') : claim('KLL');
    case 'L0':
      if (known.loose && !hasNumbers) return undefined;
      return isReadableAs('L0') ? claim('L0') : claim('L0', 'last');
    case 'AT':
      // A takedown wants each floor's own area, and a schedule their total.
      if (isRunning) return claim('AT', isTakedown ? 'last' : 'exact');
      return known.loose && !hasNumbers ? claim('AT', 'last') : claim('AT');
    case 'floors': {
      const hasStoreys = all.some((other) => other.known?.role === 'storey');
      if (isTakedown && !hasStoreys && numbersIn(column).some(Number.isNaN)) return claim('storey', 'last');
      const areCounts = hasNumbers && !numbersIn(column).some((number) => number % 1);
      return !known.loose || (isTakedown && areCounts && hasStoreys) ? claim('floors') : undefined;
    }
    case 'reducible':
      return holdsOnly(REDUCIBLE_NAMES, column) ? claim('reducible') : undefined;
    case 'selfWeight':
      return added(dimension === 'load' ? 'dead' : 'selfWeight');
    case 'partition':
      return added(isUnderDead ? 'dead' : 'partition');
    case 'dead':
      return added('dead');
    default:
      return known && claim(known.role);
  }
}

/** Which of the claims to one role hold. A column that loses is judged like any other unread one. */
export function settle(
  claims: readonly Claim[],
  kind: ScheduleKind,
  rows: Grid,
): { held: readonly Claim[]; conflict?: Text } {
  const [first, ...others] = [...claims].sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank));
  if (!first || SUMMED.includes(first.role)) return { held: claims };
  const { role, rank, column } = first;
  if (role === 'storey' || (role === 'id' && kind === 'schedule')) return { held: [first] };

  const agreeing = others.filter((other) => agree(rows, role, column.index, other.column.index));
  const rival = others.find((other) => other.rank === rank && !agreeing.includes(other));
  // A name says more than its KLL does: a one-way slab needs a span.
  const named = role === 'KLL' ? agreeing.find((other) => !other.column.sample.every(holdsNumber)) : undefined;
  return {
    held: [named ?? first],
    conflict: rival && SCHEDULE_TEXT.rivalColumns(role, column.name, rival.column.name),
  };
}

function agree(rows: Grid, role: Role, a: number, b: number): boolean {
  const readKLL = columnReader(KLL);
  const meaning = (cell: Cell | undefined): unknown => {
    const member = role === 'KLL' ? readKLL(cell) : undefined;
    if (member === undefined || member instanceof Problem) return labelKey(cellText(cell));
    return typeof member === 'number' ? member : member.KLL;
  };
  return rows.every((cells) => meaning(cells[a]) === meaning(cells[b]));
}
