import { extname } from 'node:path';
import { Refused } from '../../i18n/refused';
import { HEADINGS } from '../../i18n/tables';
import { Problem } from '../../input/problem';
import { labelKey, nameKey } from '../../input/spelling';
import { type Doubt, proposeRoles } from '../../model/combinations/propose-roles';
import { nameAmong, readRole, roleText } from '../../model/combinations/read-roles';
import { readModel } from '../../model/etabs/read-model';
import type { Model } from '../../model/model';
import { SHEETS } from '../../schedule/reading/text';
import { type Cell, type Grid, isBlank } from '../../spreadsheet/cells';
import { asLetters } from '../../spreadsheet/files/bytes';
import { readCsv } from '../../spreadsheet/files/csv/read-csv';
import { FileError } from '../../spreadsheet/files/file-error';
import { isZip, refuseForeignFormat } from '../../spreadsheet/files/file-format';
import { unpackWorkbook } from '../../spreadsheet/files/open-workbook';
import { listSheets } from '../../spreadsheet/files/xlsx/read-workbook';
import { shownText } from '../../spreadsheet/sheet';
import { LIST } from './combinations-text';
import { readBytes } from './disk/read-bytes';

// Where `llr combinations` gets its patterns and roles: a table, or a model.

/** A pattern and its role, as the cells that COMBOLIST would be given. */
export interface GivenRole {
  readonly pattern: Cell;
  readonly role: Cell;
  readonly doubt?: Doubt;
}

export interface Source {
  readonly given: readonly GivenRole[];
  readonly model?: Model;
}

const MODEL_ENDINGS = ['.e2k', '.$et', '.edb'];
const MODEL_RECORD = /^\s*(PROGRAM|STORY)\s+"/m;
const BYTES_SAMPLED = 20_000;
const HEADING_SEARCH_ROWS = 20;
const PATTERN_HEADINGS = [
  ...Object.values(HEADINGS.pattern),
  'patterns',
  'load pattern',
  'load case',
  'name',
  'load',
  'الگو',
  'نام',
  'نام الگو',
  'بار',
].map(nameKey);
const ROLE_HEADINGS = [...Object.values(HEADINGS.role), 'roles', 'نقش بار'].map(nameKey);

export const holdsModel = (bytes: Uint8Array): boolean =>
  MODEL_RECORD.test(asLetters(bytes.subarray(0, BYTES_SAMPLED)));

export async function readSource(path: string, sheet?: string): Promise<Source> {
  const bytes = readBytes(path);
  if (!MODEL_ENDINGS.includes(extname(path).toLowerCase()) && !holdsModel(bytes))
    return { given: readTable(bytes, sheet) };
  const model = await readModel(bytes);
  const given = proposeRoles(model).map((each) => ({
    pattern: each.name,
    role: roleText(each, 'en'),
    doubt: each.doubt,
  }));
  return { given, model };
}

const headingAmong =
  (headings: readonly string[]) =>
  (cell: Cell): boolean =>
    headings.includes(nameKey(shownText(cell)));
const isRole = (cell: Cell | undefined): boolean => !(readRole(shownText(cell), '') instanceof Problem);

/** The rows under the two headings. A table of just two columns needs none. */
function tableIn(grid: Grid): GivenRole[] | undefined {
  const columns = (rows: Grid, patterns: number, roles: number): GivenRole[] =>
    rows.map((cells) => ({ pattern: cells[patterns] ?? null, role: cells[roles] ?? null }));
  for (const [row, cells] of grid.slice(0, HEADING_SEARCH_ROWS).entries()) {
    const roles = cells.findIndex(headingAmong(ROLE_HEADINGS));
    // The headings are in order of preference: a table may have both Pattern and Name.
    const patterns = PATTERN_HEADINGS.map((heading) => cells.findIndex(headingAmong([heading]))).find((at) => at >= 0);
    if (roles >= 0 && patterns !== undefined) return columns(grid.slice(row + 1), patterns, roles);
  }
  const isBare = isRole(grid[0]?.[1]) && grid.every((cells) => cells.slice(2).every(isBlank));
  return isBare ? columns(grid, 0, 1) : undefined;
}

function readTable(bytes: Uint8Array, wanted?: string): GivenRole[] {
  refuseForeignFormat(bytes);
  const isTelling = (cell: string): boolean =>
    headingAmong([...PATTERN_HEADINGS, ...ROLE_HEADINGS])(cell) || isRole(cell);
  const sheets = isZip(bytes) ? sheetsToRead(bytes, wanted) : [readCsv(bytes, isTelling)];
  const tables = sheets.map(({ name, grid }) => ({ name, given: tableIn(grid) })).filter(({ given }) => given);
  if (tables.length > 1) throw new FileError(LIST.severalTables(tables.map(({ name }) => name)));
  if (!tables[0]?.given) throw new FileError(LIST.noTable);
  return tables[0].given;
}

function sheetsToRead(bytes: Uint8Array, wanted?: string): { name: string; grid: Grid }[] {
  const entries = listSheets(unpackWorkbook(bytes));
  const chosen = entries.filter(({ name, hidden }) =>
    wanted === undefined ? !hidden : labelKey(name) === labelKey(wanted),
  );
  if (wanted !== undefined && chosen.length === 0)
    throw new FileError(
      SHEETS.noSuchSheet(
        wanted,
        entries.map(({ name }) => name),
      ),
    );
  return chosen.map(({ read }) => read());
}

/** Applies each `--role PATTERN=ROLE`. A pattern's name may hold an equals sign of its own. */
export function withRoles(given: readonly GivenRole[], options: readonly string[]): GivenRole[] {
  const names = given.map(({ pattern }) => shownText(pattern).trim());
  const result = [...given];
  for (const option of options) {
    const [, typed = '', role = ''] = /^(.+)=(.*)$/.exec(option) ?? [];
    const pattern = nameAmong(names, typed.trim());
    if (!pattern || !names.includes(pattern)) throw new Refused(LIST.badRole(option, names.filter(Boolean)));
    result[names.indexOf(pattern)] = { pattern, role };
  }
  return result;
}
