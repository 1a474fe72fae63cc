const LONGEST = 31;

/** The name, made legal for Excel and numbered where a sheet already has it: `Loads`, then `Loads 2`. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const used = new Set(['history', ...taken.map((name) => name.toLowerCase())]); // Excel reserves "History".
  const legal = wanted.replace(/[\\/?*[\]:]/g, ' ');
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? '' : ` ${count}`;
    const name = (trimmed(trimmed(legal).slice(0, LONGEST - suffix.length)) || 'Sheet') + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}

function trimmed(name: string): string {
  return name.replace(/^[\s']+|[\s']+$/g, '');
}
