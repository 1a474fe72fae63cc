import { CLASS_NAMES, type LiveLoad, type LoadClass, type Note, Recorder, isRoof } from '../engine';
import { unreducedLoad } from '../engine/live-load';
import { classOf, occupanciesOf } from '../engine/load-class';
import { implausibleFigures } from '../engine/plausibility';
import { remembered } from '../engine/remembered';
import { noteText } from '../i18n/notes';
import type { Text } from '../i18n/text';
import { classesNamedIn } from '../input/class-words';
import { labelKey } from '../input/spelling';
import { ABOUT_FLOORS } from '../input/storey-words';
import { floorsStatedIn } from '../input/storeys';
import { REDUCIBLE_NAMES } from '../input/vocabularies';
import { wordsOf } from '../input/words';
import { type Cell, isBlank } from '../spreadsheet/cells';
import { beamTest } from './beams';
import type { Place } from './building/place';
import { holdsNumber } from './heading-row';
import { TOPICS, TYPICAL } from './heading-words';
import { cellText } from './headings';
import { SUMMED } from './layout';
import type { RowInputs } from './row-inputs';
import type { Schedule } from './table';
import { DOUBTS, SCHEDULE_TEXT } from './text';

/** A doubt or a remark. One that a trace would note too has that note's id. */
export interface Finding extends Text {
  readonly id?: Note['id'];
  /** Worth knowing, but nothing was left unread. */
  readonly isRemark?: boolean;
}

/** One good row. A check is shown the rows in the table's order. */
interface Row {
  readonly row: number;
  readonly cells: readonly Cell[];
  readonly inputs: RowInputs;
  readonly place: Place | undefined;
}

type Check = (row: Row, found: Finding[]) => void;

/** These say something of the code's table or of the row, and no edit could settle them. */
const REMARKS: readonly Note['id'][] = ['storedGoodsGovern', 'singleSource', 'noFloorHere'];

/** One note may stand in every row of a member, and those rows far apart. */
const findings = new WeakMap<Note, Finding>();

function findingOf(note: Note): Finding {
  let finding = findings.get(note);
  if (!finding) {
    finding = { ...noteText(note), id: note.id, isRemark: note.kind !== 'warning' || REMARKS.includes(note.id) };
    findings.set(note, finding);
  }
  return finding;
}

/** The doubts about the whole table, and about each unread column in which the row has something. */
function tableDoubts({ doubts, layout }: Schedule): Check | undefined {
  const columns = layout.account.filter(({ doubt }) => doubt);
  const everywhere = doubts.filter((doubt) => !columns.some((column) => column.doubt === doubt));
  if (doubts.length === 0) return undefined;
  return ({ cells }, found) => {
    found.push(...everywhere);
    for (const { index, doubt, bearsOn } of columns) if (doubt && bearsOn?.(cellText(cells[index]))) found.push(doubt);
  };
}

/** What a trace would warn of. The load's own warnings are worked out once for each pair of load and use. */
function engineWarnings({ basis, sheet }: Schedule): Check {
  const ofLoad = remembered((use: LiveLoad['use']) =>
    remembered((L0: LiveLoad['L0']) => {
      const trace = new Recorder();
      unreducedLoad({ L0, use }, basis, trace);
      return trace.entries.flatMap((entry) => (entry.kind === 'warning' ? findingOf(entry) : []));
    }),
  );
  return ({ inputs, place }, found) => {
    const { L0, use, AT, floors = 1 } = inputs;
    if (place) for (const note of place.notes) found.push(findingOf(note));
    if (AT === 0) {
      // The 0 may be a cell that was left blank by mistake.
      if (sheet.blanksMayBeZero) found.push(findingOf({ kind: 'warning', id: 'noFloorHere' }));
      return;
    }
    if (typeof L0 === 'object' || typeof use === 'object') for (const warning of ofLoad(use)(L0)) found.push(warning);
    for (const note of implausibleFigures(inputs, place ? 1 : floors, basis)) found.push(findingOf(note));
    if (!place && floors > 1 && isRoof(inputs)) found.push(SCHEDULE_TEXT.roofWithFloors);
  };
}

