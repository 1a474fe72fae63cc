import { folded } from './spelling';

/** No heading, title or remark needs more to be understood, and a paragraph is passed over quickly. */
const LONGEST = 400;

/** A text's words and numbers with one space round each, spelt so that `anyOf` can find phrases in it. */
export function wordsOf(text: string): string {
  const spaced = text.slice(0, LONGEST).replace(/\u200c/g, ' ');
  return ` ${(folded(spaced).match(/\p{L}+|\d+/gu) ?? []).join(' ')} `;
}

/** A list of words or phrases, written with a bar between them. */
export const listed = (phrases: string): string[] => phrases.split('|').map((phrase) => phrase.trim());

/** Finds any of the phrases in `wordsOf` a text: as whole words, singular or plural, joined or apart. The longest wins. */
export function anyOf(phrases: readonly string[], flags = ''): RegExp {
  const patterns = phrases.map((phrase) => wordsOf(phrase).trim()).sort((a, b) => b.length - a.length);
  return new RegExp(` (${patterns.join('|').replace(/ /g, ' ?')})(?:e?s|های?)?(?= )`, flags);
}
