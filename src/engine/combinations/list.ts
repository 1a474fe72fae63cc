import { type DesignBasis, UNIT_SYMBOLS } from '../design-basis';
import { Refusal, mustBeWithin } from '../refusal';
import type { Recorder } from '../trace';
import { noteUncoveredList } from './companion';
import { coversT, mustBeVertical } from './effects';
import { type Cast, type Part, rowsOf } from './expand';
import { type Line, holds, linesOf, recordVertical } from './lines';
import { type CastPattern, isNotional } from './roles';

/** Far above any office's list, and small enough to work out at a keystroke. */
export const LIST_LIMITS = { patterns: 200, rows: 2000 } as const;
/** Ω0 is at most 3, so a much larger figure is a slip. */
const MOST_RHO = 10;

export interface ListedCombination {
  /** Unique in the list, and never a text that Excel would take for a date. */
  readonly name: string;
  readonly line: Line;
  /** The patterns that act, in the order that the code prints their loads. */
  readonly parts: readonly Part[];
  /** One for each pattern, 0 where it is absent. */
  readonly factors: readonly number[];
}

/** Every combination of the code, written out in an office's own load patterns. */
export function listCombinations(
  { patterns, v = 0, ρx = 1, ρy = 1 }: Pick<Cast, 'patterns'> & Partial<Cast>,
  basis: DesignBasis,
  trace?: Recorder,
): ListedCombination[] | Refusal {
  const refusal =
    mustBeVertical(v) ??
    mustBeWithin('rhoX', ρx, 1, MOST_RHO) ??
    mustBeWithin('rhoY', ρy, 1, MOST_RHO) ??
    mustBeCast(patterns, basis);
  if (refusal) return refusal;

  const rows = new Map<string, Omit<ListedCombination, 'name'>>();
  const hasVertical = v > 0 || patterns.some(({ role }) => role === 'vertical');
  for (const line of linesOf(basis, 1, hasVertical)) {
    for (const parts of rowsOf(line, { patterns, v, ρx, ρy }, basis)) {
      const byPattern = new Map(parts.map(({ pattern, factor }) => [pattern, factor]));
      const factors = patterns.map((pattern) => byPattern.get(pattern) ?? 0);
      const key = factors.join();
      if (parts.length > 0 && !rows.has(key)) rows.set(key, { line, parts, factors });
      if (rows.size > LIST_LIMITS.rows) return new Refusal({ id: 'listTooLong', of: 'rows', max: LIST_LIMITS.rows });
    }
  }
  if (rows.size === 0) return new Refusal({ id: 'emptyList' });
  const list = withNames([...rows.values()], basis);
  if (trace) noteChoices(list, patterns, v, basis, trace);
  return list;
}

function mustBeCast(patterns: readonly CastPattern[], basis: DesignBasis): Refusal | undefined {
  if (patterns.length > LIST_LIMITS.patterns)
    return new Refusal({ id: 'listTooLong', of: 'patterns', max: LIST_LIMITS.patterns });
  for (const [index, { name: pattern, role, of = '' }] of patterns.entries()) {
    if (patterns.findIndex(({ name }) => name === pattern) < index) return new Refusal({ id: 'patternTwice', pattern });
    if (role === 'temperature' && !coversT(basis))
      return new Refusal({ id: 'temperatureNotCovered', pattern, edition: basis.edition.id });
    if (isNotional(role) && !patterns.some((other) => other.name === of && !isNotional(other.role)))
      return new Refusal({ id: 'notionalOfNothing', pattern, of });
  }
  return undefined;
}

/** `LRFD-5-01`: the method, the code's id, and a count within it. */
function withNames(rows: readonly Omit<ListedCombination, 'name'>[], { method }: DesignBasis): ListedCombination[] {
  let count = 0;
  return rows.map((row, index) => {
    const { combination } = row.line;
    count = rows[index - 1]?.line.combination === combination ? count + 1 : 1;
    return { ...row, name: `${method}-${combination.id}-${String(count).padStart(2, '0')}` };
  });
}

/** What the engineer should know of the list as a whole. */
function noteChoices(
  list: readonly ListedCombination[],
  patterns: readonly CastPattern[],
  v: number,
  basis: DesignBasis,
  trace: Recorder,
): void {
  const { companion, edition, figures, units } = basis;
  noteUncoveredList(basis, trace);
  for (const [index, { name: pattern, role }] of patterns.entries()) {
    if (role === 'none' || list.some(({ factors }) => factors[index] !== 0)) continue;
    const needsOrthogonal = !basis.orthogonal && (role === 'minor x' || role === 'minor y');
    trace.note({ kind: 'warning', id: 'patternInNoRow', pattern, needsOrthogonal });
  }

  const halved = patterns.filter(({ role }) => role === 'half live').map(({ name }) => name);
  if (halved.length > 0 && basis.method === 'LRFD') {
    const { clause, atHeavyLimit, withReduction } = companion;
    const limit = `${figures.heavyAbove} ${UNIT_SYMBOLS[units].load}`;
    trace.note({ kind: 'remark', id: 'halfLivePattern', patterns: halved, atHeavyLimit, withReduction, limit, clause });
  }

  if (!list.some(hasQuake)) return;
  const { clause } = edition.vertical;
  const vertical = patterns.find(({ role }) => role === 'vertical');
  if (vertical && v > 0) trace.note({ kind: 'remark', id: 'verticalTwice', pattern: vertical.name, clause });
  if (!vertical && v === 0) trace.note({ kind: 'remark', id: 'verticalIsInE', clause });
}

const hasQuake = ({ parts }: ListedCombination): boolean => parts.some(({ load }) => load === 'E');

/** The factors of one row that are not simply the code's. */
export function recordFactors(row: ListedCombination, cast: Cast, basis: DesignBasis, trace: Recorder): void {
  const { line, parts } = row;
  const { patterns, ...values } = cast;
  if (holds(line, 'E') && (cast.v > 0 || patterns.some(({ role }) => role === 'vertical')))
    recordVertical(line, cast.v, basis, trace);
  for (const { pattern, formula, factor } of parts)
    if (formula) trace.step({ title: 'patternFactor', subject: pattern.name, formula, values, value: factor });
}
