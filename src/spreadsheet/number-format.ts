/** What a number format does to the meaning of a number. */
export type Meaning = 'number' | 'date' | 'percent' | 'degrees';

/** Quoted text, escaped and padding letters, colours, conditions and locales. `[h]` is a time, and stays. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|e[+-]/gi;

export function meaningOf(format: string): Meaning {
  const codes = format.replace(LITERALS, '');
  if (/[dmyhs]/i.test(codes)) return 'date';
  if (codes.includes('%')) return 'percent';
  return format.includes('°') ? 'degrees' : 'number';
}

/** A number as the user sees it: a slope shown as 50% is held as 0.5. */
export function asShown(number: number, meaning: Exclude<Meaning, 'date'> | undefined): number | string {
  if (meaning === 'percent') return `${Number((number * 100).toPrecision(15))}%`;
  return meaning === 'degrees' ? `${number}°` : number;
}
