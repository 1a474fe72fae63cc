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
import { MISSING, type Shortfall, rowText } from './text';

/** Offices round 0.525 and 0.1575. */
const TOLERANCE = 0.005;
const DISTANCE = { spare: 1, lacking: 2, lateral: 10 } as const;
/** The loads that would hold a building down, which a combination for uplift may not have more of. */
const WEIGHTS: readonly Role[] = (['D', 'L', 'Lr', 'S', 'R'] as const).flatMap((load) => ROLES_OF[load]);

/** One sum of patterns that the model offers. */
interface Offer {
  readonly name: string;
  readonly factors: Factors;
  readonly isForStrength: boolean;
}

type Known = ProposedRole & Pick<Pattern, 'kind' | 'isSpectrum'> & { readonly index: number };

/** The code's combinations that none of the model's covers. The rows of one combination are told as one finding. */
export function missingCombinations(model: Model, basis: DesignBasis): ModelFinding[] {
  const unchecked = (why: Text): ModelFinding[] => [
    { kind: 'note', subject: 'COMBO', message: joined([MISSING.unchecked, why]) },
  ];
  if (model.combinations.length === 0) return unchecked(MISSING.noCombinations);
  const patterns = proposeRoles(model).map((proposed, index): Known => {
    const { kind = 'other', isSpectrum } = model.patterns[index] ?? {};
    const role = proposed.role === 'temperature' && !coversT(basis) ? 'none' : proposed.role;
    return { ...proposed, role, kind, isSpectrum, index };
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
  const covers = (offer: Offer): boolean => patterns.every((pattern) => fits(row, offer, pattern));
  if (offers.some((offer) => offer.isForStrength && covers(offer))) return undefined;
  if (offers.some(covers)) return { row, excuse: MISSING.notForStrength };

  // The gap is in doubt if the row exists only for a guessed pattern, or if guessed patterns are all that an offer lacks.
  const lateral = row.parts.find(({ load }) => load && REVERSIBLE.includes(load));
  const guessed = patterns.find((pattern) => pattern === lateral?.pattern && pattern.doubt);
  const nearly = offers.find((offer) => patterns.every((pattern) => pattern.doubt || fits(row, offer, pattern)));
  const doubted = guessed ?? (nearly && patterns.find((pattern) => !fits(row, nearly, pattern)));
  return { row, excuse: doubted && MISSING.unsure(doubted) };
}

/** A pattern's factor in an offer, and in the code's row. A spectrum's results have no sign. */
function factorsOf(
  row: ListedCombination,
  { factors }: Offer,
  { name, index, isSpectrum }: Known,
): { has: number; needs: number } {
  const [has, needs] = [factors.get(name) ?? 0, row.factors[index] ?? 0];
  return isSpectrum ? { has: Math.abs(has), needs: Math.abs(needs) } : { has, needs };
}

function lateralLoadOf({ kind, role }: Known): AnyLoad | undefined {
  return kind === 'wind' ? 'W' : kind === 'earthquake' ? 'E' : role === 'temperature' ? 'T' : undefined;
}

/**
 * An offer covers a row if it has each load at least as strongly, with the same sign, and no other sort of lateral load.
 * For uplift it is the other way with weight: no more dead load than the row has, and no live load.
 */
function fits(row: ListedCombination, offer: Offer, pattern: Known): boolean {
  const { has, needs } = factorsOf(row, offer, pattern);
  if (row.line.dead < 1 && WEIGHTS.includes(pattern.role)) return has <= needs + TOLERANCE;
  if (needs !== 0) return Math.sign(needs) * has >= Math.abs(needs) - TOLERANCE;
  const lateral = lateralLoadOf(pattern);
  return has === 0 || !lateral || row.parts.some(({ load }) => load === lateral);
}

const shortfalls = (row: ListedCombination, offer: Offer, patterns: readonly Known[]): Shortfall[] =>
  patterns.flatMap((pattern) =>
    fits(row, offer, pattern) ? [] : { pattern: pattern.name, ...factorsOf(row, offer, pattern) },
  );

/** What an offer lacks counts for more than what it has to spare, and the wrong lateral load for most. */
function distance(row: ListedCombination, offer: Offer, patterns: readonly Known[]): number {
  return sumOf(patterns, (pattern) => {
    const { has, needs } = factorsOf(row, offer, pattern);
    const weight = fits(row, offer, pattern) ? 'spare' : lateralLoadOf(pattern) ? 'lateral' : 'lacking';
    return Math.abs(has - needs) * DISTANCE[weight];
  });
}
