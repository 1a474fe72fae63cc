import { findFunction } from '../../functions';
import { type Arguments, type Cell, asGrid, isBlank } from '../../spreadsheet/cells';
import { sameCell } from '../../spreadsheet/formula/coercion';
import { Unresolved } from '../../spreadsheet/formula/unresolved';
import type { CaughtCall } from '../../spreadsheet/port';
import type { LlrCall } from './llr-call';

const alike = (a: Cell, b: Cell): boolean => (isBlank(a) && isBlank(b)) || sameCell(a, b);

/** Whether a caught call agrees with all that is known of a call in the formula. */
function mayBe(call: LlrCall, { name, args }: CaughtCall): boolean {
  if (findFunction(name) !== call.fn) return false;
  return call.inputs.every((input, index) => {
    if (input instanceof Unresolved) return true;
    const theirs = asGrid(args[index]);
    return asGrid(input).every((cells, row) =>
      cells.every((cell, column) => alike(theirs[row]?.[column] ?? null, cell)),
    );
  });
}

/**
 * The first call that cannot be worked out, but that just one of the host's calls can be. A host may make sibling
 * calls in any order, so order proves nothing.
 */
export function identify(calls: readonly LlrCall[], caught: readonly CaughtCall[]): [string, Arguments] | undefined {
  const unclaimed = caught.filter((made) => !calls.some((call) => !call.unresolved && mayBe(call, made)));
  const open = calls.filter((call) => call.unresolved && !call.caught);
  for (const call of open) {
    const [only, ...others] = unclaimed.filter((made) => mayBe(call, made));
    if (!only || others.some(({ args }) => JSON.stringify(args) !== JSON.stringify(only.args))) continue;
    if (!open.some((rival) => rival.text !== call.text && mayBe(rival, only))) return [call.text, only.args];
  }
  return undefined;
}
