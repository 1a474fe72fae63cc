import {
  type DesignBasis,
  EDITIONS,
  EDITION_IDS,
  type EditionId,
  METHODS,
  type Method,
  Refusal,
  UNIT_SYMBOLS,
  type Units,
  designBasis,
} from '../engine';
import { remembered } from '../engine/remembered';
import { LANGUAGES, type Language, type Text, untranslated } from '../i18n/text';
import { Problem, asProblem } from './problem';
import { folded } from './spelling';
import { INPUT } from './text';

/** What the words of a `basis` cell choose. A choice that no word makes is absent. */
export interface BasisWords {
  readonly edition?: EditionId;
  readonly units?: Units;
  readonly method?: Method;
  readonly language?: Language;
  readonly signed?: 'signed';
  readonly part9?: 'part9';
  /** Which way a takedown runs, where its storeys' names do not tell. */
  readonly order?: 'topdown' | 'bottomup';
  readonly orthogonal?: 'orthogonal';
  readonly foundation?: 'foundation';
}

export interface Basis extends DesignBasis {
  readonly language: Language;
  /** What was said, as opposed to what was left to a default. */
  readonly words: BasisWords;
  readonly unitsAssumed: boolean;
}

/** The words for each choice, the default first. */
export const BASIS_CHOICES: { readonly [Choice in keyof BasisWords]-?: readonly NonNullable<BasisWords[Choice]>[] } = {
  edition: EDITION_IDS,
  units: Object.keys(UNIT_SYMBOLS) as Units[],
  method: METHODS,
  language: LANGUAGES,
  signed: ['signed'],
  part9: ['part9'],
  order: ['topdown', 'bottomup'],
  orthogonal: ['orthogonal'],
  foundation: ['foundation'],
};

const WORDS = Object.entries(BASIS_CHOICES).flatMap(([choice, words]) =>
  words.map((word: string) => ({ choice, word })),
);
const ALL_WORDS = WORDS.map(({ word }) => word);

const wordKey = (word: string): string => word.toLowerCase().replace(/[-\u2010-\u2015]/g, '');

function split(text: string): string[] {
  // "ASCE 7-22" and "Part 9" are how people write them.
  const joined = folded(text).replace(/\b(asce|part)\s(?=\d)/g, '$1');
  return joined.split(/[\s,;،؛]+/).filter(Boolean);
}

/** Reads a cell of words in any order and case, such as "1398 kgf". */
export const parseBasis = remembered((text: string): Basis | Problem => {
  const typed = split(text);
  const chosen: Record<string, string> = {};
  // A fault in the basis itself is still told in the language that it asks for.
  const fault = (message: Text): Problem => new Problem(typed.includes('fa') ? untranslated(message.fa) : message);

  for (const spelling of typed) {
    const known = WORDS.find(({ word }) => wordKey(word) === wordKey(spelling));
    if (!known) return fault(INPUT.unknownWord(spelling, ALL_WORDS));
    const earlier = chosen[known.choice];
    if (earlier && earlier !== known.word) return fault(INPUT.clashingWords(earlier, known.word));
    chosen[known.choice] = known.word;
  }
  const basis = basisFrom(chosen);
  return basis instanceof Problem ? fault(basis.text) : basis;
});

const switchesOf = ({ signed, part9, orthogonal, foundation }: BasisWords): (string | undefined)[] => [
  signed,
  part9,
  orthogonal,
  foundation,
];

export function basisFrom(words: BasisWords): Basis | Problem {
  const { edition = '1398', units, method, language = 'en' } = words;
  const [signed, part9, orthogonal, foundation] = switchesOf(words).map(Boolean);
  const basis = designBasis({ edition, units, method, signed, part9, orthogonal, foundation });
  return basis instanceof Refusal ? asProblem(basis) : { ...basis, language, words, unitsAssumed: !units };
}

/** Words that `parseBasis` reads back as the same basis, with edition and units always spelt out. */
export function basisText({ edition, units, words }: Basis): string {
  return [edition.id, units, words.method, ...switchesOf(words), words.order, words.language].filter(Boolean).join(' ');
}

export const DEFAULT_BASIS = basisFrom({}) as Basis;

/** The combinations have no default edition: a wrong guess would misstate wind by 12.5%. */
export function mustNameEdition(basis: Basis): Basis | Problem {
  if (basis.words.edition) return basis;
  const windFactor = (id: EditionId): number =>
    Math.max(...EDITIONS[id].combinations.LRFD.flatMap(({ terms }) => terms.map((term) => Number(term.W ?? 0))));
  const factors = EDITION_IDS.map((id) => `${id} (${windFactor(id).toFixed(1)}W)`).join(', ');
  return new Problem(untranslated(INPUT.needsEdition(factors)[basis.language]));
}
