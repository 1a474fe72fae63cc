import { findFunction } from '../../functions';
import { NAMESPACE } from '../../functions/worksheet-function';
import type { Arguments } from '../../spreadsheet/cells';
import { type AddIn, type Evaluated, evaluateWith } from '../../spreadsheet/formula/evaluate';
import type { Place } from '../../spreadsheet/formula/references';
import { WorkbookSnapshot } from '../../spreadsheet/formula/snapshot';
import { Unresolved } from '../../spreadsheet/formula/unresolved';
import type { Pace } from '../../spreadsheet/pace';
import type { WorkbookReader } from '../../spreadsheet/port';
import { LlrCall } from './llr-call';
import { CALLS } from './text';

export type Evaluation = Evaluated<LlrCall>;
export type Snapshot = WorkbookSnapshot<LlrCall>;

/** The host's own arguments for a call, by its text. */
type CaughtArguments = ReadonlyMap<string, Arguments>;

function llrAddIn(caught?: CaughtArguments): AddIn<LlrCall> {
  return {
    namespace: NAMESPACE,
    call(name, text, args) {
      const fn = findFunction(name);
      if (!fn) throw new Unresolved(CALLS.noSuchFunction(name));
      return new LlrCall(fn, text, args, caught?.get(text));
    },
  };
}

export function evaluateFormula(formula: string, place: Place, caught?: CaughtArguments): Evaluation {
  return evaluateWith(llrAddIn(caught), formula, place);
}

/** Reading takes the work as far as the fraction `until`. */
export function readSnapshot(reader: WorkbookReader, pace: Pace, until: number): Promise<Snapshot> {
  return WorkbookSnapshot.read(reader, llrAddIn(), pace, until);
}
