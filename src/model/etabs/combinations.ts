import { addUp, groupBy, leastBy } from '../group';
import type { Factors, Model, ModelCombination, Pattern, PatternKind } from '../model';
import { type Entries, type Entry, choice, having, nameOf } from './records';
import { READER } from './text';

/** The first that fits. Version 9 writes QUAKE, and REDUCE LIVE or REDUCIBLE LIVE. */
const PATTERN_KINDS: readonly (readonly [RegExp, PatternKind])[] = [
  [/^reduc/i, 'reducible'],
  [/roof.*live/i, 'roof'],
  [/live/i, 'live'],
  [/dead/i, 'dead'],
  [/snow/i, 'snow'],
  [/wind/i, 'wind'],
  [/seismic|quake/i, 'earthquake'],
  [/notional/i, 'notional'],
];
const CASE_KEYS = ['LOADCASE', 'LOAD', 'SPEC'];
const COMBINATION_KEYS = ['LOADCOMBO', 'COMBO'];
/** Envelopes within sums multiply. Past this many terms in all, further envelopes are not listed. */
const MOST_TERMS = 2_000_000;
const DEEPEST = 100;

/** Version 9 has no cases apart from its patterns, and calls a pattern a LOADCASE. */
export const isVersion9 = (entries: Entries): boolean =>
  entries.count('LOADPATTERN') === 0 && entries.count('LOADCASE') > 0;

export function readPatterns(entries: Entries): Pattern[] {
  const quakes = groupBy(entries.of('SEISMIC', /[\s"]DIR\s/), nameOf);
  const written = groupBy(entries.of(isVersion9(entries) ? 'LOADCASE' : 'LOADPATTERN'), nameOf);
  const patterns = Array.from(written, ([name, lines]): Pattern => {
    const type = (having(lines, 'TYPE') ?? lines[0]).text('TYPE');
    const direction = choice(quakes.get(name) ?? [], 'DIR') ?? choice(lines, 'NOTIONALDIR');
    const notionalOf = having(lines, 'NOTIONALLOAD')?.text('NOTIONALLOAD');
    return {
      name,
      type,
      kind: PATTERN_KINDS.find(([words]) => words.test(type))?.[1] ?? 'other',
      direction,
      notionalOf,
    };
  });
  for (const [name, lines] of groupBy([...entries.of('LOADCASE'), ...entries.of('RSCASE')], nameOf)) {
    const isSpectrum = lines[0].has('RSCASE') || choice(lines, 'TYPE') === 'RESPONSE SPECTRUM';
    if (isSpectrum && !written.has(name))
      patterns.push({ name, type: 'Response Spectrum', kind: 'earthquake', direction: shaking(lines), isSpectrum });
  }
  return patterns;
}

/** A spectrum's direction, written as a static earthquake's is. */
function shaking(lines: readonly Entry[]): string | undefined {
  const figure = (key: string): number => having(lines, key)?.number(key) ?? 0;
  const axes = lines.filter((entry) => entry.has('ACCEL') || entry.has('FUNC1') || entry.has('FUNC2'));
  const strongest = leastBy(axes, (entry) => (entry.has('SF') ? -Math.abs(entry.number('SF')) : 0));
  const local = strongest?.choice('ACCEL') ?? (strongest?.has('FUNC1') ? 'U1' : 'U2');
  const turns = (figure('ANG') + figure('ANGLE')) / 90 + ['U1', 'U2'].indexOf(local);
  if (!strongest || !Number.isInteger(turns)) return undefined;
  if (local === 'U3') return 'Z';
  const axis = turns % 2 === 0 ? 'X' : 'Y';
  return figure('ECCENRATIOTYPICAL') + figure('ECCENTRICITY') > 0 ? `${axis}+ECC ${axis}-ECC` : axis;
}

export function readCases(entries: Entries, patterns: readonly Pattern[]): Map<string, Factors> {
  const cases = new Map<string, Map<string, number>>();
  for (const { name, isSpectrum } of patterns)
    if (isSpectrum || isVersion9(entries)) cases.set(name, new Map([[name, 1]]));
  for (const entry of entries.of('LOADCASE', /[\s"]LOADPAT\s.*[\s"]SF\s/)) {
    const factors = cases.get(nameOf(entry)) ?? new Map<string, number>();
    addUp(factors, entry.text('LOADPAT'), entry.number('SF'));
    cases.set(nameOf(entry), factors);
  }
  return cases;
}

function plus(sum: Factors, more: Factors, scale: number): Factors {
  const total = new Map(sum);
  for (const [name, factor] of more) addUp(total, name, scale * factor);
  return total;
}

/** Combinations name cases and other combinations. Both are expanded to patterns. */
export function readCombinations(entries: Entries, cases: Model['cases']): ModelCombination[] {
  const written = groupBy(entries.of('COMBO'), nameOf);
  const expanded = new Map<string, readonly Factors[]>();
  let terms = 0;

  function choicesOf(entry: Entry, depth: number): readonly Factors[] {
    const [key, name] = [entry.text(2), entry.text(3)];
    // Some versions name a nested combination as if it were a case.
    const isNested = COMBINATION_KEYS.includes(key) || (key === 'LOADCASE' && written.has(name) && !cases.has(name));
    if (!isNested || (key === 'LOADCASE' && name === entry.text(1))) return [cases.get(name) ?? new Map([[name, 1]])];
    if (depth > DEEPEST) throw entry.fault(READER.circular(name));
    return expand(name, entry.lookUp(3, written), depth + 1);
  }

  function expand(name: string, lines: readonly Entry[], depth: number): readonly Factors[] {
    const known = expanded.get(name);
    if (known) return known;
    const isEnvelope = choice(lines, 'TYPE')?.startsWith('ENVE');
    let sums: Factors[] = isEnvelope ? [] : [new Map()];
    for (const entry of lines.filter((entry) => [...CASE_KEYS, ...COMBINATION_KEYS].includes(entry.text(2)))) {
      const [choices, scale] = [choicesOf(entry, depth), entry.number('SF')];
      const starts = isEnvelope ? [new Map<string, number>()] : sums;
      const cost = starts.length * choices.length * ((starts[0]?.size ?? 0) + (choices[0]?.size ?? 0) + 1);
      if (choices.length === 0 || terms + cost > MOST_TERMS) {
        sums = [];
        break;
      }
      terms += cost;
      const added = starts.flatMap((sum) => choices.map((more) => plus(sum, more, scale)));
      sums = isEnvelope ? sums.concat(added) : added;
    }
    expanded.set(name, sums);
    return sums;
  }

  return Array.from(written, ([name, lines]) => {
    const designs = lines.flatMap((entry) => entry.all('DESIGN')).map((design) => design.toLowerCase());
    const purposes = [...designs, ...lines.flatMap((entry) => entry.all('COMBOTYPE'))].join(' ');
    return {
      name,
      designs: [...new Set(designs.map((design) => design.replace(/strength|deflection/, '')))],
      isService: /deflection|service/i.test(purposes) && !/strength/i.test(purposes),
      isLinear: /^(LINEAR )?ADD$/.test(choice(lines, 'TYPE') ?? 'ADD'),
      sums: expand(name, lines, 0),
    };
  });
}
