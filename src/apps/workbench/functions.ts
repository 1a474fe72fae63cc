// The worksheet functions as Univer's own kind. Its `registerFunction` would turn blanks into 0 and errors into text.
import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  type ErrorType,
  ErrorValueObject,
  FunctionType,
  type IFunctionInfo,
  NumberValueObject,
  StringValueObject,
} from '@univerjs/engine-formula';
import { NAMESPACE, type WorksheetFunction } from '../../functions/worksheet-function';
import type { Language } from '../../i18n/text';
import { type Cell, type Grid, type ResultCell, isErrorCell } from '../../spreadsheet/cells';
import type { CaughtCall } from '../../spreadsheet/port';

export type CallListener = (call: CaughtCall, place: { sheetId: string; row: number; column: number }) => void;

const fullName = ({ name }: WorksheetFunction): string => `${NAMESPACE}.${name}`;

export class UniverFunction extends BaseFunction {
  constructor(
    private readonly declared: WorksheetFunction,
    private readonly listeners: ReadonlySet<CallListener>,
  ) {
    super(fullName(declared));
    // Excel refuses such a formula as it is typed. Univer gives #N/A, which is better than dropping an argument.
    this.minParams = 0;
    this.maxParams = declared.parameters.some(({ repeating }) => repeating) ? Infinity : declared.parameters.length;
  }

  override calculate(...values: BaseValueObject[]): BaseValueObject {
    const args = values.map(toGrid);
    const place = { sheetId: this.subUnitId ?? '', row: this.row, column: this.column };
    this.listeners.forEach((listener) => listener({ name: this.declared.name, args }, place));

    const rows = this.declared.evaluate(args).map((row) => row.map(toValue));
    const [first = []] = rows;
    if (rows.length === 1 && first.length === 1 && first[0]) return first[0];
    const size = { rowCount: rows.length, columnCount: first.length };
    return ArrayValueObject.create({ calculateValueList: rows, ...size, unitId: '', sheetId: '', row: -1, column: -1 });
  }
}

function toGrid(value: BaseValueObject): Grid | null {
  if (!value.isArray()) return value.isNull() ? null : [[toCell(value)]];
  const array = value as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => toCell(array.get(row, column) ?? undefined)),
  );
}

function toCell(value: BaseValueObject | undefined): Cell {
  if (!value || value.isNull()) return null;
  if (value.isLambda()) return { code: '#VALUE!' };
  return value.isError() ? { code: String(value.getValue()) } : value.getValue();
}

function toValue(cell: ResultCell): BaseValueObject {
  if (isErrorCell(cell)) return ErrorValueObject.create(cell.code as ErrorType);
  return typeof cell === 'number' ? NumberValueObject.create(cell) : StringValueObject.create(cell);
}

/** The help that Univer shows as a formula is typed. */
export function functionHelp(declared: WorksheetFunction, language: Language): IFunctionInfo {
  return {
    functionName: fullName(declared),
    functionType: FunctionType.Engineering,
    description: declared.help[language],
    abstract: declared.help[language],
    functionParameter: declared.parameters.map(({ name, help, optional, repeating, choices }) => ({
      name,
      detail: help[language],
      example: choices?.[0] ? `"${choices[0][language]}"` : name,
      require: optional ? 0 : 1,
      repeat: repeating ? 1 : 0,
    })),
  };
}
