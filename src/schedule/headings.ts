import { distance } from 'fastest-levenshtein';
import { nameKey } from '../input/spelling';
import { wordsOf } from '../input/words';
import { type Cell, isBlank, isErrorCell } from '../spreadsheet/cells';
import { IGNORE, SPELLINGS, TOTAL } from './heading-words';
import { ROLE_NAMES, type Role } from './text';
import { isUnitLike } from './units';

export type { Role };
/** What a user may say of a column. */
export type Choice = Role | 'ignore';
/** A schedule has a row for each member; a takedown has a row for each storey of each member. */
export type ScheduleKind = 'schedule' | 'takedown';

export const ROLES = Object.keys(ROLE_NAMES) as Role[];

/** What a heading says. */
export interface Heading {
  readonly role: Role;
  /** A word such as "Type" may mean something else, so it gives way to a heading that cannot. */
  readonly loose: boolean;
  /** What follows the name, usually its unit. */
  readonly marks: readonly string[];
}

const KNOWN = new Map<string, Omit<Heading, 'marks'>>(
  ROLES.flatMap((role) => {
    const { exact = [], loose = [] } = SPELLINGS[role];
    const all = [ROLE_NAMES[role].en, ROLE_NAMES[role].fa, ...exact, ...loose];
    return all.map((spelling) => [nameKey(spelling), { role, loose: loose.includes(spelling) }] as const);
  }),
);

/** No heading is longer, and a paragraph above the table is passed over quickly. */
const LONGEST = 120;
/** Spares a hundred thousand marks the full reading. */
const MAY_NAME_A_TOTAL = /tot|sum|[^ -~]/i;
const BRACKETED = /[([{]([^)\]}]*)[)\]}]/g;

export function cellText(cell: Cell | undefined): string {
  if (typeof cell === 'string') return cell.trim();
  return isErrorCell(cell) ? cell.code : String(cell ?? '');
}

/** Reads `L0`, `L0 (kN/m2)`, `Live load, kPa` and `Tributary area AT [m²]`. */
export function readHeading(cell: Cell | undefined): Heading | undefined {
  if (typeof cell !== 'string' || cell.length > LONGEST) return undefined;
  const choice = readChoice(cell)?.choice;
  if (choice) return choice === 'ignore' ? undefined : { role: choice, loose: false, marks: [] };
  const bracketed = Array.from(cell.matchAll(BRACKETED), ([, inside = '']) => inside.trim());
  const words = cell
    .replace(BRACKETED, ' ')
    .split(/[\s,،_?؟*]+/)
    .filter(Boolean);

  for (let length = words.length; length > 0; length--) {
    const known = KNOWN.get(nameKey(words.slice(0, length).join('')));
    if (!known) continue;
    const repeatsName = (text: string): boolean => KNOWN.get(nameKey(text))?.role === known.role;
    const rest = words
      .slice(length)
      .filter((word) => !repeatsName(word))
      .join(' ')
      .replace(/^in /i, '');
    // "Area of steel" is another column, not an area in strange units.
    if (rest && !repeatsName(rest) && !isUnitLike(rest)) continue;
    return { ...known, marks: [rest, ...bracketed].filter((mark) => !isBlank(mark) && !repeatsName(mark)) };
  }
  return undefined;
}

/** True for a heading that was not recognised but may well have been meant for this column. */
export function isNear(cell: Cell | undefined, role: Role): boolean {
  const text = cellText(cell).slice(0, LONGEST).replace(BRACKETED, ' ');
  const key = nameKey(text);
  if (!key) return false;
  if (SPELLINGS[role].hints?.some((hint) => nameKey(hint) === key)) return true;

  const words = text.split(/[\s_/-]+/).map(nameKey);
  return [...KNOWN].some(([spelling, known]) => {
    if (known.role !== role) return false;
    const slips = spelling.length > 5 ? 2 : spelling.length > 2 ? 1 : 0;
    return (
      words.includes(spelling) || (spelling.length > 4 && key.includes(spelling)) || distance(key, spelling) <= slips
    );
  });
}

/** What a heading such as `Qty=floors` or `Qty=ignore` says of itself, and the heading before it. */
export function readChoice(text: string): { readonly heading: string; readonly choice: Choice } | undefined {
  const at = text.lastIndexOf('=');
  const key = at < 0 ? '' : nameKey(text.slice(at + 1));
  const named = ROLES.find((role) => nameKey(role) === key) ?? KNOWN.get(key)?.role;
  const choice = IGNORE.includes(key) ? 'ignore' : named;
  return choice && { heading: text.slice(0, at).trim(), choice };
}

/** True for a label such as "Total", "Subtotal C1" or "جمع کل". */
export function namesATotal(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && MAY_NAME_A_TOTAL.test(cell) && TOTAL.test(wordsOf(cell));
}
