// Cells and styles between Univer's form and the port's.
import { CellValueType, HorizontalAlign, type ICellData, type IStyleData, WrapStrategy } from '@univerjs/core';
import { ERROR_TYPE_SET, type ErrorType } from '@univerjs/engine-formula';
import type { Cell } from '../../spreadsheet/cells';
import type { Content, Style } from '../../spreadsheet/port';

const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const EMPTY: ICellData = { v: null, t: null, f: null, si: null, p: null };

/** Univer stores an error as its text, unless that text is marked as forced. */
const readsAsError = (text: string): boolean => ERROR_TYPE_SET.has(text as ErrorType);

export function toCell(data: ICellData | undefined): Cell {
  const richText = data?.p?.body?.dataStream;
  if (richText) return richText.replace(/\r\n$/, '').replace(/\r/g, '\n');
  const value = data?.v ?? null;
  if (value === null) return null;
  if (data?.t === CellValueType.BOOLEAN) return Boolean(Number(value));
  if (typeof value !== 'string' || data?.t === CellValueType.FORCE_STRING) return value;
  return readsAsError(value) ? { code: value } : value;
}

export function toCellData(content: Exclude<Content, null>): ICellData {
  if (content === '') return { ...EMPTY };
  if (typeof content === 'object') return { ...EMPTY, f: content.formula };
  if (typeof content === 'number') return { ...EMPTY, v: content, t: CellValueType.NUMBER };
  if (typeof content === 'boolean') return { ...EMPTY, v: Number(content), t: CellValueType.BOOLEAN };
  const mistakable = readsAsError(content) || /^[=+\-@']|^[\d\s.,%/:-]+$|^(true|false)$/i.test(content);
  return { ...EMPTY, v: content, t: mistakable ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

export function toStyleData({ bold, fill, numberFormat, color, size, align, wrap }: Style): IStyleData {
  return {
    ...(bold !== undefined && { bl: bold ? 1 : 0 }),
    ...(fill !== undefined && { bg: { rgb: fill } }),
    ...(numberFormat !== undefined && { n: { pattern: numberFormat } }),
    ...(color !== undefined && { cl: { rgb: color } }),
    ...(size !== undefined && { fs: size }),
    ...(align !== undefined && { ht: ALIGNMENTS[align] }),
    ...(wrap !== undefined && { tb: wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
  };
}
