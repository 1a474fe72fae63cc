/** Half-spaces, direction marks, byte-order marks, vowel signs and the stretching stroke. */
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2066-\u2069\ufeff\u061c\u00ad\u0640]|[\u064b-\u065f]/g;

const SAME_LETTER: Readonly<Record<string, string>> = {
  ي: 'ی',
  ى: 'ی',
  ئ: 'ی',
  ك: 'ک',
  ة: 'ه',
  ۀ: 'ه',
  أ: 'ا',
  إ: 'ا',
  آ: 'ا',
  ؤ: 'و',
  ء: '',
};
const VARIANT_LETTERS = new RegExp(`[${Object.keys(SAME_LETTER).join('')}]`, 'g');

export function withoutInvisibles(text: string): string {
  return text.replace(INVISIBLE, '');
}

/** Arabic, Persian and full-width digits each begin at a multiple of 16. */
export function withLatinDigits(text: string): string {
  return text.replace(/[٠-٩۰-۹０-９．]/g, (sign) => (sign === '．' ? '.' : String(sign.charCodeAt(0) % 16)));
}

/** Text with the differences removed that a reader would not notice: case, keyboard layout and invisible marks. */
export function folded(text: string): string {
  const plain = withLatinDigits(withoutInvisibles(text.normalize('NFKC'))).toLowerCase();
  return plain.replace(VARIANT_LETTERS, (letter) => SAME_LETTER[letter] ?? letter);
}

/** What two spellings of one name share. Spacing, hyphens and punctuation are dropped too. */
export function nameKey(text: string): string {
  return folded(text).replace(/[\s\-\u2010-\u2015\u2212_.,،:()]/g, '');
}

/** What two spellings of one member's or storey's label share. C-1 is C1, but C1-1 is not C11, nor -1 1. */
export function labelKey(text: string): string {
  if (/^[a-z\d]*$/i.test(text)) return text.toLowerCase();
  const tidy = folded(text)
    .trim()
    .replace(/[\u2010-\u2015\u2212]/g, '-');
  const unspaced = tidy.replace(/(\d)\s+(?=\d)|\s+/g, (_, digit?: string) => (digit ? `${digit} ` : ''));
  return unspaced.replace(/(\p{L})[-_]/gu, '$1');
}
