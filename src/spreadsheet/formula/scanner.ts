import { SHEET_COLUMNS, SHEET_ROWS, columnIndex } from '../address';
import type { Cell } from '../cells';
import type { Coordinate, Corner, Qualifier, ReferenceNode, TableNode } from './syntax';
import { UNRESOLVED } from './text';
import { Unresolved } from './unresolved';

const LETTER = 'A-Za-z_\\\\\\u00a1-\\uffff';
const WORD = `[${LETTER}][${LETTER}\\d.?]*`;
const SHEET = `[${LETTER}\\d.]+`;
const ENDS = `(?![${LETTER}\\d.?(![])`;
const [COLUMN, ROW] = ['\\$?[A-Za-z]{1,3}', '\\$?\\d{1,7}'];
const sticky = (source: string): RegExp => new RegExp(source, 'y');

export const IDENTIFIER = sticky(WORD);
const ADDRESS = sticky(`(?:${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})${ENDS}`);
// In A1:Loads!B2 the colon makes a range. It does not join two sheets.
const QUALIFIER = sticky(`(?:'(?:[^']|'')+'|(?:\\[[^[\\]]+\\])?(?:(?!${COLUMN}${ROW}:)${SHEET}(?::${SHEET})?)?)!`);
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const STRING = /"(?:[^"]|"")*"/y;
const ERROR = /#(?:N\/A|DIV\/0!|GETTING_DATA|[A-Z]+[!?])/iy;
const BOOLEAN = new RegExp(`(?:TRUE|FALSE)${ENDS}`, 'iy');
const SPACE = /\s+/y;
const TABLE_WORD = /(?:[^[\]']|'[^])*/y;
const TABLE_ITEM = /^#(all|data|headers|totals|this row)$/i;
const CORNER = /^(?:(\$?)([A-Za-z]+))?(?:(\$?)(\d+))?$/;

const fits = (coordinate: Coordinate | undefined, count: number): boolean =>
  !coordinate || (coordinate.index >= 0 && coordinate.index < count);

function cornerOf(text: string): Corner | undefined {
  const [, columnMark, letters, rowMark, digits] = CORNER.exec(text) ?? [];
  const column = letters ? { index: columnIndex(letters), fixed: columnMark === '$' } : undefined;
  const row = digits ? { index: Number(digits) - 1, fixed: rowMark === '$' } : undefined;
  return fits(row, SHEET_ROWS) && fits(column, SHEET_COLUMNS) ? { row, column } : undefined;
}

/** Reads the words of a formula. A method that finds nothing of its kind gives undefined and does not move. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  get next(): string {
    return this.text.charAt(this.at);
  }

  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? this.text.slice(this.at, (this.at = pattern.lastIndex)) : undefined;
  }

  skipSpace(): void {
    const code = this.text.charCodeAt(this.at);
    if (code <= 0x20 || code > 0x7e) this.take(SPACE);
  }

  /** Moves past a mark, and any space before it, if it comes next. */
  accept(mark: string): boolean {
    const start = this.at;
    this.skipSpace();
    const found = this.next === mark;
    this.at = found ? this.at + 1 : start;
    return found;
  }

  expect(mark: string): void {
    if (!this.accept(mark)) this.fail();
  }

  fail(): never {
    throw new Unresolved(UNRESOLVED.unreadable(this.at + 1), true);
  }

  literal(): Cell | undefined {
    const number = this.take(NUMBER);
    if (number) return Number.isFinite(Number(number)) ? Number(number) : this.fail();
    const string = this.take(STRING);
    if (string) return string.slice(1, -1).replace(/""/g, '"');
    const code = this.take(ERROR)?.toUpperCase();
    // What is left of a reference to a deleted sheet.
    if (code === '#REF!') this.take(ADDRESS);
    if (code) return { code };
    const boolean = this.take(BOOLEAN);
    return boolean === undefined ? undefined : boolean.toUpperCase() === 'TRUE';
  }

  qualifier(): Qualifier | undefined {
    const text = this.text.includes('!', this.at) ? this.take(QUALIFIER)?.slice(0, -1) : undefined;
    if (text === undefined) return undefined;
    const bare = text.startsWith("'") ? text.slice(1, -1).replace(/''/g, "'") : text;
    const bookEnd = bare.lastIndexOf(']') + 1;
    const [sheet, lastSheet] = bare.slice(bookEnd).split(':');
    // A saved file calls its own workbook [0].
    return { sheet: sheet || undefined, lastSheet, external: bookEnd > 0 && !bare.startsWith('[0]') };
  }

  corners(): ReferenceNode['corners'] | undefined {
    const start = this.at;
    const address = this.take(ADDRESS);
    const corners = address?.includes(':') ? address.split(':').map(cornerOf) : address && [cornerOf(address)];
    if (corners && corners.every(Boolean)) return corners as unknown as ReferenceNode['corners'];
    this.at = start;
    return undefined;
  }

  /** The brackets of a table reference: `[Area]`, `[@Area]` or `[[#This Row],[L0]:[Area]]`. */
  tableParts(): Pick<TableNode, 'items' | 'columns'> {
    const items: string[] = [];
    const columns: string[] = [];
    const readWord = (): void => {
      const word = this.take(TABLE_WORD) ?? '';
      if (TABLE_ITEM.test(word.trim())) items.push(word.trim().toLowerCase());
      else if (word) columns.push(word.replace(/'([^])/g, '$1'));
      this.expect(']');
    };

    this.expect('[');
    if (this.accept('@')) items.push('#this row');
    if (this.accept('[')) {
      readWord();
      while (this.accept(',') || this.accept(':')) {
        this.expect('[');
        readWord();
      }
      this.expect(']');
    } else readWord();
    return columns.length > 2 ? this.fail() : { items, columns };
  }
}
