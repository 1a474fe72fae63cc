import { parseNumber } from '../input/numbers';
import { MEMBER_NAMES, REDUCIBLE_NAMES, USE_NAMES } from '../input/vocabularies';
import type { Vocabulary } from '../input/vocabulary';
import { wordsOf } from '../input/words';
import { type Column, holdsNumber } from './heading-row';
import { RUNNING, TOPICS, type Topic } from './heading-words';
import { type Choice, type Role, isNear, readHeading } from './headings';
import type { ScheduleKind } from './layout';
import { dimensionOf, findUnit, saysNoUnit, unitsIn } from './units';

/** A column's claim to a role. It rests on the heading, and the cells must bear it out. */
export interface Claim {
  readonly column: Column;
  readonly role: Role;
  /** `last` gives way to any other column, without a conflict. */
  readonly rank: 'chosen' | 'exact' | 'loose' | 'last';
  readonly marks: readonly string[];
}

export const fullHeading = ({ upper, heading }: Column): string => `${upper} ${heading}`.trim();

export function topicOf(column: Column): Topic | undefined {
  const words = wordsOf(fullHeading(column));
  const topics = (Object.keys(TOPICS) as Topic[]).filter((topic) => TOPICS[topic].test(words));
  return topics.find((topic) => topic !== 'harmless' || !isPerArea(column));
}

const isPerArea = (column: Column): boolean => dimensionOf(unitOf(column) ?? '') === 'load';

/** The unit that a column is marked with, wherever it stands. */
export function unitOf({ heading, upper, unit, sample }: Column): string | undefined {
  const inCell = sample[0] && holdsNumber(sample[0]) ? sample[0].replace(/^[^\p{L}]+/u, '') : '';
  return [heading, unit, upper, inCell].flatMap(unitsIn)[0];
}

export const isRunning = (column: Column): boolean => RUNNING.test(wordsOf(fullHeading(column)));

/** 1, 2, 3 and so on: the numbers of the rows. */
export const isSerial = ({ sample }: Column): boolean =>
  sample.length > 1 && sample.every((text, at) => parseNumber(text) === Number(parseNumber(sample[0] ?? '')) + at);

const holdsOnly =
  (names: Vocabulary<unknown>) =>
  ({ sample }: Column): boolean =>
    sample.length > 0 && sample.every((text) => names.find(text) !== undefined);
const [holdsUses, holdsMembers, holdsAnswers] = [
  holdsOnly(USE_NAMES),
  holdsOnly(MEMBER_NAMES),
  holdsOnly(REDUCIBLE_NAMES),
];

export function claimOf(
  column: Column,
  choice: Choice | undefined,
  kind: ScheduleKind,
  all: readonly Column[],
): Claim | undefined {
  const { heading, sample, own } = column;
  if (choice)
    return choice === 'ignore' ? undefined : { column, role: choice, rank: 'chosen', marks: unitsIn(heading) };
  if (own) return undefined;
  const read = readHeading(fullHeading(column)) ?? readHeading(heading);
  const marks = read?.marks ?? unitsIn(heading);
  const claim = (role: Role, rank: Claim['rank'] = read?.loose === false ? 'exact' : 'loose'): Claim => ({
    column,
    role,
    rank,
    marks,
  });
  const isTakedown = kind === 'takedown';
  const hasNumbers = sample.some(holdsNumber);
  const hasStoreys = (): boolean => all.some((other) => readHeading(other.heading)?.role === 'storey');

  /** Loads that a table can do without are read only in a unit that we know. Otherwise they are doubts. */
  const addedLoad = (role: 'partition' | 'dead' | 'selfWeight'): Claim | undefined => {
    const units = [...marks, column.unit].filter((mark) => !saysNoUnit(mark));
    return hasNumbers && units.every((unit) => findUnit(role, unit)) ? claim(role) : undefined;
  };

  if (!read) {
    if (holdsMembers(column)) return claim('KLL', 'last');
    if (holdsUses(column) && isNear(heading, 'use')) return claim('use', 'last');
    const isDead = topicOf(column) === 'dead' && (isPerArea(column) || readHeading(column.upper)?.role === 'dead');
    const isTheirTotal =
      isRunning(column) &&
      all.some(
        (other) =>
          other !== column &&
          topicOf(other) === 'dead' &&
          !isRunning(other) &&
          readHeading(other.heading)?.role !== 'selfWeight',
      );
    return isTakedown && isDead && !isTheirTotal ? addedLoad('dead') : undefined;
  }
  switch (read.role) {
    case 'id':
      if (holdsMembers(column)) return claim('KLL', 'last');
      return claim('id', isTakedown && isSerial(column) && !read.loose ? 'last' : undefined);
    case 'KLL':
      return read.loose && holdsUses(column) ? claim('use', 'last') : claim('KLL');
    case 'L0':
      return claim('L0', marks.every((mark) => saysNoUnit(mark) || findUnit('L0', mark)) ? undefined : 'last');
    case 'AT':
      // A takedown wants each floor's own area, and a schedule their total.
      if (isRunning(column)) return claim('AT', isTakedown ? 'last' : 'exact');
      return claim('AT', hasNumbers || !read.loose ? undefined : 'last');
    case 'floors': {
      const namesStoreys = sample.some((text) => typeof parseNumber(text) !== 'number');
      if (isTakedown && namesStoreys && !hasStoreys()) return claim('storey', 'last');
      return !read.loose || (isTakedown && hasNumbers && hasStoreys()) ? claim('floors') : undefined;
    }
    case 'reducible':
      return holdsAnswers(column) ? claim('reducible') : undefined;
    case 'selfWeight':
      return addedLoad(isPerArea(column) ? 'dead' : 'selfWeight');
    case 'partition':
      return addedLoad(readHeading(column.upper)?.role === 'dead' ? 'dead' : 'partition');
    case 'dead':
      return addedLoad('dead');
    default:
      return claim(read.role);
  }
}
