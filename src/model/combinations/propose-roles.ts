import { type CastPattern, type Role, isNotional } from '../../engine/combinations/roles';
import type { Factors, Model, ModelCombination, Pattern } from '../model';

/** Why a role is only a guess. */
export type Doubt = 'byName' | 'noClue' | 'unused' | 'otherAnalysis';

export interface ProposedRole extends CastPattern {
  readonly doubt?: Doubt;
}

type Guess = Omit<ProposedRole, 'name'>;
type Hints = readonly (readonly [RegExp, Role])[];

/** What the name of a pattern that is typed as live may say. `Lr` is no hint: some offices mean "reducible" by it. */
const LIVE_HINTS: Hints = [
  [/roof|بام/i, 'roof'],
  [/snow|برف/i, 'snow'],
];
/** What the name or the type of any other pattern may say. */
const OTHER_HINTS: Hints = [
  [/^(e|q|eq)[-_ ]?[vz]\b|vert|قائم/i, 'vertical'],
  [/soil|earth pres|خاک/i, 'soil'],
  [/^t$|\btemp(?!o)|therm|دما|حرارت/i, 'temperature'],
  [/fluid|سیال/i, 'fluid'],
  [/\brain|باران/i, 'rain'],
  ...LIVE_HINTS.slice(1),
];
const NAMES_A_HALF = /0[.,_]?5(?!\d)|half/i;
const NOT_FOR_STRENGTH = /drift/i;
const HALF = 0.5;

/** The combinations that the model designs with, or all of them where it marks none. */
export function strengthCombinations({ combinations }: Model): readonly ModelCombination[] {
  const chosen = combinations.filter(({ designs, isService }) => designs.length > 0 && !isService);
  return chosen.length > 0 ? chosen : combinations.filter(({ isService }) => !isService);
}

/** A role for each pattern, from its type, its name, and what the model's own combinations do with it. */
export function proposeRoles(model: Model): ProposedRole[] {
  const sums = strengthCombinations(model).flatMap(({ sums }) => sums);
  const acting = (among: readonly Factors[]): Set<string> =>
    new Set(among.flatMap((sum) => [...sum.keys()].filter((name) => sum.get(name))));
  const used = acting(sums);
  const lateral = model.patterns.filter(({ kind }) => kind === 'wind' || kind === 'earthquake');
  const besideLateral = sums.filter((sum) => lateral.some(({ name }) => sum.get(name)));

  function live({ name }: Pattern): Guess {
    const hinted = hintOf(LIVE_HINTS, name);
    if (hinted) return hinted;
    if (besideLateral.some((sum) => Math.abs((sum.get(name) ?? 0) - HALF) < 1e-9)) return { role: 'half live' };
    return besideLateral.length === 0 && NAMES_A_HALF.test(name)
      ? { role: 'half live', doubt: 'byName' }
      : { role: 'live' };
  }

  function guess(pattern: Pattern): Guess {
    const { name, type, kind, notionalOf } = pattern;
    if (kind === 'live' || kind === 'reducible') return live(pattern);
    if (kind === 'earthquake') return quake(pattern, lateral, used);
    if (kind === 'other') return hintOf(OTHER_HINTS, name) ?? hintOf(OTHER_HINTS, type) ?? NO_CLUE;
    if (kind !== 'notional') return { role: kind };
    const axis = axisOf(pattern);
    if (!axis || !model.patterns.some((other) => other.name === notionalOf && other.kind !== kind)) return NO_CLUE;
    return {
      role: `notional ${axis}`,
      of: notionalOf,
      doubt: sums.length > 0 && !used.has(name) ? 'unused' : undefined,
    };
  }

  const proposed = model.patterns.map((pattern): ProposedRole => ({ name: pattern.name, ...guess(pattern) }));
  const isLeftOut = (name?: string): boolean => proposed.some((other) => other.name === name && other.role === 'none');
  return proposed.map((each) => (isNotional(each.role) && isLeftOut(each.of) ? { name: each.name, ...NO_CLUE } : each));
}

const NO_CLUE: Guess = { role: 'none', doubt: 'noClue' };

function hintOf(hints: Hints, text: string): Guess | undefined {
  const role = hints.find(([words]) => words.test(text))?.[1];
  return role && { role, doubt: 'byName' };
}

/** The one axis that a pattern's direction names or, where it has none, its name. */
function axisOf({ direction, name }: Pattern): 'x' | 'y' | undefined {
  const [x, y] = ['x', 'y'].map((axis) => (direction ?? name).toLowerCase().includes(axis));
  return x === y ? undefined : x ? 'x' : 'y';
}

const isEccentric = ({ direction = '' }: Pattern): boolean => direction.includes('ECC');
const isForDrift = ({ type, name }: Pattern): boolean => NOT_FOR_STRENGTH.test(`${type} ${name}`);

/** A model often holds a static and a spectrum analysis, one only to scale the other. The list takes the one it designs with. */
function quake(pattern: Pattern, lateral: readonly Pattern[], used: ReadonlySet<string>): Guess {
  const { name, type, direction, isSpectrum = false } = pattern;
  if (isForDrift(pattern)) return { role: 'none', doubt: NOT_FOR_STRENGTH.test(type) ? undefined : 'byName' };
  if (direction === 'Z') return { role: 'vertical', doubt: 'byName' };
  const axis = axisOf(pattern);
  if (!axis) return (!direction && hintOf(OTHER_HINTS.slice(0, 1), name)) || NO_CLUE;

  const quakes = lateral.filter((other) => other.kind === 'earthquake' && !isForDrift(other) && axisOf(other));
  const inUse = quakes.filter((other) => used.has(other.name));
  const bySpectrum = (inUse.length > 0 ? inUse : quakes).every((other) => other.isSpectrum);
  if (isSpectrum !== bySpectrum) return { role: 'none', doubt: 'otherAnalysis' };

  const siblings = quakes.filter((other) => Boolean(other.isSpectrum) === isSpectrum && axisOf(other) === axis);
  const isMinor = direction !== undefined && !isEccentric(pattern) && siblings.some(isEccentric);
  const role: Role = `${isMinor ? 'minor' : isSpectrum ? 'spectrum' : 'quake'} ${axis}`;
  if (direction === undefined && siblings.length > 1) return { role, doubt: 'byName' };
  const hasStandIn = siblings.some((other) => used.has(other.name) && other.direction === direction);
  return { role, doubt: hasStandIn && !used.has(name) ? 'unused' : undefined };
}
