import { findFunction } from '../../../functions';
import { PATTERNS } from '../../../functions/definitions/combolist';
import type { Example, WorksheetFunction } from '../../../functions/worksheet-function';
import type { Language } from '../../../i18n/text';
import { type Basis, DEFAULT_BASIS, basisText } from '../../../input/basis';
import { parseNumber } from '../../../input/numbers';
import type { ParameterInfo } from '../../../input/parameter';
import { BASIS } from '../../../input/parameters';
import { YES_OR_NO } from '../../../input/vocabularies';
import type { Arguments, Cell, Grid } from '../../../spreadsheet/cells';
import type { Area } from '../../../spreadsheet/port';

/** Cells picked from the sheet or, without an area, an example's table. */
export interface Picked {
  readonly grid: Grid;
  readonly area?: Area;
}

/** What stands in one field. */
export type Input = string | Picked;

/** By the parameter's name. */
export type Inputs = Readonly<Record<string, Input | undefined>>;

const LIST_SEPARATOR = /[;؛] ?/;

/** EXPLAIN's last parameter stands for those of the function that its first names. */
export function fieldsOf({ parameters }: WorksheetFunction, inputs: Inputs): readonly ParameterInfo[] {
  const [first] = parameters;
  if (!first || !parameters.some(({ repeating }) => repeating)) return parameters;
  const named = findFunction(String(gridOf(first, inputs[first.name])?.[0]?.[0]).trim());
  const offered = first.choices?.some(({ en }) => en === named?.name);
  return [first, ...(named && offered ? named.parameters : [])];
}

function cellOf(typed: string): Cell {
  const number = parseNumber(typed.trim());
  return typeof number === 'number' ? number : typed.trim();
}

/** The items of a typed list, each as it was typed. */
export const itemsOf = (list: string): string[] => list.split(LIST_SEPARATOR);

/** Null for an empty field. A list makes a column. */
export function gridOf({ name }: ParameterInfo, input: Input = ''): Grid | null {
  if (typeof input !== 'string') return input.grid;
  if (input.trim() === '') return null;
  if (name === BASIS.name) return [[input.trim()]];
  // A list that is still being typed ends in a separator.
  const items = itemsOf(input.replace(/[;؛]\s*$/, ''));
  // A pattern named 01 is not the number 1.
  return items.map((item) => [name === PATTERNS.name ? item.trim() : cellOf(item)]);
}

export function argumentsOf(fields: readonly ParameterInfo[], inputs: Inputs): Arguments {
  return fields.map((field) => gridOf(field, inputs[field.name]));
}

type ExampleArgument = Example['args'][number];

function inputOf(argument: ExampleArgument | undefined, field: ParameterInfo, language: Language): Input {
  const spelt = (value: number | string | boolean): string => {
    const word = typeof value === 'boolean' ? YES_OR_NO.words.find((w) => w.value === value)?.name : undefined;
    return (word ?? field.choices?.find(({ en }) => en === value))?.[language] ?? String(value);
  };
  if (argument === null || argument === undefined) return '';
  if (typeof argument !== 'object') return spelt(argument);
  return argument.every((row) => row.length === 1) ? argument.flat().map(spelt).join('; ') : { grid: argument };
}

/** An example as it is written. One that names no basis is in the default's units, whatever the chooser says. */
export function exampleInputs(fn: WorksheetFunction, { args }: Example, language: Language): Inputs {
  const fields = fieldsOf(fn, { [fn.parameters[0]?.name ?? '']: String(args[0]) });
  const inputs = Object.fromEntries(fields.map((field, index) => [field.name, inputOf(args[index], field, language)]));
  const basis = String(inputs[BASIS.name] || basisText(DEFAULT_BASIS));
  return { ...inputs, [BASIS.name]: language === DEFAULT_BASIS.language ? basis : `${basis} ${language}` };
}

/**
 * The first example, under the chosen basis. Its loads and areas are scaled to round figures of the same order, so
 * that a form never opens on "this looks like kN/m²".
 */
export function startingInputs(fn: WorksheetFunction, { figures, language }: Basis): Inputs {
  const from = DEFAULT_BASIS.figures;
  const scales: Record<string, (value: number) => number> = {
    L0: (load) => (load === from.roofMax ? figures.roofMax : (load * figures.heavyAbove) / from.heavyAbove),
    w: (load) => (load * figures.heavyAbove) / from.heavyAbove,
    AT: (area) => (area * figures.threshold) / from.threshold,
  };
  const [example] = fn.examples;
  const inputs = Object.entries(example ? exampleInputs(fn, example, language) : {});
  const scaled = inputs.map(([name, input]): [string, Input | undefined] => {
    const scale = scales[name];
    if (name === BASIS.name) return [name, undefined];
    if (!scale || typeof input !== 'string') return [name, input];
    return [name, input.replace(/[\d.]+/g, (figure) => String(Number(scale(Number(figure)).toPrecision(2))))];
  });
  return Object.fromEntries(scaled);
}

/** The basis field follows the chooser until something is put in it. */
export function withBasis(inputs: Inputs, basis: Basis): Inputs {
  return { ...inputs, [BASIS.name]: inputs[BASIS.name] ?? basisText(basis) };
}
