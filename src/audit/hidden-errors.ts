import { COMPANION } from '../functions/definitions/companion';
import { FACTOR } from '../functions/definitions/reduce';
import type { Text } from '../i18n/text';
import { type Cell, isBlank, isErrorCell } from '../spreadsheet/cells';
import { Reference } from '../spreadsheet/formula/references';
import { attempt } from '../spreadsheet/formula/unresolved';
import { type Link, cellPart, eachIn, fitted, walk } from '../spreadsheet/formula/value';
import { type Calculation, argumentValue } from './calculations';
import { areasUnder } from './layout/surroundings';
import type { Snapshot } from './tracing/evaluate';
import { LlrCall } from './tracing/llr-call';

/** The message of the innermost LLR call that fails. Those round it only say that they were given an error. */
export function faultUnder(start: Link): Text | undefined {
  let fault: Text | undefined;
  walk(start, ({ value, part }) => {
    if (!(value instanceof LlrCall) || value.unresolved) return true;
    const position = fitted(part, value);
    const fails = isErrorCell(value.at(position.row, position.column));
    if (fails) fault = value.trace(position)?.fault;
    return fails;
  });
  return fault;
}

/** What a formula passes on in place of a call's error, whichever of its functions catches it: the innermost. */
export function standInUnder(start: Link): Cell | undefined {
  let standIn: Cell | undefined;
  const catchesError = (link: Link): boolean => Boolean(link.steers && faultUnder(link));
  walk(start, ({ value, part, steers }) => {
    if (steers || value instanceof Reference) return false;
    const before = standIn;
    attempt(() =>
      eachIn(part, value, (row, column) => {
        if (standIn === before && value.links(cellPart(row, column)).some(catchesError))
          standIn = value.at(row, column);
      }),
    );
    return true;
  });
  return isErrorCell(standIn) ? undefined : standIn;
}

/** Words are seen by whoever reads the sheet, and the unreduced load is on the safe side. Anything else is a loss. */
export function isLoss(standIn: Cell, calculation: Calculation): boolean {
  if (typeof standIn === 'string') return !/\p{L}/u.test(standIn);
  const L0 = [FACTOR, COMPANION].includes(calculation.call.fn) ? 1 : argumentValue(calculation, 'L0');
  return typeof standIn !== 'boolean' && (!standIn || (typeof L0 === 'number' && Number(standIn) < L0));
}

/** A row that waits for a member: an input is blank, and so is every other in line with it. */
export function isSpare({ call, position, cell }: Calculation, snapshot: Snapshot): boolean {
  const inputs = areasUnder({ value: call, part: cellPart(position.row, position.column) });
  const blank = inputs.find((input) => isBlank(snapshot.valueAt(input)));
  if (!blank) return false;
  const axis = blank.column === cell.column && blank.sheet === cell.sheet ? 'column' : 'row';
  const inLine = inputs.filter((input) => input.sheet === blank.sheet && input[axis] === blank[axis]);
  return inLine.every((input) => isBlank(snapshot.valueAt(input)));
}
