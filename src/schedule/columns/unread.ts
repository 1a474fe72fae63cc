import type { Text } from '../../i18n/text';
import { parseNumber } from '../../input/numbers';
import { labelKey, nameKey } from '../../input/spelling';
import { readStorey } from '../../input/storeys';
import { MEMBER_NAMES, USE_NAMES, YES_OR_NO } from '../../input/vocabularies';
import { wordsOf } from '../../input/words';
import type { Grid } from '../../spreadsheet/cells';
import { holdsNumber } from '../heading-row';
import { BARE_COUNTS, DERIVED, RANGE_ENDS } from '../heading-words';
import { type Role, type ScheduleKind, cellText, isNear } from '../headings';
import { DOUBTS } from '../text';
import { saysNoUnit, symbolsOf } from '../units';
import { type Column, isSerial, numbersIn } from './describe';

/** Why an unread column could raise a load, and in which rows, by the text of their cells. */
export interface Suspicion {
  readonly doubt: Text;
  readonly bearsOn: (text: string) => boolean;
}

/** The rest of the table. */
export interface Beside {
  readonly kind: ScheduleKind;
  /** The columns that are read in a role. */
  readonly read: (role: Role) => readonly Column[];
}

/** A rule gives undefined where the column is not of its sort. The first that answers decides. */
type Rule = (column: Column, beside: Beside) => Suspicion | 'irrelevant' | undefined;

const saysAnything = (text: string): boolean => !saysNoUnit(text) && parseNumber(text) !== 0;
const isAmount = (text: string): boolean => saysAnything(text) && (holdsNumber(text) || YES_OR_NO.find(text) === true);
const isAboveOne = (text: string): boolean => Number(parseNumber(text.replace(/[x×]|\s.*/gi, ''))) > 1;
const suspicion = (doubt: Text, bearsOn = saysAnything): Suspicion => ({ doubt, bearsOn });

function isWithinSumOf(column: Column, parts: readonly Column[]): boolean {
  const figures = parts.map(numbersIn);
  return numbersIn(column).every(
    (total, at) => total <= 1.01 * figures.reduce((sum, part) => sum + (part[at] ?? 0), 0),
  );
}

const harmless: Rule = ({ topic }, { kind }) =>
  topic === 'result' || topic === 'harmless' || topic === 'lateral' || (topic === 'reaction' && kind === 'schedule')
    ? 'irrelevant'
    : undefined;

/** These matter only to a takedown that gives a factored force, or was meant to. */
const deadOrSnow: Rule = (column, { kind, read }) => {
  const { topic, known, dimension, mark, name } = column;
  if (topic !== 'dead' && topic !== 'snow') return undefined;
  const matters = kind === 'takedown' && (read('dead').length > 0 || known?.role === 'dead');
  const isTheirTotal = column.isRunning && (dimension === 'force' || isWithinSumOf(column, read('dead')));
  if (!matters || isTheirTotal || (dimension === 'other' && !known)) return 'irrelevant';
  if (topic === 'snow') return suspicion(DOUBTS.snow(name), isAmount);
  const role = (known ? known.role === 'selfWeight' : dimension === 'force') ? 'selfWeight' : 'dead';
  return suspicion(
    known && mark ? DOUBTS.foreignUnit(name, role, mark, symbolsOf(role)) : DOUBTS.mayBe(name, role),
    isAmount,
  );
};

/** A column that lost its role to another. */
const passedOver: Rule = ({ known, sample, name }, { kind, read }) => {
  const [twin] = known ? read(known.role) : [];
  if (!twin) return undefined;
  if (sample.every((text, at) => labelKey(text) === labelKey(twin.sample[at] ?? ''))) return 'irrelevant';
  if (known?.role === 'floors') return suspicion(DOUBTS.mayBe(name, 'floors'), isAboveOne);
  if (known?.role === 'storey' && kind === 'takedown') {
    // Elevations that rise, beside names that give no order.
    const [first = NaN, second = NaN] = [...new Set(sample)].slice(0, 2).map((text) => readStorey(text).low);
    const isNeeded = second > first && [...new Set(twin.sample)].filter((text) => readStorey(text).scale).length < 2;
    if (isNeeded) return suspicion(DOUBTS.mayBe(name, 'storey'));
  }
  if (known?.role !== 'KLL') return undefined;
  const used = new Set(twin.sample.map((text) => MEMBER_NAMES.find(text)?.KLL ?? parseNumber(text)));
  const isOther = (KLL: number | undefined): boolean => KLL !== undefined && (used.size > 1 || !used.has(KLL));
  return suspicion(DOUBTS.mayBe(name, 'KLL'), (text) => isOther(MEMBER_NAMES.find(text)?.KLL));
};

const aboutReduction: Rule = (column) => {
  if (column.topic !== 'reducible' || column.dimension) return undefined;
  const areFactors = column.sample.every((text) => /[%٪]/.test(text) || Number(parseNumber(text)) <= 1);
  if (areFactors && numbersIn(column).some((factor) => factor !== 1)) return 'irrelevant';
  return suspicion(DOUBTS.barsReduction(column.name));
};

