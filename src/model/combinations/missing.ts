import { type DesignBasis, Refusal } from '../../engine';
import { coversT } from '../../engine/combinations/effects';
import { type AnyLoad, REVERSIBLE } from '../../engine/combinations/lines';
import { type ListedCombination, listCombinations } from '../../engine/combinations/list';
import { ROLES_OF, type Role } from '../../engine/combinations/roles';
import { refusalText } from '../../i18n/refusals';
import { type Text, joined } from '../../i18n/text';
import { groupBy, leastBy, sumOf } from '../group';
import type { Factors, Model, Pattern } from '../model';
import type { ModelFinding } from '../result';
import { type ProposedRole, proposeRoles, strengthCombinations } from './propose-roles';
import { MISSING, rowText } from './text';

/** Offices round 0.525 and 0.1575. */
const TOLERANCE = 0.005;
const LATERAL_WEIGHT = 10;
/** The loads that would hold a building down, and so may not be in a combination for uplift. */
const WEIGHTS: readonly Role[] = (['L', 'Lr', 'S', 'R'] as const).flatMap((load) => ROLES_OF[load]);

/** One sum of patterns that the model offers. */
interface Offer {
  readonly name: string;
  readonly factors: Factors;
  readonly isForStrength: boolean;
}

/** A pattern whose factor in an offer does not meet the code's. */
interface Shortfall {
  readonly pattern: Known;
  readonly has: number;
  readonly needs: number;
}

type Known = ProposedRole & Pick<Pattern, 'kind' | 'isSpectrum'>;

/** The code's combinations that none of the model's covers. The rows of one combination are told as one finding. */
export function missingCombinations(model: Model, basis: DesignBasis): ModelFinding[] {
  const unchecked = (why: Text): ModelFinding[] => [
    { kind: 'note', subject: 'COMBO', message: joined([MISSING.unchecked, why]) },
  ];
  if (model.combinations.length === 0) return unchecked(MISSING.noCombinations);
  const patterns = proposeRoles(model).map((proposed, index): Known => {
    const { kind = 'other', isSpectrum } = model.patterns[index] ?? {};
    const role = proposed.role === 'temperature' && !coversT(basis) ? 'none' : proposed.role;
    return { ...proposed, role, kind, isSpectrum };
  });
  const list = listCombinations({ patterns }, basis);
  if (list instanceof Refusal) return unchecked(refusalText(list.reason));

  const offers = offersOf(model, patterns);
  const unread = strengthCombinations(model).find(
    ({ sums }) =>
      sums.length === 0 ||
      sums.some((sum) => [...sum.keys()].some((name) => !patterns.some((known) => known.name === name))),
  );
  const gaps = list.flatMap((row) => gapIn(row, offers, patterns) ?? []);
  return Array.from(groupBy(gaps, ({ row, excuse }) => `${row.line.combination.id} ${!excuse}`).values(), (alike) => {
    const [{ row, excuse = unread && MISSING.unread(unread.name) }] = alike;
    const nearest = leastBy(offers, (offer) => distance(row, offer, patterns));
    const sentences = [
      MISSING.row(row.line.combination, rowText(row), alike.length - 1),
      nearest && MISSING.nearest(nearest.name, shortfalls(row, nearest, patterns)),
      excuse,
    ];
    const message = joined(sentences.filter((sentence) => sentence !== undefined));
    return { kind: excuse ? 'note' : 'missing-combination', subject: row.name, message };
  });
}

/** A sum with no dead load, such as EX + 0.3EY, is only a part of other combinations. */
function offersOf(model: Model, patterns: readonly Known[]): Offer[] {
  const forStrength = new Set(strengthCombinations(model));
  const dead = patterns.filter(({ role }) => role === 'dead');
  return model.combinations
    .filter(({ isLinear, sums }) => isLinear || sums.length > 1)
    .flatMap((each) => each.sums.map((factors) => ({ name: each.name, factors, isForStrength: forStrength.has(each) })))
    .filter(({ factors }) => dead.length === 0 || dead.some(({ name }) => factors.get(name)));
}

/** Undefined where a row is covered. An excuse makes the gap a note. */
function gapIn(
  row: ListedCombination,
  offers: readonly Offer[],
  patterns: readonly Known[],
): { readonly row: ListedCombination; readonly excuse?: Text } | undefined {
  const tried = offers.map((offer) => ({ ...offer, short: shortfalls(row, offer, patterns) }));
  const covering = tried.filter(({ short }) => short.length === 0);
  if (covering.some(({ isForStrength }) => isForStrength)) return undefined;
  if (covering.length > 0) return { row, excuse: MISSING.notForStrength };

  // The gap is in doubt if the row exists only for a guessed pattern, or if guessed patterns are all that an offer lacks.
  const [lateral] = row.parts.filter(({ load }) => load && REVERSIBLE.includes(load));
  const guessed = patterns.find((pattern) => pattern === lateral?.pattern && pattern.doubt);
  const nearly = tried.find(({ short }) => short.every(({ pattern }) => pattern.doubt));
  const doubted = guessed ?? nearly?.short[0]?.pattern;
  return { row, excuse: doubted && MISSING.unsure(doubted) };
}

/** A spectrum's results have no sign. */
const factorIn = ({ factors }: Offer, { name, isSpectrum }: Known, needs: number): number =>
  isSpectrum ? Math.abs(factors.get(name) ?? 0) * (needs < 0 ? -1 : 1) : (factors.get(name) ?? 0);

function lateralLoadOf({ kind, role }: Known): AnyLoad | undefined {
  return kind === 'wind' ? 'W' : kind === 'earthquake' ? 'E' : role === 'temperature' ? 'T' : undefined;
}

/**
 * An offer covers a row if it has each load at least as strongly, with the same sign, and no other sort of lateral load.
 * For uplift it is the other way with weight: no more dead load than the row has, and no live load.
 */
function shortfalls(row: ListedCombination, offer: Offer, patterns: readonly Known[]): Shortfall[] {
  const isUplift = row.line.dead < 1;
  return patterns.flatMap((pattern, index) => {
    const needs = row.factors[index] ?? 0;
    const has = factorIn(offer, pattern, needs);
    const lateral = lateralLoadOf(pattern);
    let fits: boolean;
    if (isUplift && (pattern.role === 'dead' || WEIGHTS.includes(pattern.role))) fits = has <= needs + TOLERANCE;
    else if (needs !== 0) fits = Math.sign(needs) * has >= Math.abs(needs) - TOLERANCE;
    else fits = has === 0 || !lateral || row.parts.some(({ load }) => load === lateral);
    return fits ? [] : { pattern, has, needs };
  });
}

/** What an offer lacks counts for more than what it has to spare, and the wrong lateral load for most. */
function distance(row: ListedCombination, offer: Offer, patterns: readonly Known[]): number {
  const lacking = sumOf(
    shortfalls(row, offer, patterns),
    ({ pattern, has, needs }) => Math.abs(has - needs) * (lateralLoadOf(pattern) ? LATERAL_WEIGHT : 1),
  );
  const apart = sumOf(patterns.entries(), ([index, pattern]) => {
    const needs = row.factors[index] ?? 0;
    return Math.abs(factorIn(offer, pattern, needs) - needs);
  });
  return lacking + apart;
}
