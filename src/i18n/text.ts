export const LANGUAGES = ['en', 'fa'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One piece of text in every language. They stand side by side so that neither can be forgotten. */
export type Text = Readonly<Record<Language, string>>;

const LEFT_TO_RIGHT_MARK = '\u200e';

/** Keeps a formula or a clause number in order inside Persian text. Marks, since older Excel draws isolates as boxes. */
export function ltr(text: string | number): string {
  return `${LEFT_TO_RIGHT_MARK}${text}${LEFT_TO_RIGHT_MARK}`;
}

/** Text that is the same in every language, such as a symbol. */
export function untranslated(text: string): Text {
  return { en: text, fa: text };
}

export function listOf(items: readonly string[], language: Language): string {
  return items.join(language === 'fa' ? '، ' : ', ');
}

/** A number for reading: whole digits are all kept, and fractions to six significant figures. */
export function formatNumber(value: number): string {
  if (Number.isInteger(value)) return String(value);
  return String(Math.abs(value) >= 1e5 ? Number(value.toFixed(1)) : Number(value.toPrecision(6)));
}

/** A count, with its thousands marked. */
export function count(number: number): string {
  return number.toLocaleString('en');
}

const LONGEST_QUOTE = 40;

/** A user's text, cut short so that the rest of the message still shows. */
export function brief(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function isPersian(text: string): boolean {
  return /[\u0600-\u06ff\ufb50-\ufdff\ufe70-\ufefc]/.test(text);
}

export const counted = (number: number, noun: string): string => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

/** A figure as an engineer writes it: four significant digits, and no whole digit lost. */
export function figure(value: number): string {
  return Math.abs(value) >= 1000 ? String(Math.round(value)) : String(Number(value.toPrecision(4)));
}

/** Sentences, one after another. */
export function joined(texts: readonly Text[]): Text {
  return { en: texts.map(({ en }) => en).join(' '), fa: texts.map(({ fa }) => fa).join(' ') };
}