const anotherLoad: Rule = (column, { read }) => {
  const { topic, dimension, isRunning, name, sample } = column;
  const isNamedSo = topic === 'live' || topic === 'load' || topic === 'reducible' || topic === 'reaction';
  if (dimension !== 'load' && !(isNamedSo && (dimension ?? 'force') === 'force')) return undefined;
  if (sample.length > 0 && !sample.some(isAmount)) return undefined;
  const hasLoad = read('L0').length > 0;
  // Someone's own results: a running force, or a total of the loads that are read.
  const isDerived = hasLoad && (isRunning || DERIVED.test(wordsOf(name)));
  if (isDerived && (topic === 'load' || isWithinSumOf(column, [...read('L0'), ...read('partition')])))
    return 'irrelevant';
  if (isRunning && dimension === 'force') return 'irrelevant';
  return suspicion(hasLoad || dimension === 'force' ? DOUBTS.second(name, 'L0') : DOUBTS.mayBe(name, 'L0'), isAmount);
};

const anotherArea: Rule = (column, { kind, read }) => {
  if ((column.dimension ?? column.topic) !== 'area') return undefined;
  const [area] = read('AT');
  const [total, part] = kind === 'takedown' ? [column, area] : [area, column];
  if (area && total?.isRunning && !part?.isRunning) return 'irrelevant';
  return suspicion(
    area && !area.known?.loose ? DOUBTS.second(column.name, 'AT') : DOUBTS.mayBe(column.name, 'AT'),
    isAmount,
  );
};

const anotherUse: Rule = ({ topic, name }, { read }) =>
  topic === 'use' && read('use').length > 0
    ? suspicion(DOUBTS.second(name, 'use'), (text) => USE_NAMES.find(text) !== undefined)
    : undefined;

/** What may say how many floors a takedown's row stands for. */
const aboutCounts: Rule = (column, { kind, read }) => {
  const { topic, name, heading, dimension, sample } = column;
  if (kind !== 'takedown' || dimension) return undefined;
  const end = RANGE_ENDS.exec(wordsOf(name));
  if (end && (read('storey').length === 0 || (end.index === 0 && readStorey(sample[0] ?? '').scale)))
    return suspicion(DOUBTS.rangeEnd(name));
  const isBareCount =
    BARE_COUNTS.includes(nameKey(heading)) && !isSerial(column) && numbersIn(column).every(Number.isInteger);
  if ((topic === 'count' || isBareCount) && read('floors').length === 0 && sample.some((text) => /\p{Nd}/u.test(text)))
    return suspicion(DOUBTS.count(name), isAboveOne);
  return undefined;
};

/** Cells that name other members may say where a load goes. */
const namesMembers: Rule = ({ name, sample }, { kind, read }) => {
  const marks = read('id')[0]?.sample.map(labelKey) ?? [];
  const members = new Set(marks.filter((mark) => !holdsNumber(mark)));
  const isAMember = (text: string): boolean => members.has(labelKey(text));
  const areOthers = sample.some(
    (text, at) => isAMember(text) && (sample.length < marks.length || labelKey(text) !== marks[at]),
  );
  const areMostly = 2 * sample.filter(isAMember).length >= sample.filter(saysAnything).length;
  return kind === 'takedown' && areOthers && areMostly ? suspicion(DOUBTS.mayBe(name, 'sitsOn'), isAMember) : undefined;
};

/** The roles whose absence changes a result without stopping it, or stops it with no hint. */
const MISSED: Readonly<Record<ScheduleKind, readonly Role[]>> = {
  schedule: ['use', 'L0', 'AT', 'KLL', 'floors', 'span'],
  takedown: ['use', 'L0', 'AT', 'KLL', 'id', 'storey'],
};

const nearMiss: Rule = ({ heading, name, sample }, { kind, read }) => {
  // A label that is the same in every row divides nothing.
  const matters = (role: Role): boolean => (role !== 'id' && role !== 'storey') || new Set(sample).size > 1;
  const role = MISSED[kind].find((role) => read(role).length === 0 && isNear(heading, role) && matters(role));
  return role && suspicion(DOUBTS.mayBe(name, role));
};

const RULES = [
  harmless,
  deadOrSnow,
  passedOver,
  aboutReduction,
  anotherLoad,
  anotherArea,
  anotherUse,
  aboutCounts,
  namesMembers,
  nearMiss,
];

/** Judges a column that has no role. Undefined means irrelevant. */
export function suspicionOf(column: Column, beside: Beside, rows: Grid): Suspicion | undefined {
  for (const rule of RULES) {
    const verdict = rule(column, beside);
    if (verdict === 'irrelevant') break;
    if (verdict) return rows.some((cells) => verdict.bearsOn(cellText(cells[column.index]))) ? verdict : undefined;
  }
  return undefined;
}