/** Most cells are marks and numbers, which cannot name a use. */
const MAY_HOLD_WORDS = /[a-z]{3}|[^ -~]/i;

/** A stricter class, more floors or a transfer, named anywhere in the row or over it. */
function wordsAround({ layout, basis, titles, sections, building }: Schedule): Check {
  const { classes } = basis.edition.floor;
  const limitOf = (loadClass: LoadClass): number => classes[loadClass === 'roof' ? 'general' : loadClass].twoOrMore;
  const columns = layout.account
    .filter(({ role, own, choice }) => (role ? role === 'id' || role === 'storey' : !own && !choice))
    .map(({ index }) => index);
  const floorsIn = remembered((text: string) => (ABOUT_FLOORS.test(text) && floorsStatedIn(text)) || 0);
  const typicalIn = remembered((text: string) => (TYPICAL.test(wordsOf(text)) ? floorsIn(text) : 0));
  const members = new Set(layout.columns.sitsOn === undefined ? building.stacks.map(([top]) => top?.member) : []);
  const supportsIn = remembered((text: string) =>
    TOPICS.support.test(wordsOf(text))
      ? text
          .split(/[\s,،;:()]+/)
          .map(labelKey)
          .filter((word) => word && members.has(word))
      : [],
  );
  const namesASupport = (text: string, { member }: Place): boolean =>
    supportsIn(text).some((other) => other !== member);
  // A sheet's own title often names the whole building, roof and all.
  const telling = titles.filter((text) =>
    classesNamedIn(text).some((named) => named !== 'roof' && named !== 'general'),
  );

  function stricterIn(text: string, { inputs }: Row): Text | undefined {
    const named = classesNamedIn(text);
    const L0 = named.length > 0 && unreducedLoad(inputs, basis);
    if (typeof L0 !== 'number') return undefined;
    const used = classOf(inputs, L0, basis);
    const isOnARoof = (): boolean => occupanciesOf(inputs).some(({ name }) => name.en.includes(CLASS_NAMES.roof.en));
    const stricter =
      named.find((loadClass) => limitOf(loadClass) > limitOf(used)) ??
      (used === 'general' && named.includes('roof') && !isOnARoof() ? 'roof' : undefined);
    const isFull = used === 'roof' && inputs.reducible === false;
    return stricter && !isFull ? DOUBTS.otherClass(text, CLASS_NAMES[stricter], CLASS_NAMES[used]) : undefined;
  }

  return (row, found) => {
    const { cells, inputs, place } = row;
    if (inputs.AT === 0) return;
    let doubt: Text | undefined;
    for (const column of columns) {
      const cell = place && column === layout.columns.storey ? place.storeyName : cells[column];
      if (typeof cell !== 'string' || !MAY_HOLD_WORDS.test(cell)) continue;
      doubt ??= stricterIn(cell, row);
      if (!place) continue;
      if (floorsIn(cell) > place.floors) found.push(DOUBTS.moreFloors(cell, place.floors));
      if (namesASupport(cell, place)) found.push(DOUBTS.transferInWords(cell));
    }
    if (sections.size > 0)
      for (const text of sections.get(row.row) ?? []) {
        doubt ??= stricterIn(text, row);
        if (place && typicalIn(text) > place.floors) found.push(DOUBTS.moreFloors(text, place.floors));
      }
    if (inputs.use === undefined && typeof inputs.L0 === 'number')
      for (const text of telling) doubt ??= stricterIn(text, row);
    if (doubt) found.push(doubt);
  };
}

