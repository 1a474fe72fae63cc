import { nameKey } from '../../../input/spelling';
import type { Vocabulary } from '../../../input/vocabulary';

/** True where one spelling holds every word of the query, whatever the case, keyboard layout or half-spaces. */
export function matches(query: string, spellings: readonly string[]): boolean {
  const words = query.split(/\s+/).map(nameKey);
  return spellings.map(nameKey).some((spelling) => words.every((word) => spelling.includes(word)));
}

/** Every way of writing a value that a formula would accept, in both languages. */
export function spellingsOf<T>(value: T, { words }: Vocabulary<T>): string[] {
  return words.filter((word) => word.value === value).flatMap(({ name, also = [] }) => [name.en, name.fa, ...also]);
}
