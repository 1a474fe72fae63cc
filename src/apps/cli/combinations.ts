import { existsSync } from 'node:fs';
import { type OfficeList, listTable, officeList } from '../../functions/definitions/combolist';
import { clauseText } from '../../i18n/clauses';
import { Refused } from '../../i18n/refused';
import { NOTE_KINDS } from '../../i18n/steps';
import { HEADINGS } from '../../i18n/tables';
import { ltr } from '../../i18n/text';
import { lineAsText, traceLine } from '../../i18n/trace-lines';
import { type Basis, basisText } from '../../input/basis';
import type { Failure } from '../../input/problem';
import { roleText } from '../../model/combinations/read-roles';
import { DOUBTS, rowText } from '../../model/combinations/text';
import { DEFINITIONS, comboRecords, definitionsTable } from '../../model/combinations/write-list';
import { afterMark, csvLines } from '../../spreadsheet/files/csv/write-csv';
import { workbookBytes } from '../../spreadsheet/files/xlsx/write-workbook';
import { type Source, holdsModel, readSource, withRoles } from './combinations-source';
import { LIST, type LIST_FORMATS } from './combinations-text';
import { readBytes } from './disk/read-bytes';
import { writeWhole } from './disk/write-whole';
import { type OutputFlags, forPipe, outputFile } from './output';
import { EXIT, type ExitStatus, orStop, print, tell } from './terminal';
import { CLI } from './text';
import { type TableRow, textTable } from './text-table';

type Format = (typeof LIST_FORMATS)[number];

export interface ListOptions extends OutputFlags {
  readonly basis?: string;
  readonly role?: readonly string[];
  readonly vertical?: string;
  readonly rhoX?: string;
  readonly rhoY?: string;
  readonly sheet?: string;
  readonly format?: Format;
}

interface Listing extends OfficeList, Source {
  readonly basis: Basis;
}

const BY_ENDING: Readonly<Record<string, Format>> = {
  '.txt': 'table',
  '.csv': 'csv',
  '.json': 'json',
  '.e2k': 'e2k',
  '.xlsx': 'etabs',
};

const doubtOf = (name: string, { given }: Listing): keyof typeof DOUBTS | undefined =>
  given.find(({ pattern }) => pattern === name)?.doubt;

function rolesTable(listing: Listing): string[] {
  const { language } = listing.basis;
  const rows = listing.cast.patterns.map((pattern, index) => {
    const doubt = doubtOf(pattern.name, listing);
    const type = listing.model?.patterns[index]?.type ?? '';
    return [pattern.name, type, roleText(pattern, language), doubt ? DOUBTS[doubt][language] : ''];
  });
  const headings = [HEADINGS.pattern, LIST.type, HEADINGS.role, LIST.unsure].map((heading) => heading[language]);
  return [...textTable(headings, rows), '\n'];
}

function asTable({ rows, basis: { language } }: Listing): string {
  const headings = [HEADINGS.name, HEADINGS.clause, HEADINGS.expression].map((heading) => heading[language]);
  const inOrder = language === 'fa' ? ltr : String;
  const lines = rows.map((row) => [row.name, clauseText(row.line.combination.clause, language), inOrder(rowText(row))]);
  return [...textTable(headings, lines)].join('');
}

function asJson(listing: Listing): string {
  const { cast, rows, basis } = listing;
  const patterns = cast.patterns.map((each) => ({
    name: each.name,
    role: roleText(each, 'en'),
    sure: !doubtOf(each.name, listing),
  }));
  const combinations = rows.map(({ name, line: { combination }, parts }) => ({
    name,
    id: combination.id,
    clause: clauseText(combination.clause, 'en'),
    factors: Object.fromEntries(parts.map(({ pattern, factor }) => [pattern.name, factor])),
  }));
  return `${JSON.stringify({ basis: basisText(basis), patterns, combinations, messages: messagesOf(listing) }, null, 2)}\n`;
}

/** Text, or a grid that may become CSV or a workbook. */
const FORMATS: Readonly<Record<Format, (listing: Listing) => string | TableRow[] | Failure>> = {
  table: asTable,
  csv: (listing) => listTable(listing, listing.basis),
  json: asJson,
  e2k: ({ rows, model }) => comboRecords(rows, model),
  etabs: ({ rows, model }) => definitionsTable(rows, model),
};

function asWorkbook(grid: readonly TableRow[], name: string): Iterable<Uint8Array> {
  const rows = grid.map((cells) => ({ cells: cells.map((value) => ({ value: value === '' ? null : value })) }));
  const columns = (grid[0] ?? []).map(() => ({ width: 16 }));
  return workbookBytes({ sheets: [{ name, rows, columns }], names: [], rightToLeft: false });
}

function messagesOf({ entries, basis, given, cast, model }: Listing): string[] {
  const { language, companion, method } = basis;
  const mayNotHalve = model?.reduces && method === 'LRFD' && !companion.withReduction;
  const twiceRelieved = cast.patterns.filter(
    ({ role }, index) => mayNotHalve && role === 'half live' && model.patterns[index]?.kind === 'reducible',
  );
  const guessed = given.filter(({ doubt }) => doubt).length;
  const warnings = [
    ...twiceRelieved.map(({ name }) => LIST.reducedAndHalved(name)),
    ...(guessed > 0 ? [LIST.checkRoles(guessed)] : []),
  ];
  return [
    ...entries.map((entry) => lineAsText(traceLine(entry, basis, language))),
    ...warnings.map((warning) => `${NOTE_KINDS.warning[language]}: ${warning[language]}`),
  ];
}

/** `llr combinations` */
export async function combinations(path: string, options: ListOptions): Promise<ExitStatus> {
  const file = outputFile(options, path, BY_ENDING);
  // Records that are meant to join a model must not take its place.
  if (file && existsSync(file.path) && holdsModel(readBytes(file.path))) throw new Refused(LIST.isAModel(file.path));
  const isWorkbook = file?.kind === BY_ENDING['.xlsx'];

  const { model, given: proposed } = await readSource(path, options.sheet);
  const given = withRoles(proposed, options.role ?? []);
  const singles = [options.basis, options.vertical, options.rhoX, options.rhoY].map((word) => [[word ?? null]]);
  const [list, basis] = officeList([
    given.map(({ pattern }) => [pattern]),
    given.map(({ role }) => [role]),
    ...singles,
  ]);
  const listing = { ...orStop(list), basis, given, model };
  const { format = file?.kind ?? 'table' } = options;
  const content = orStop(FORMATS[format](listing));
  if (isWorkbook && typeof content === 'string') throw new Refused(LIST.notForWorkbook(format));

  const roles = model ? rolesTable(listing) : [];
  if (format === 'table' && !file) await print(roles);
  else for (const line of roles) tell(line.trimEnd());
  const sheet = format === 'etabs' ? DEFINITIONS : HEADINGS.expression[basis.language];
  if (typeof content === 'string') await (file ? writeWhole(file, content) : print(content));
  else if (!file) await print(forPipe([csvLines(content)]));
  else await writeWhole(file, isWorkbook ? asWorkbook(content, sheet) : afterMark([csvLines(content)]));

  for (const message of messagesOf(listing)) tell(message);
  tell(LIST.summary(listing.rows.length, basisText(basis))[basis.language]);
  if (file) tell(CLI.wrote(file.path)[basis.language]);
  return EXIT.clean;
}