/** People label only the first row of a group, and a merged cell is blank below its first row. */
function blankUnderStricter({ layout, basis }: Schedule, role: 'use' | 'reducible'): Check | undefined {
  const { index, heading = '' } = layout.account[layout.columns[role] ?? -1] ?? {};
  if (index === undefined) return undefined;
  const isStrict = remembered((text: string) =>
    role === 'use'
      ? classesNamedIn(text).some((named) => named !== 'general' && named !== 'roof')
      : REDUCIBLE_NAMES.find(text) === false,
  );
  let above: Row | undefined;
  /** Once a blank has plainly meant a general floor, one member's label says nothing of the next member's. */
  let blankIsGeneral = false;
  return (row, found) => {
    if ((role === 'use' ? row.inputs.use : row.inputs.reducible) !== undefined) return void (above = row);
    if (typeof row.inputs.L0 !== 'number' || row.inputs.AT === 0) return;
    const text = cellText(above?.cells[index]);
    // Under a roof, only a load that a roof could have is in doubt.
    const mayRepeat =
      above && isRoof(above.inputs) ? role === 'use' && row.inputs.L0 <= basis.figures.roofMax : isStrict(text);
    const isSameGroup =
      row.place?.member === above?.place?.member || (row.place?.storey ?? '') === above?.place?.storey;
    if (mayRepeat && (isSameGroup || !blankIsGeneral)) found.push(DOUBTS.blankUnder(heading, text));
    blankIsGeneral ||= !mayRepeat && (!above || isRoof(above.inputs));
  };
}

/** Every floor has a dead load. Another blank is in doubt under a filled one: for a partition, on a like floor. */
function blankLoads({ layout: { account, columns }, grid }: Schedule): Check | undefined {
  const loads = account.filter(({ role }) => role && SUMMED.includes(role));
  if (loads.length === 0) return undefined;
  const isEmpty = (cell: Cell | undefined): boolean => cell !== 0 && isBlank(cell);
  return ({ cells, inputs, place }, found) => {
    // A second live load on a storey needs no second dead load.
    if (inputs.AT === 0 || (place?.storey !== undefined && place.storey === place.above?.storey)) return;
    for (const { index, role, known, name } of loads) {
      if (!isEmpty(cells[index])) continue;
      const above = (place?.above && grid[place.above.row]) ?? [];
      const isAlike = [columns.L0, columns.use].every((at = -1) => isEmpty(cells[at]) || cells[at] === above[at]);
      const mayRepeat = holdsNumber(above[index]) && (role === 'selfWeight' || isAlike);
      if (mayRepeat || (role === 'dead' && (known?.role === 'dead' || inputs.dead === 0)))
        found.push(DOUBTS.blankLoad(name));
    }
  };
}

/** A beam has one mark on every storey, but does not carry the one above. */
function stackedBeams({ kind, layout }: Schedule): Check | undefined {
  if (kind !== 'takedown') return undefined;
  const isBeam = beamTest(layout);
  return ({ cells, inputs, place }, found) => {
    if (!place || !isBeam(inputs.KLL, place.memberName, cells)) return;
    // Named rows of one storey are loads on one beam.
    const isOnOneFloor = place.member && place.storey !== undefined && place.storey === place.above?.storey;
    if (place.floors > 1 || (place.above && !isOnOneFloor)) found.push(DOUBTS.stackedBeam);
  };
}

/** Gives a function to call with each readable row in turn. It says what the engineer should check there. */
export function rowChecker(schedule: Schedule): (row: number, inputs: RowInputs, place?: Place) => readonly Finding[] {
  const checks = [
    tableDoubts(schedule),
    engineWarnings(schedule),
    wordsAround(schedule),
    blankUnderStricter(schedule, 'use'),
    blankUnderStricter(schedule, 'reducible'),
    blankLoads(schedule),
    stackedBeams(schedule),
  ].filter((check) => check !== undefined);
  const none: readonly Finding[] = [];
  const found: Finding[] = [];
  return (row, inputs, place) => {
    const shown = { row, cells: schedule.grid[row] ?? [], inputs, place };
    for (const check of checks) check(shown, found);
    return found.length === 0 ? none : found.splice(0);
  };
}
