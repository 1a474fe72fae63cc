import { distance } from 'fastest-levenshtein';
import { type Text, isPersian } from '../i18n/text';
import { Problem } from './problem';
import { nameKey, withLatinDigits } from './spelling';
import { INPUT } from './text';

export interface Word<T> {
  readonly value: T;
  readonly name: Text;
  /** Other spellings that mean exactly the same. */
  readonly also?: readonly string[];
}

/** Spellings that could mean several words, such as a bare "column". */
export interface VagueWord<T> {
  readonly spellings: readonly string[];
  readonly candidates: readonly Word<T>[];
}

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
  private index: Map<string, Word<T>> | undefined;

  /** Where two words share a spelling, the first has it. */
  constructor(
    readonly words: readonly Word<T>[],
    private readonly vague: readonly VagueWord<T>[] = [],
  ) {
    this.names = words.map(({ name }) => name);
  }

  /** Built on first use, so that loading the functions stays quick. */
  private get spellings(): Map<string, Word<T>> {
    if (this.index) return this.index;
    const index = new Map<string, Word<T>>();
    for (const word of this.words) {
      const keys = [word.name.en, word.name.fa, ...(word.also ?? [])].map(nameKey);
      for (const key of keys) if (!index.has(key)) index.set(key, word);
    }
    return (this.index = index);
  }

  find(text: string): T | undefined {
    return this.spellings.get(nameKey(text))?.value;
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
    const nearest = namesOf(this.nearest(key)).slice(0, SUGGESTIONS);
    if (nearest.length > 0) return INPUT.unknownName(argument, text, nearest);
    return INPUT.strangeName(
      argument,
      text,
      namesOf(this.words.slice(0, NAMES_LISTED)),
      this.words.length > NAMES_LISTED,
    );
  }

  /** Names that hold the text or are held by it, and names a few slips away. A distant name would only mislead. */
  private nearest(key: string): Word<T>[] {
    const scored = [...this.spellings].map(([spelling, word]) => {
      const slips = distance(key, spelling) / Math.max(key.length, spelling.length);
      const overlaps =
        Math.min(key.length, spelling.length) >= SHORTEST_PART && (spelling.includes(key) || key.includes(spelling));
      return { word, slips, isNear: overlaps || slips <= MOST_SLIPS };
    });
    return scored
      .filter(({ isNear }) => isNear)
      .sort((a, b) => a.slips - b.slips)
      .map(({ word }) => word);
  }
}
