import { Recorder, Refusal } from '../engine';
import type { Text } from '../i18n/text';
import type { Parameter, ValuesOf } from '../input/parameter';
import { type Failure, Problem, asProblem, isFailure } from '../input/problem';
import type { Position, ResultCell, ResultGrid } from '../spreadsheet/cells';
import { Call } from './call';
import { type Outcome, collapsed, errorGrid, rowOf, traceInRow, traceOf } from './outcome';
import type { Example, WorksheetFunction } from './worksheet-function';

// The three shapes of function. Each turns a declaration into a function that reads cells, broadcasts and traces.

type Parameters = readonly Parameter<unknown>[];
export type Row = (number | string)[];

interface Declaration<P extends Parameters, Result> {
  readonly name: string;
  readonly help: Text;
  readonly parameters: P;
  readonly examples: readonly Example[];
  readonly calculate: (values: ValuesOf<P>, trace?: Recorder) => Result | Failure;
}

const isOrigin = ({ row, column }: Position): boolean => row === 0 && column === 0;
const isWithin = (index: number, count: number): boolean => index >= 0 && index < count;

/** A number for each position of the broadcast arguments. */
export function perCell<const P extends Parameters>({
  calculate,
  ...about
}: Declaration<P, number>): WorksheetFunction {
  function outcomeAt(call: Call<P>, row: number, column: number, trace?: Recorder): Outcome<number> {
    const values = call.at(row, column);
    if (values === undefined || values instanceof Problem) return values;
    const result = calculate(values, trace);
    return typeof result !== 'number' || Number.isFinite(result) ? result : new Refusal({ id: 'overflow' });
  }

  function rowAt(call: Call<P>, row: number): ResultCell[] {
    const first = outcomeAt(call, row, 0);
    // The usual row has a literal of its own: one that only ever holds numbers stores them unboxed.
    if (typeof first === 'number' && call.columns === 1) return [first];
    const cells = [cellOf(first, call, row, 0)];
    for (let column = 1; column < call.columns; column++)
      cells.push(cellOf(outcomeAt(call, row, column), call, row, column));
    return cells;
  }

  function cellOf(outcome: Outcome<number>, call: Call<P>, row: number, column: number): ResultCell {
    if (typeof outcome === 'number') return outcome;
    return outcome ? asProblem(outcome).asCell(call.basis(row, column).language) : '';
  }

  return {
    ...about,
    fills: 'cell',
    evaluate(args) {
      const call = new Call(about.parameters, args);
      if (call.misfit) return errorGrid(call.misfit, call.basis().language);
      const result: ResultGrid = new Array<ResultCell[]>(call.rows);
      for (let row = 0; row < call.rows; row++) result[row] = rowAt(call, row);
      return result;
    },
    tracer(args) {
      const call = new Call(about.parameters, args);
      return (position) => {
        const { row, column } = position;
        if (call.misfit) return isOrigin(position) ? traceOf(call.misfit, call.basis(), []) : undefined;
        if (!isWithin(row, call.rows) || !isWithin(column, call.columns)) return undefined;
        const trace = new Recorder();
        return traceOf(outcomeAt(call, row, column, trace), call.basis(row, column), trace.entries);
      };
    },
  };
}

interface RowDeclaration<P extends Parameters> extends Omit<Declaration<P, Row>, 'calculate'> {
  readonly columns: readonly Text[];
  /** Starts a pass over the members, and gives what calculates each in turn. */
  readonly start: (call: Call<P>) => ((member: number, trace?: Recorder) => Outcome<Row>) | Problem;
}

function memberRows<const P extends Parameters>(
  { start, ...about }: RowDeclaration<P>,
  dependsOnRowsAbove: boolean,
): WorksheetFunction {
  const { parameters, columns } = about;
  const begin = (call: Call<P>): ReturnType<typeof start> => call.mustBeOneLine() ?? start(call);
  return {
    ...about,
    fills: 'row',
    evaluate(args) {
      const call = new Call(parameters, args);
      const next = begin(call);
      if (next instanceof Problem) return errorGrid(next, call.basis().language);
      const result: ResultGrid = new Array<ResultCell[]>(call.rows * call.columns);
      for (let member = 0; member < result.length; member++) {
        const outcome = next(member);
        result[member] = Array.isArray(outcome) ? outcome : rowOf(outcome, columns.length, call.basis().language);
      }
      return collapsed(result);
    },
    tracer(args) {
      const call = new Call(parameters, args);
      let next = begin(call);
      let done = 0;
      return (position) => {
        const { row, column } = position;
        if (!dependsOnRowsAbove) done = row;
        else if (row < done) [next, done] = [begin(call), 0];
        if (next instanceof Problem) return isOrigin(position) ? traceOf(next, call.basis(), []) : undefined;
        if (!isWithin(row, call.rows * call.columns)) return undefined;
        while (done < row) next(done++);
        const trace = new Recorder();
        return traceInRow(next(done++, trace), call.basis(), trace.entries, columns, column);
      };
    },
  };
}

/** A row for each member, where a row may depend on those above it. */
export function runningRows<const P extends Parameters>(declaration: RowDeclaration<P>): WorksheetFunction {
  return memberRows(declaration, true);
}

/** A row for each member, each on its own. */
export function perMember<const P extends Parameters>(
  declaration: Declaration<P, Row> & { readonly columns: readonly Text[] },
): WorksheetFunction {
  const { calculate, ...about } = declaration;
  const start: RowDeclaration<P>['start'] = (call) => (member, trace) => {
    const values = call.member(member);
    return values === undefined || values instanceof Problem ? values : calculate(values, trace);
  };
  return memberRows({ ...about, start }, false);
}

/** A whole table from single cells. */
export function wholeTable<const P extends Parameters>({
  calculate,
  ...about
}: Declaration<P, Row[]>): WorksheetFunction {
  function outcomeOf(call: Call<P>, trace?: Recorder): Row[] | Failure {
    const values = call.mustBeSingle() ?? call.at(0, 0);
    return values instanceof Problem ? values : calculate(values as ValuesOf<P>, trace);
  }
  return {
    ...about,
    fills: 'table',
    evaluate(args) {
      const call = new Call(about.parameters, args);
      const table = outcomeOf(call);
      return isFailure(table) ? errorGrid(table, call.basis().language) : table;
    },
    tracer(args) {
      const call = new Call(about.parameters, args);
      const trace = new Recorder();
      const table = outcomeOf(call, trace);
      return (position) => {
        if (isFailure(table)) return isOrigin(position) ? traceOf(table, call.basis(), trace.entries) : undefined;
        const cell = table[position.row]?.[position.column];
        return cell === undefined ? undefined : traceOf(cell, call.basis(), trace.entries);
      };
    },
  };
}
