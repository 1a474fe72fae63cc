import { type LiveLoad, Recorder, isRoof } from '../engine';
import { unreducedLoad } from '../engine/live-load';
import { noteText } from '../i18n/notes';
import type { Text } from '../i18n/text';
import { Problem } from '../input/problem';
import type { Cell } from '../spreadsheet/cells';
import type { Schedule } from './open-schedule';
import { type RowInputs, cellReader } from './row-inputs';
import { storeyOrderCheck } from './storey-order';
import { MEMBER, STOREY } from './takedown-labels';
import { SCHEDULE_TEXT } from './text';

type RowCheck = (inputs: RowInputs, cells: readonly Cell[]) => Text | undefined;

/** Words that suggest a stricter class than general, in whichever column they stand. */
const OTHER_CLASS = /\b(parking|garage|car ?park|assembly|roof)\b|پار[کك][یي]نگ|اجتماع|ازدحام|(^|\s)بام(\s|$)/i;

const roofWithFloors: RowCheck = (inputs) =>
  (inputs.floors ?? 1) > 1 && isRoof(inputs) ? SCHEDULE_TEXT.roofWithFloors : undefined;

const hintsAtOtherClass: RowCheck = ({ L0, use = 'general' }, cells) => {
  if (typeof L0 !== 'number' || use !== 'general') return undefined;
  const hint = cells.find((cell) => typeof cell === 'string' && OTHER_CLASS.test(cell));
  return hint ? SCHEDULE_TEXT.takenAsGeneral(String(hint)) : undefined;
};

/** What a trace would say of the load itself. It is worked out once for each pair of load and use. */
function loadWarnings({ basis }: Schedule): RowCheck {
  const byUse = new Map<LiveLoad['use'], Map<LiveLoad['L0'], Text>>();
  return ({ L0, use }) => {
    if (typeof L0 !== 'object' && typeof use !== 'object') return undefined;
    const byLoad = byUse.get(use) ?? new Map<LiveLoad['L0'], Text>();
    byUse.set(use, byLoad);
    if (!byLoad.has(L0)) {
      const trace = new Recorder();
      unreducedLoad({ L0, use }, basis, trace);
      const warnings = trace.entries.flatMap((entry) => (entry.kind === 'warning' ? noteText(entry) : []));
      byLoad.set(L0, { en: warnings.map(({ en }) => en).join(' '), fa: warnings.map(({ fa }) => fa).join(' ') });
    }
    return byLoad.get(L0);
  };
}

function storeyOrder(schedule: Schedule): RowCheck {
  const check = storeyOrderCheck();
  const [readMember, readStorey] = [cellReader(schedule, 'id', MEMBER), cellReader(schedule, 'storey', STOREY)];
  return (_, cells) => {
    const [member = '', storey] = [readMember(cells), readStorey(cells)];
    const note = member instanceof Problem || storey instanceof Problem ? undefined : check(member, storey);
    return note && noteText(note);
  };
}

/** Gives a function to call with each good row in turn. It says what the engineer should check there, or nothing. */
export function rowWarnings(schedule: Schedule): (inputs: RowInputs, cells: readonly Cell[]) => string {
  const checks = [
    schedule.kind === 'takedown' ? storeyOrder(schedule) : roofWithFloors,
    hintsAtOtherClass,
    loadWarnings(schedule),
  ];
  return (inputs, cells) => {
    let message = '';
    for (const check of checks) {
      const warning = check(inputs, cells)?.[schedule.basis.language];
      if (warning) message += message ? ` ${warning}` : warning;
    }
    return message;
  };
}
