import type { Text } from '../i18n/text';
import { parseNumber } from '../input/numbers';
import { labelKey, nameKey } from '../input/spelling';
import { MEMBER_NAMES, USE_NAMES, YES_OR_NO } from '../input/vocabularies';
import { wordsOf } from '../input/words';
import { columnName } from '../spreadsheet/address';
import type { Grid } from '../spreadsheet/cells';
import { type Claim, fullHeading, isRunning, isSerial, topicOf, unitOf } from './claims';
import { type Column, holdsNumber } from './heading-row';
import { BARE_COUNTS, DERIVED, RANGE_ENDS, type Topic } from './heading-words';
import { type Role, cellText, isNear, readHeading } from './headings';
import type { ScheduleKind } from './layout';
import { DOUBTS } from './text';
import { COLUMN_UNITS, dimensionOf, saysNoUnit } from './units';

/** What an unread column is about, and whether it could raise a load. */
export interface Standing {
  readonly topic?: Topic;
  readonly doubt?: Text;
  /** Whether the doubt bears on a row, by the text of its cell. */
  readonly bearsOn?: (text: string) => boolean;
}

const saysAnything = (text: string): boolean => !saysNoUnit(text) && parseNumber(text) !== 0;
const isAmount = (text: string): boolean => saysAnything(text) && (holdsNumber(text) || YES_OR_NO.find(text) === true);
const isAboveOne = (text: string): boolean => Number(parseNumber(text.replace(/[x×]|\s.*/gi, ''))) > 1;
const numbersIn = ({ sample }: Column): number[] => sample.map((text) => Number(parseNumber(text)));

const INNOCENT: readonly Topic[] = ['result', 'harmless', 'lateral'];

/** The roles whose absence changes a result without stopping it, or stops it with no hint. */
const MISSED: Readonly<Record<ScheduleKind, readonly Role[]>> = {
  schedule: ['use', 'L0', 'AT', 'KLL', 'floors', 'span'],
  takedown: ['use', 'L0', 'AT', 'KLL', 'id', 'storey'],
};

/** Judges a column that no role was given to, beside those that were `read`. */
export function standingOf(column: Column, kind: ScheduleKind, read: readonly Claim[], rows: Grid): Standing {
  const topic = topicOf(column);
  const suspicion = topic && INNOCENT.includes(topic) ? undefined : suspect(column, topic, kind, read);
  const [doubt, bearsOn = saysAnything] = suspicion ?? [];
  return doubt && rows.some((cells) => bearsOn(cellText(cells[column.index]))) ? { topic, doubt, bearsOn } : { topic };
}

function suspect(
  column: Column,
  topic: Topic | undefined,
  kind: ScheduleKind,
  read: readonly Claim[],
): readonly [Text, Standing['bearsOn']?] | undefined {
  const name = fullHeading(column) || columnName(column.index);
  const claimed = readHeading(column.heading)?.role;
  const unit = unitOf(column);
  const dimension = unit === undefined ? undefined : dimensionOf(unit);
  const holder = (role: Role): Claim | undefined => read.find((claim) => claim.role === role);
  const isTakedown = kind === 'takedown';

  if (topic === 'snow') return holder('dead') && [DOUBTS.snow(name), isAmount];
  if (topic === 'dead') {
    if (!isTakedown || !(holder('dead') || claimed === 'dead') || (dimension === 'other' && !claimed)) return undefined;
    if (isRunning(column) && (dimension === 'force' || isSumOf(column, read, ['dead']))) return undefined;
    const role = claimed === 'selfWeight' || (dimension === 'force' && !claimed) ? 'selfWeight' : 'dead';
    const known = COLUMN_UNITS[role].map(({ symbol }) => symbol);
    const isForeign = claimed && unit !== undefined;
    return [isForeign ? DOUBTS.foreignUnit(name, role, unit, known.join(', ')) : DOUBTS.mayBe(name, role), isAmount];
  }

  const twin = claimed && holder(claimed);
  if (twin && column.sample.every((text, at) => labelKey(text) === labelKey(twin.column.sample[at] ?? '')))
    return undefined;
  if (claimed === 'KLL' && twin) return [DOUBTS.mayBe(name, 'KLL'), (text) => isOtherMember(text, twin.column)];

  if (topic === 'reducible' && !dimension) {
    const factors = numbersIn(column);
    if (factors.every((factor) => factor <= 1 && factor > 0) || column.sample.every((text) => /[%٪]/.test(text)))
      return undefined;
    if (!column.sample.every(holdsNumber)) return [DOUBTS.barsReduction(name)];
  }
  if (
    dimension === 'load' ||
    ((topic === 'live' || topic === 'load' || topic === 'reducible') && dimension !== 'other' && dimension !== 'area')
  ) {
    // A running force is someone's own result.
    if (dimension === 'force' && isRunning(column)) return undefined;
    const isDerived = isRunning(column) || DERIVED.test(wordsOf(name));
    if (isDerived && holder('L0') && (topic === 'load' || isSumOf(column, read, ['L0', 'partition']))) return undefined;
    if (column.sample.some(isAmount) || column.sample.every(holdsNumber))
      return [
        holder('L0') || dimension === 'force' || claimed === 'L0'
          ? DOUBTS.second(name, 'L0')
          : DOUBTS.mayBe(name, 'L0'),
        isAmount,
      ];
  }
  if (dimension === 'area' || (topic === 'area' && !dimension)) {
    const area = holder('AT');
    if (area && isRunning(isTakedown ? column : area.column) && !isRunning(isTakedown ? area.column : column))
      return undefined;
    return [area && area.rank !== 'loose' ? DOUBTS.second(name, 'AT') : DOUBTS.mayBe(name, 'AT'), isAmount];
  }
  if (topic === 'use' && holder('use'))
    return [DOUBTS.second(name, 'use'), (text) => USE_NAMES.find(text) !== undefined];

  if (isTakedown && !dimension) {
    if (!holder('storey') && RANGE_ENDS.test(wordsOf(name))) return [DOUBTS.rangeEnd(name)];
    const isBareCount =
      BARE_COUNTS.includes(nameKey(column.heading)) && !isSerial(column) && numbersIn(column).every(Number.isInteger);
    if ((topic === 'count' || isBareCount) && !holder('floors') && column.sample.some((text) => /\p{Nd}/u.test(text)))
      return [DOUBTS.count(name), isAboveOne];
    const members = new Set(holder('id')?.column.sample.map(labelKey));
    if (topic === 'support') return [DOUBTS.mayBe(name, 'sitsOn'), (text) => members.has(labelKey(text))];
  }

  const varies = new Set(column.sample).size > 1;
  const missed = MISSED[kind].find(
    (role) => !holder(role) && isNear(column.heading, role) && (varies || (role !== 'id' && role !== 'storey')),
  );
  return missed && [DOUBTS.mayBe(name, missed)];
}

function isOtherMember(text: string, { sample }: Column): boolean {
  const member = MEMBER_NAMES.find(text);
  return (
    member !== undefined && sample.some((used) => (MEMBER_NAMES.find(used)?.KLL ?? parseNumber(used)) !== member.KLL)
  );
}

/** True where a column holds no more than the columns that are read in some roles. */
function isSumOf(column: Column, read: readonly Claim[], roles: readonly Role[]): boolean {
  const parts = read.filter(({ role }) => roles.includes(role)).map((claim) => numbersIn(claim.column));
  return numbersIn(column).every((total, at) => total <= 1.01 * parts.reduce((sum, part) => sum + (part[at] ?? 0), 0));
}
