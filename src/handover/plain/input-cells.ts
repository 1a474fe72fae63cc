import { KLL_MIN } from '../../engine';
import { remembered } from '../../engine/remembered';
import { parseNumber } from '../../input/numbers';
import { SLOPE } from '../../input/parameters';
import { nameKey } from '../../input/spelling';
import { REDUCIBLE_NAMES, YES_OR_NO } from '../../input/vocabularies';
import type { Place } from '../../schedule/building/place';
import { cellWriter } from '../../schedule/given-cells';
import type { Role } from '../../schedule/headings';
import type { Schedule } from '../../schedule/table';
import { saysNoUnit } from '../../schedule/units';
import { type Cell, isBlank, isErrorCell } from '../../spreadsheet/cells';
import { isUnread } from '../../spreadsheet/sheet';
import type { CodeName } from './formulas/code-sheet';
import { type NamedSheet, cellsAt } from './formulas/named-sheet';
import { type PlainRow, sharesItsStorey } from './rows';

// Formulas cannot read "۲/۵" or "Interior-Column" as the functions do, so such cells are written in the plain form of
// what they were read as. What could not be read stays text, and is an error in the formulas too.

/** Not 007 or a long code, which would lose digits. */
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,11})(\.\d{1,17})?$/;

type Tidy = (text: string) => Cell;

const carried: Tidy = (text) => (PLAIN_NUMBER.test(text) ? Number(text) : text || null);
/** An elevation such as 3.00 is not the third floor. */
const asStorey: Tidy = (text) => (String(Number(text)) === text ? carried(text) : text || null);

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

/** Gives a row of the user's table as the workbook holds it. */
export function inputRows(schedule: Schedule, code: NamedSheet<CodeName>): (row: PlainRow) => Cell[] {
  const { grid, layout, basis } = schedule;
  const nameIn = (table: CodeName, otherwise: Tidy): Tidy => {
    const spellings = cellsAt(code, table).map(([spelling]) => String(spelling));
    const byKey = new Map(spellings.reverse().map((spelling) => [nameKey(spelling), spelling]));
    return (text) => byKey.get(nameKey(text)) ?? otherwise(text);
  };
  const asAmount: Tidy = (text) => (saysNoUnit(text) ? null : asNumber(text));
  const asAnswer: Tidy = (text) =>
    YES_OR_NO.words.find(({ value }) => value === REDUCIBLE_NAMES.find(text))?.name[basis.language] ?? text;
  const byRole: Readonly<Record<Role, Tidy>> = {
    id: (text) => text,
    sitsOn: (text) => text,
    storey: asStorey,
    L0: nameIn('Uses', asNumber),
    KLL: nameIn('Members', asNumber),
    AT: asNumber,
    floors: asNumber,
    use: nameIn('Uses', (text) => text),
    reducible: asAnswer,
    span: asNumber,
    slope: (text) => asSlope(text, schedule.slopeInDegrees),
    partition: asAmount,
    dead: asAmount,
    selfWeight: asAmount,
  };
  const tidies = layout.account.map(({ role, own }): Tidy => {
    if (role) return remembered((text) => (isBlank(text) ? null : byRole[role](text)));
    return own ? () => null : carried;
  });
  const written = cellWriter(schedule);
  const { id, storey, floors, KLL = -1, AT = -1 } = layout.columns;

  function tidied(row: number, column: number): Cell {
    const cell = grid[row]?.[column] ?? null;
    if (typeof cell === 'string') return tidies[column]?.(cell) ?? null;
    return cell === null || (isErrorCell(cell) && !isUnread(cell)) ? cell : written(cell, column);
  }

  /** A row with no floor may leave its member type to the rows above. */
  function typeOver({ above }: Place): Cell {
    while (above && isBlank(tidied(above.row, KLL))) above = above.above;
    return above ? tidied(above.row, KLL) : KLL_MIN;
  }

  return ({ source, place }) => {
    const cells = tidies.map((_, column) => tidied(source, column));
    if (!place) return cells;
    // What a blank was taken to mean is written in, since a row's formulas read only its own cells.
    if (id !== undefined) cells[id] ??= place.memberName || null;
    if (storey !== undefined) cells[storey] ??= asStorey(place.storeyName);
    if (floors !== undefined && sharesItsStorey(place)) cells[floors] ||= place.floors;
    if (cells[AT] === 0) cells[KLL] ||= typeOver(place);
    return cells;
  };
}
