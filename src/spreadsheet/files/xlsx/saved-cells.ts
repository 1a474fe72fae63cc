import { columnIndex, localAddress } from '../../address';
import type { Cell } from '../../cells';
import type { Meaning } from '../../number-format';
import type { Merge } from '../../sheet';
import { FileError } from '../file-error';
import { FILES } from '../text';
import { type Attributes, isTrue, readXml, unescapeText } from './xml';

// The spreadsheet libraries read a text formula with no saved value as "", which in a `use` column means "general".
// Telling the two apart takes the XML itself.

/** What the sheets of one workbook have in common. */
export interface Shared {
  readonly strings: readonly string[];
  readonly meanings: readonly Meaning[];
  from1904: boolean;
  /** Set by programs that write formulas without calculating them. They save 0 as every result. */
  neverCalculated: boolean;
}

/** A `c` element. */
export interface SavedCell {
  readonly row: number;
  readonly column: number;
  readonly attributes: Attributes;
  formula?: string;
  /** Of its `f` element. */
  formulaAttributes?: Attributes;
  value?: string;
}

function position(address: string): { row: number; column: number } {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d*)$/i.exec(address) ?? [];
  if (!letters) throw new FileError(FILES.damagedPart(address));
  return { row: Number(digits) - 1, column: columnIndex(letters) };
}

export function rectangle(range: string): Merge {
  const [first = '', last = first] = range.split(':');
  const [from, to] = [position(first), position(last)];
  return { top: from.row, left: from.column, bottom: to.row, right: to.column };
}

/** Streams a sheet's cells to `visit`. `other` hears of every element but a cell's, with the row that it is in. */
export function eachSavedCell(
  xml: Uint8Array,
  visit: (cell: SavedCell) => void,
  other?: (element: string, attributes: Attributes, row: number) => void,
): void {
  let [row, column] = [-1, -1];
  let cell: SavedCell | undefined;
  let inline: string | undefined;
  let inGuide = false;
  readXml(xml, {
    open(element, attributes) {
      if (element === 'row') [row, column] = [attributes.r ? position(`A${attributes.r}`).row : row + 1, -1];
      if (element === 'c') {
        ({ row, column } = attributes.r ? position(attributes.r) : { row, column: column + 1 });
        cell = { row, column, attributes };
      } else if (!cell) other?.(element, attributes, row);
      else if (element === 'f') cell.formulaAttributes = attributes;
      else if (element === 'rPh') inGuide = true;
    },
    close(element, text) {
      if (!cell) return;
      if (element === 'v') cell.value = text;
      else if (element === 'f') cell.formula = text;
      else if (element === 't' && !inGuide) inline = (inline ?? '') + text;
      else if (element === 'rPh') inGuide = false;
      else if (element === 'c') {
        // Some programs save an inline string in both places.
        if (inline !== undefined && (cell.attributes.t === 'inlineStr' || cell.value === undefined))
          cell.value = inline;
        visit(cell);
        cell = inline = undefined;
      }
    },
  });
}

/** The cells that an array formula fills. */
export function arrayRange({ formulaAttributes }: SavedCell): Merge | undefined {
  return formulaAttributes?.t === 'array' && formulaAttributes.ref ? rectangle(formulaAttributes.ref) : undefined;
}

export function isUnsaved({ formula, value, attributes }: SavedCell, { neverCalculated }: Shared): boolean {
  if (formula === undefined) return false;
  if (neverCalculated && (value === '0' || value === '')) return true;
  return value === undefined || (value === '' && attributes.t !== 'str');
}

/** What a cell holds, whatever its number format. */
export function savedValue(cell: SavedCell, { strings }: Shared): Cell {
  const { value, attributes } = cell;
  if (attributes.t === 'e') return { code: value || '#VALUE!' };
  if (value === undefined) return null;
  if (attributes.t === 'str' || attributes.t === 'inlineStr') return unescapeText(value);
  if (value === '') return null;
  if (attributes.t === 'b') return isTrue(value);
  if (attributes.t !== 's') return Number.isFinite(Number(value)) ? Number(value) : value;
  const text = strings[Number(value)];
  if (text === undefined) throw new FileError(FILES.damagedPart(localAddress({ sheet: '', ...cell })));
  return text;
}
