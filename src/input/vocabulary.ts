import { distance } from 'fastest-levenshtein';
import { type Text, isPersian } from '../i18n/text';
import { Problem } from './problem';
import { nameKey, withLatinDigits } from './spelling';
import { INPUT } from './text';
import { anyOf, listed, wordsOf } from './words';

export interface Word<T> {
  readonly value: T;
  readonly name: Text;
  /** Other spellings that mean exactly the same. */
  readonly also?: readonly string[];
}

interface Spelt<T> {
  readonly word: Word<T>;
  readonly spelling: string;
}

/** Spellings that could mean several words, such as a bare "column". */
export interface VagueWord<T> {
  readonly spellings: readonly string[];
  readonly candidates: readonly Word<T>[];
}

/** Words that are known not to be names, with what to write in their place. */
export interface Advice {
  readonly words: readonly string[];
  readonly text: Text;
}

/** Two names that differ across one of these lines are opposites, however alike they look. */
const OPPOSITES = [
  [
    'interior|internal|inner|int|داخلی|میانی',
    'exterior|external|outer|ext|edge|corner|perimeter|خارجی|بیرونی|کناری|گوشه',
  ],
  ['one way|1 way|یک‌طرفه', 'two way|2 way|دوطرفه'],
  ['light|سبک', 'heavy|سنگین'],
  ['fixed|ثابت', 'mobile|movable|moveable|loose|متحرک'],
];
const NEGATION = / (no|not|non\S*|un(?!d)\S+|irr\S+|without|w o|بدون|فاقد|غیر\S*|\S*ناپذیر|\S*نیافته) /;

const SUGGESTIONS = 3;
const NAMES_LISTED = 6;
const SHORTEST_PART = 3;
/** As a share of the name's letters. */
const MOST_SLIPS = 0.3;
/** Longer than every name, and short enough to compare quickly. */
const LONGEST_COMPARED = 80;

/** The names that one argument accepts. It never guesses from a near miss. */
export class Vocabulary<T> {
  readonly names: readonly Text[];
  private index: Map<string, Spelt<T>> | undefined;

  /** Where two words share a spelling, the first has it. */
  constructor(
    readonly words: readonly Word<T>[],
    private readonly vague: readonly VagueWord<T>[] = [],
    private readonly advice?: Advice,
  ) {
    this.names = words.map(({ name }) => name);
  }

  /** Built on first use, so that loading the functions stays quick. */
  private get spellings(): Map<string, Spelt<T>> {
    if (this.index) return this.index;
    const index = new Map<string, Spelt<T>>();
    for (const word of this.words) {
      for (const spelling of [word.name.en, word.name.fa, ...(word.also ?? [])])
        if (!index.has(nameKey(spelling))) index.set(nameKey(spelling), { word, spelling });
    }
    return (this.index = index);
  }

  find(text: string): T | undefined {
    return this.spellings.get(nameKey(text))?.word.value;
  }

  read(argument: string, text: string): T | Problem {
    return this.find(text) ?? new Problem(this.whyNot(argument, text), '#N/A');
  }

  private whyNot(argument: string, text: string): Text {
    if (/^\s*\d+\s*-\s*\d+\s*$/.test(withLatinDigits(text))) return INPUT.rowNumber(argument, text);
    const key = nameKey(text).slice(0, LONGEST_COMPARED);
    const namesOf = (words: readonly Word<T>[]): string[] => [
      ...new Set(words.map(({ name }) => (isPersian(text) ? name.fa : name.en))),
    ];
    const vague = this.vague.find(({ spellings }) => spellings.map(nameKey).includes(key));
    if (vague) {
      return INPUT.ambiguousName(argument, text, namesOf(vague.candidates));
    }
    if (this.advice && anyOf(this.advice.words).test(wordsOf(text)))
      return INPUT.advised(argument, text, this.advice.text);
    const nearest = namesOf(this.nearest(key, text)).slice(0, SUGGESTIONS);
    if (nearest.length > 0) return INPUT.unknownName(argument, text, nearest);
    return INPUT.strangeName(
      argument,
      text,
      namesOf(this.words.slice(0, NAMES_LISTED)),
      this.words.length > NAMES_LISTED,
    );
  }

  /** Names that hold the text or are held by it, and names a few slips away. A distant name would only mislead. */
  private nearest(key: string, typed: string): Word<T>[] {
    const scored = [...this.spellings].map(([other, { word, spelling }]) => {
      const slips = distance(key, other) / Math.max(key.length, other.length);
      const overlaps =
        Math.min(key.length, other.length) >= SHORTEST_PART && (other.includes(key) || key.includes(other));
      return { word, slips, isNear: (overlaps || slips <= MOST_SLIPS) && !areOpposites(typed, spelling) };
    });
    return scored
      .filter(({ isNear }) => isNear)
      .sort((a, b) => a.slips - b.slips)
      .map(({ word }) => word);
  }
}

let sides: RegExp[][] | undefined;

function areOpposites(typed: string, name: string): boolean {
  const [a, b] = [wordsOf(typed), wordsOf(name)];
  sides ??= OPPOSITES.map((pair) => pair.map((side) => anyOf(listed(side))));
  const sideOf = (words: string, pair: readonly RegExp[]): number => pair.findIndex((side) => side.test(words));
  return NEGATION.test(a) !== NEGATION.test(b) || sides.some((pair) => sideOf(a, pair) + sideOf(b, pair) === 1);
}
