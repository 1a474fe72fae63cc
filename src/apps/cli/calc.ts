import { FUNCTIONS, findFunction } from '../../functions';
import { calculationsIn } from '../../functions/definitions/explain';
import { functionName } from '../../functions/function-name';
import type { WorksheetFunction } from '../../functions/worksheet-function';
import { Refused } from '../../i18n/refused';
import { HEADINGS } from '../../i18n/tables';
import { type Language, type Text, ltr } from '../../i18n/text';
import { type TraceLine, lineAsText, traceLine } from '../../i18n/trace-lines';
import { readCell } from '../../input/parameter';
import { Problem } from '../../input/problem';
import { INPUT } from '../../input/text';
import { type Arguments, type Cell, type Grid, type ResultGrid, isErrorCell } from '../../spreadsheet/cells';
import { EXIT, type ExitStatus, print, tell } from './terminal';
import { CLI, HELP } from './text';
import { textTable } from './text-table';

interface CalcOptions {
  readonly explain?: boolean;
  readonly language: Language;
}

const CALC = {
  unclosedQuote: (range: string): Text => ({
    en: `${range} opens a quote that it does not close.`,
    fa: `در ${ltr(range)} نقل‌قولی باز شده و بسته نشده است.`,
  }),
} as const;

/** Windows PowerShell drops an empty argument, which would shift the rest, so `_` is a blank too. */
const BLANKS = ['', '_'];

/** Excel shows 15 digits, which hides the last bit's noise in 0.9570000000000001. */
const EXCEL_DIGITS = 15;

/** `llr calc`: one worksheet function. With no arguments it describes the function, and with no function lists them. */
export async function calc(
  name: string | undefined,
  typed: readonly string[],
  options: CalcOptions,
): Promise<ExitStatus> {
  const { explain, language } = options;
  const misspelt = [name, ...typed].find((argument) => /^--?[a-z]/i.test(argument ?? ''));
  if (misspelt) throw new Refused(CLI.unknownOption(misspelt));
  if (name === undefined) {
    await print(FUNCTIONS.map((fn) => `${signatureOf(fn)}\n    ${fn.help[language]}\n`).join(''));
    return EXIT.clean;
  }

  const fn = findFunction(name) ?? readCell(functionName(HELP.function, FUNCTIONS), name);
  if (fn instanceof Problem) throw new Refused(fn.text);
  if (typed.length === 0) {
    for (const line of describe(fn, language)) tell(line);
    return EXIT.nothingRead;
  }
  if (typed.length > fn.parameters.length && !fn.parameters.some(({ repeating }) => repeating))
    throw new Refused(INPUT.tooManyArguments(fn.name, fn.parameters.length, typed.length));

  const args = typed.map(gridOf);
  const result = fn.evaluate(args);
  const messages = new Set(result.flat().flatMap((cell) => (isErrorCell(cell) ? `${cell.code} ${cell.message}` : [])));
  const traces = tracesOf(fn, args, result, language);
  await print([...(explain ? traceText(traces, language) : []), ...resultText(fn, result, language)].join(''));
  const warnings = explain ? [] : traces.flat().filter(({ kind }) => kind === 'warning');
  for (const line of new Set([...messages, ...warnings.map(lineAsText)])) tell(line);
  return messages.size > 0 ? EXIT.faults : EXIT.clean;
}

function signatureOf({ name, parameters }: WorksheetFunction): string {
  return [name, ...parameters.map(({ name, optional }) => (optional ? `[${name}]` : name))].join(' ');
}

function describe(fn: WorksheetFunction, language: Language): string[] {
  const width = Math.max(...fn.parameters.map(({ name }) => name.length));
  const parameters = fn.parameters.map(({ name, help }) => `  ${name.padEnd(width)}  ${help[language]}`);
  return [`llr calc ${signatureOf(fn)}`, '', fn.help[language], '', ...parameters];
}

/** A range is written as in Excel's array constants: `{1,2;3,4}` or `{"roof";"office"}`. */
function gridOf(argument: string): Grid {
  const range = /^\{(.*)\}$/.exec(argument)?.[1];
  if (range === undefined) return [[cellOf(argument)]];
  if (range.split('"').length % 2 === 0) throw new Refused(CALC.unclosedQuote(argument));
  const rows = splitOutsideQuotes(range, ';').map((row) => splitOutsideQuotes(row, ',').map(unquoted).map(cellOf));
  if (rows.some((row) => row.length !== rows[0]?.length)) throw new Refused(CLI.raggedRange(argument));
  return rows;
}

function splitOutsideQuotes(text: string, mark: string): string[] {
  return text.split(new RegExp(`${mark}(?=(?:[^"]*"[^"]*")*[^"]*$)`));
}

function unquoted(typed: string): string {
  return /^\s*"(.*)"\s*$/.exec(typed)?.[1]?.replace(/""/g, '"') ?? typed;
}

/** Numbers stay text: the functions read them, in every spelling. */
function cellOf(typed: string): Cell {
  return BLANKS.includes(typed.trim()) ? null : typed;
}

function resultText(fn: WorksheetFunction, result: ResultGrid, language: Language): Iterable<string> {
  const rows = result.map((row) => row.map((cell) => (isErrorCell(cell) ? cell.code : cell)));
  if (result.length === 1 && result[0]?.length === 1 && isErrorCell(result[0][0])) return [];
  if (fn.columns) {
    const heading = fn.columns.map((column) => column[language]);
    return textTable(heading, rows);
  }
  if (fn.fills === 'table') return textTable(rows[0]?.map(String) ?? [], rows.slice(1));
  const inFull = (cell: number | string): number | string =>
    typeof cell === 'number' ? Number(cell.toPrecision(EXCEL_DIGITS)) : cell;
  return rows.map((row) => `${row.map(inFull).join('\t')}\n`);
}

/** The trace of each calculation in the result, as lines. */
function tracesOf(fn: WorksheetFunction, args: Arguments, result: ResultGrid, language: Language): TraceLine[][] {
  const tracer = fn.tracer(args);
  return calculationsIn(result, fn).map((position) => {
    const trace = tracer(position);
    // A table's first cell is only a heading, so the step that names it says nothing.
    const entries = trace?.entries.slice(0, fn.fills === 'table' ? -1 : undefined) ?? [];
    return trace ? entries.map((entry) => traceLine(entry, trace.basis, language)) : [];
  });
}

function traceText(traces: readonly TraceLine[][], language: Language): string[] {
  return traces.flatMap((lines, index) => {
    if (lines.length === 0) return [];
    const title = traces.length > 1 ? [`${HEADINGS.row[language]} ${index + 1}`] : [];
    return [...title, ...lines.map(lineAsText), ''].map((line) => `${line}\n`);
  });
}
