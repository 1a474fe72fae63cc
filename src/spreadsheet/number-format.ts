/** What a number format does to the meaning of a number. A label is the text that it shows beside it, often a unit. */
export type Meaning = 'number' | 'date' | 'percent' | 'degrees' | { readonly label: string };

/** Quoted text, escaped and padding letters, colours, conditions and locales. `[h]` is a time, and stays. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|e[+-]/gi;
const SHOWN = /"([^"]*)"|\\(.)/g;

export function meaningOf(format: string): Meaning {
  const codes = format.replace(LITERALS, '');
  if (/[dmyhs]/i.test(codes)) return 'date';
  if (codes.includes('%')) return 'percent';
  if (format.includes('°')) return 'degrees';
  const [forPositives = ''] = format.split(';');
  const label = Array.from(forPositives.matchAll(SHOWN), ([, quoted, escaped]) => quoted ?? escaped)
    .join('')
    .trim();
  return label ? { label } : 'number';
}

/** A number as the user sees it: a slope shown as 50% is held as 0.5. */
export function asShown(number: number, meaning: Exclude<Meaning, 'date'> | undefined): number | string {
  if (meaning === 'percent') return `${Number((number * 100).toPrecision(15))}%`;
  return meaning === 'degrees' ? `${number}°` : number;
}
