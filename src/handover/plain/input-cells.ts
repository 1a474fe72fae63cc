import { parseNumber } from '../../input/numbers';
import { SLOPE } from '../../input/parameters';
import { labelKey, nameKey } from '../../input/spelling';
import { cellWriter } from '../../schedule/given-cells';
import type { Role } from '../../schedule/headings';
import type { Schedule } from '../../schedule/open-schedule';
import { type Cell, isBlank, isErrorCell } from '../../spreadsheet/cells';
import { isUnread } from '../../spreadsheet/sheet';
import type { CodeName } from './formulas/code-sheet';
import { trimmed } from './formulas/expressions';
import { type NamedSheet, cellsAt } from './formulas/named-sheet';

// Formulas cannot read "۲/۵" or "Interior-Column" as the functions do, so such cells are written in the plain form of
// what they were read as. What could not be read stays text, and is an error in the formulas too.

/** Not 007 or a long code, which would lose digits. */
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,11})(\.\d{1,17})?$/;
const MOST_REMEMBERED = 5000;

type Tidy = (text: string) => Cell;

function asNumber(text: string): Cell {
  const number = parseNumber(text);
  return typeof number === 'number' ? number : text;
}

function asSlope(text: string, inDegrees: boolean): Cell {
  const bare = asNumber(text);
  const percent = SLOPE.fromText(text);
  if (typeof bare === 'number' || typeof percent !== 'number') return bare;
  return inDegrees ? (Math.atan(percent / 100) / Math.PI) * 180 : percent;
}

/** What two spellings of one storey share. */
export function storeyKey(text: string): string | number {
  const key = labelKey(text);
  return key !== '' && String(Number(key)) === key && Number.isFinite(Number(key)) ? Number(key) : key;
}

function asStorey(text: string): Cell {
  const key = storeyKey(text);
  return typeof key === 'number' ? key : trimmed(text);
}

function remembering(tidy: Tidy): Tidy {
  const seen = new Map<string, Cell>();
  return (text) => {
    let cell = seen.get(text);
    if (cell === undefined) {
      cell = isBlank(text) ? null : tidy(text);
      if (seen.size < MOST_REMEMBERED) seen.set(text, cell);
    }
    return cell;
  };
}

/** Gives a row of the user's table as the workbook holds it, `width` cells long. */
export function inputRows(schedule: Schedule, code: NamedSheet<CodeName>, width: number): (row: number) => Cell[] {
  const nameIn = (table: CodeName): Tidy => {
    const spellings = cellsAt(code, table).map(([spelling]) => String(spelling));
    const byKey = new Map(spellings.reverse().map((spelling) => [nameKey(spelling), spelling]));
    // Text that spells 0 stays text: the number would pass for a blank, which that text does not.
    return (text) => byKey.get(nameKey(text)) ?? (asNumber(text) || text);
  };
  const byRole: Readonly<Partial<Record<Role, Tidy>>> = {
    id: (text) => text,
    L0: nameIn('Uses'),
    KLL: nameIn('Members'),
    AT: asNumber,
    floors: asNumber,
    use: nameIn('Uses'),
    span: asNumber,
    slope: (text) => asSlope(text, schedule.slopeInDegrees),
    storey: asStorey,
  };
  const roles = new Map(Object.entries(schedule.layout.columns).map(([role, column]) => [column, role as Role]));
  const carried: Tidy = (text) => (PLAIN_NUMBER.test(text) ? Number(text) : text || null);
  const tidies = Array.from({ length: width }, (_, column) => {
    const role = roles.get(column);
    return role ? remembering(byRole[role] ?? asNumber) : carried;
  });
  const written = cellWriter(schedule);

  return (row) => {
    const cells = schedule.grid[row] ?? [];
    return tidies.map((tidy, column) => {
      const cell = cells[column] ?? null;
      if (typeof cell === 'string') return tidy(cell);
      if (cell === null || (isErrorCell(cell) && !isUnread(cell))) return cell;
      return written(cell, column);
    });
  };
}
