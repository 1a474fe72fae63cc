import { distance } from 'fastest-levenshtein';
import { nameKey } from '../input/spelling';
import { type Cell, isBlank, isErrorCell } from '../spreadsheet/cells';
import { ROLE_NAMES } from './text';
import { findUnit, isUnitLike } from './units';

export type Role = keyof typeof ROLE_NAMES;
export const ROLES = Object.keys(ROLE_NAMES) as Role[];

/** What a heading says. */
export interface Heading {
  readonly role: Role;
  /** A word such as "Type" may mean something else, so it gives way to a heading that cannot. */
  readonly loose: boolean;
  /** What follows the name, usually its unit. */
  readonly marks: readonly string[];
}

const SPELLINGS: Readonly<Record<Role, { readonly exact: readonly string[]; readonly loose?: readonly string[] }>> = {
  id: {
    exact: [
      'ID',
      'Mark',
      'Label',
      'Member ID',
      'Member mark',
      'Member name',
      'Column ID',
      'Column mark',
      'نام ستون',
      'عضو',
      'شناسه',
      'شناسه عضو',
    ],
    loose: ['Name', 'Column', 'نام', 'ستون'],
  },
  L0: { exact: ['L0', 'Lo', 'LL', 'Unreduced live load', 'Imposed load', 'بار زنده مبنا', 'بار زنده گسترده'] },
  KLL: { exact: ['KLL', 'Element factor', 'Element type', 'ضریب موقعیت عضو', 'ضریب موقعیت'], loose: ['Type', 'نوع'] },
  AT: {
    exact: ['AT', 'Trib area', 'Total tributary area', 'سطح بارگیری', 'سطح بارگیر کل', 'مساحت بارگیر'],
    loose: ['Area', 'مساحت', 'سطح'],
  },
  floors: { exact: ['Floors supported', 'Floors carried', 'Number of floors', 'No of floors', 'تعداد طبقه'] },
  use: { exact: ['Occupancy', 'نوع کاربری'] },
  span: { exact: ['طول دهانه'] },
  slope: { exact: ['Roof slope', 'شیب بام'] },
  storey: { exact: ['Story'], loose: ['Level', 'تراز'] },
};

const KNOWN = new Map<string, Omit<Heading, 'marks'>>(
  ROLES.flatMap((role) => {
    const { exact, loose = [] } = SPELLINGS[role];
    const all = [ROLE_NAMES[role].en, ROLE_NAMES[role].fa, ...exact, ...loose];
    return all.map((spelling) => [nameKey(spelling), { role, loose: loose.includes(spelling) }] as const);
  }),
);

/** Words for a column that are too unsure to act on, but close enough to ask about. */
const HINTS: Readonly<Partial<Record<Role, readonly string[]>>> = {
  L0: ['Load', 'Live', 'بار', 'سربار'],
  KLL: ['K', 'Position'],
  AT: ['Tributary', 'Trib', 'بارگیر'],
  floors: ['Storeys', 'Stories', 'Levels', 'طبقات'],
  use: ['Usage', 'Class', 'Category', 'Function', 'Occ'],
  slope: ['Pitch'],
  storey: ['Floor'],
};

/** No heading is longer, and a paragraph above the table is passed over quickly. */
const LONGEST = 120;
const BRACKETED = /[([{]([^)\]}]*)[)\]}]/g;

export function cellText(cell: Cell | undefined): string {
  if (isErrorCell(cell)) return cell.code;
  return cell === null || cell === undefined ? '' : String(cell).trim();
}

/** Reads `L0`, `L0 (kN/m2)`, `Live load, kPa` and `Tributary area AT [m²]`. */
export function readHeading(cell: Cell | undefined): Heading | undefined {
  if (typeof cell !== 'string' || cell.length > LONGEST) return undefined;
  const bracketed = Array.from(cell.matchAll(BRACKETED), ([, inside = '']) => inside.trim());
  const words = cell
    .replace(BRACKETED, ' ')
    .split(/[\s,،_]+/)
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
  if (HINTS[role]?.some((hint) => nameKey(hint) === key)) return true;

  const words = text.split(/[\s_/-]+/).map(nameKey);
  return [...KNOWN].some(([spelling, known]) => {
    if (known.role !== role) return false;
    const slips = spelling.length > 5 ? 2 : spelling.length > 2 ? 1 : 0;
    return (
      words.includes(spelling) || (spelling.length > 4 && key.includes(spelling)) || distance(key, spelling) <= slips
    );
  });
}

const OTHER_LOAD = /dead|snow|wind|rain|finish|partition|\bs?dl?\b|مرده|برف|باد|باران|تیغه|کف.?ساز/i;

/** True for an unrecognised column that is in units of load, and is not plainly some other load than the live one. */
export function mayBeLiveLoad(heading: Cell | undefined, below: Cell | undefined): boolean {
  const text = cellText(heading).slice(0, LONGEST);
  const marks = [...text.split(/[()[\],]/), ...text.split(/\s/), cellText(below).slice(0, LONGEST)];
  return !OTHER_LOAD.test(text) && marks.some((mark) => findUnit('L0', mark));
}
