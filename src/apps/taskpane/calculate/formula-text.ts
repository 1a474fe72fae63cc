import { NAMESPACE } from '../../../functions/worksheet-function';
import { Refused } from '../../../i18n/refused';
import type { ParameterInfo } from '../../../input/parameter';
import { BASIS } from '../../../input/parameters';
import { localAddress, quoteSheet } from '../../../spreadsheet/address';
import { type Cell, type Grid, isErrorCell } from '../../../spreadsheet/cells';
import type { Area } from '../../../spreadsheet/port';
import { formulaTooLong, textTooLong } from '../insert/text';
import { type Inputs, gridOf } from './form';

// Excel's limits.
const LONGEST_TEXT = 255;
const LONGEST_FORMULA = 8192;

function literal(cell: Cell): string {
  if (isErrorCell(cell)) return cell.code;
  if (typeof cell === 'number' || typeof cell === 'boolean') return String(cell).toUpperCase();
  return `"${(cell ?? '').replace(/"/g, '""')}"`;
}

function constant(grid: Grid): string {
  const text = grid.map((cells) => cells.map(literal).join(',')).join(';');
  return grid.flat().length === 1 ? text : `{${text}}`;
}

/** Relative, so that the formula can be filled down. But a workbook has one basis cell. */
function reference(area: Area, { name }: ParameterInfo, sheet: string | undefined): string {
  const local = localAddress(area);
  const address = name === BASIS.name ? local.replace(/([A-Z]+)(\d+)/g, '$$$1$$$2') : local;
  return area.sheet === sheet ? address : `${quoteSheet(area.sheet)}!${address}`;
}

/** The call in English syntax, for a cell of the given sheet. */
export function formulaText(name: string, fields: readonly ParameterInfo[], inputs: Inputs, sheet?: string): string {
  const args = fields.map((field) => {
    const input = inputs[field.name];
    if (typeof input === 'object' && input.area) return reference(input.area, field, sheet);
    const grid = gridOf(field, input);
    return grid ? constant(grid) : field.optional ? '' : literal('');
  });
  while (args[args.length - 1] === '') args.pop();
  return `=${NAMESPACE}.${name}(${args.join(',')})`;
}

/** Excel would reject such a formula with no reason given. */
export function mustSuitExcel(formula: string): void {
  if (formula.length > LONGEST_FORMULA) throw new Refused(formulaTooLong(LONGEST_FORMULA));
  // Sheet names are matched too, since one may hold a double quote.
  const quoted = formula.match(/'(?:[^']|'')*'|"(?:[^"]|"")*"/g) ?? [];
  if (quoted.some((text) => text.slice(1, -1).replace(/""/g, '"').length > LONGEST_TEXT))
    throw new Refused(textTooLong(LONGEST_TEXT));
}
