import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Example, WorksheetFunction } from '../../../functions/worksheet-function';
import { WorkbookError } from '../../../spreadsheet/port';
import { usePane } from '../shell/context';
import { failureText } from '../shell/failure';
import { useSelectionChange } from '../shell/use-selection';
import { type Input, type Inputs, exampleInputs, startingInputs, withBasis } from './form';
import { readAgain } from './sheet';

interface Form {
  readonly inputs: Inputs;
  readonly change: (name: string, input: Input | undefined) => void;
  readonly loadExample: (example: Example) => void;
}

/** What each function's form holds. Once a form is touched, only its basis field follows the chooser. */
export function useForm(fn: WorksheetFunction, active: boolean): Form {
  const { basis, language, workbook, notify } = usePane();
  const [forms, setForms] = useState<Readonly<Record<string, Inputs>>>({});
  const touched = forms[fn.name];
  const inputs = useMemo(() => withBasis(touched ?? startingInputs(fn, basis), basis), [fn, touched, basis]);
  const update = (next: (earlier: Inputs) => Inputs): void =>
    setForms((all) => ({ ...all, [fn.name]: next(all[fn.name] ?? startingInputs(fn, basis)) }));

  // Picked cells may be edited. Leaving a cell moves the selection, which is the cue to read them again.
  const readings = useRef(0);
  async function refresh(): Promise<void> {
    if (!workbook || !active) return;
    const reading = ++readings.current;
    try {
      const fresh = Object.entries(await readAgain(workbook, inputs));
      if (fresh.length === 0 || reading !== readings.current) return;
      update((now) => ({ ...now, ...Object.fromEntries(fresh.filter(([name]) => now[name] === inputs[name])) }));
    } catch (error) {
      const editing = error instanceof WorkbookError && error.fault === 'editMode';
      if (!editing) notify({ intent: 'error', text: failureText(error) });
    }
  }
  useSelectionChange(active, () => void refresh());
  useEffect(() => void refresh(), [active, fn]);

  return {
    inputs,
    change: (name, input) => update((earlier) => ({ ...earlier, [name]: input })),
    loadExample: (example) => update(() => exampleInputs(fn, example, language)),
  };
}
