import { Recorder } from '../../engine';
import type { Basis } from '../../input/basis';
import { optionalNumber } from '../../input/kinds';
import { AT, BASIS, KLL, L0, USE } from '../../input/parameters';
import { Problem, isFailure } from '../../input/problem';
import { Arrangement } from '../../schedule/building/arrange';
import type { Building } from '../../schedule/building/place';
import { type Loads, takeDown } from '../../schedule/building/take-down';
import { FORCE_COLUMNS, MEMBER, STOREY, forcesRow } from '../../schedule/takedown-labels';
import { type Arguments, isBlank } from '../../spreadsheet/cells';
import { Call } from '../call';
import { type Row, runningRows } from '../declare';
import type { Outcome } from '../outcome';
import { tracedInBlocks } from '../traced-in-blocks';

/** An area of 0 comes as a problem, so that a row of nothing but zeros still counts as spare. */
const NO_FLOOR = new Problem((AT.blank as Problem).text);

const OWN_AREA: typeof AT = {
  ...AT,
  help: {
    en: "Each row's own tributary area on one floor, not the running total. 0 where there is no floor.",
    fa: 'سطح بارگیر همان ردیف در یک طبقه، نه مجموع طبقات. صفر یعنی کفی نیست.',
  },
  fromNumber: (area) => (area === 0 ? NO_FLOOR : area),
  fromText: (text) => ((area) => (area === AT.blank ? NO_FLOOR : area))(AT.fromText(text)),
};

const ROW_USE: typeof USE = {
  ...USE,
  help: {
    en: 'A class or an occupancy name; "roof" or "unreduced roof" marks a roof row. General if left out.',
    fa: 'گروه بار یا نام کاربری؛ «بام» یا «بام بدون کاهش» برای ردیف بام. پیش‌فرض عادی.',
  },
};

const LIKE_FLOORS = optionalNumber('floors', {
  en: 'How many like floors each row stands for. Its result is the force under the last. 1 if left out.',
  fa: 'تعداد طبقات مشابه هر ردیف. نتیجه، نیروی زیر آخرین آن‌هاست. پیش‌فرض ۱.',
});

const PARAMETERS = [L0, KLL, OWN_AREA, ROW_USE, BASIS, MEMBER, STOREY, LIKE_FLOORS] as const;
type TakedownCall = Call<typeof PARAMETERS>;

/** A call's rows as a building, with the loads of each place. A place's `row` is its row in the result. */
function readTakedown(call: TakedownCall, { words }: Basis): { building: Building; loads: (Loads | Problem)[] } {
  const [namesMembers = false, namesStoreys = false] = [MEMBER, STOREY].map((labels) =>
    call.holds(labels, (cell) => !isBlank(cell)),
  );
  const conventions = { order: words.order, firstRowNumber: 1, namesMembers, namesStoreys, blanksMayBeZero: true };
  const arrangement = new Arrangement(conventions);
  const loads: (Loads | Problem)[] = [];
  for (let row = 0; row < call.rows * call.columns; row++) {
    const values = call.member(row);
    if (values === undefined) continue;
    if (values instanceof Problem) {
      const floors = call.argument(LIKE_FLOORS);
      const [member, storey] = [call.argument(MEMBER), call.argument(STOREY)];
      arrangement.add(row, { member, storey, floors: floors instanceof Problem ? undefined : floors });
      loads.push(call.argument(OWN_AREA) === NO_FLOOR ? withNoFloor(call) : values);
    } else {
      arrangement.add(row, { member: values[5], storey: values[6], floors: values[7] });
      loads.push({ L0: values[0], KLL: values[1], AT: values[2], use: values[3] });
    }
  }
  return { building: arrangement.finish(), loads };
}

/** Which rows of a call each force rests on. Undefined where the call is refused as a whole. */
export function takedownBuilding(args: Arguments): Building | undefined {
  const call = new Call(PARAMETERS, args);
  return call.mustBeOneLine() ? undefined : readTakedown(call, call.basis()).building;
}

function withNoFloor(call: TakedownCall): Loads | Problem {
  const member = call.argument(KLL);
  if (member instanceof Problem) return member === KLL.blank ? { L0: 0, KLL: undefined, AT: 0 } : member;
  return { L0: 0, KLL: member, AT: 0 };
}

function run(call: TakedownCall, basis: Basis): (row: number, trace?: Recorder) => Outcome<Row> {
  const { building, loads } = readTakedown(call, basis);
  const results = new Array<Outcome<Row>>(call.rows * call.columns);
  takeDown(
    building,
    loads,
    basis,
    ({ row }, forces) => (results[row] = isFailure(forces) ? forces : forcesRow(forces)),
  );
  const traceOfRow = tracedInBlocks((isWanted) => {
    const traces = new Map(building.places.filter(({ row }) => isWanted(row)).map(({ row }) => [row, new Recorder()]));
    takeDown(building, loads, basis, () => undefined, { traceOf: ({ row }) => traces.get(row) });
    return traces;
  });
  return (row, trace) => {
    trace?.entries.push(...(traceOfRow(row)?.entries ?? []));
    return results[row];
  };
}

/** Tracing an earlier row starts the pass again, and the building need not be worked out twice. */
const runs = new WeakMap<TakedownCall, ReturnType<typeof run>>();

export const TAKEDOWN = runningRows({
  name: 'TAKEDOWN',
  help: {
    en: 'Live load down a column, a row for each input row from the top: reduced floor force, reduced roof force, unreduced floor force, and their factor.',
    fa: 'بار زنده تجمعی ستون از بالا به پایین: نیروی کاهش‌یافته طبقات، نیروی بام، نیروی کاهش‌نیافته و ضریب کاهش در هر ردیف.',
  },
  parameters: PARAMETERS,
  columns: FORCE_COLUMNS,
  examples: [
    {
      args: [[[1.5], [2], [2], [3]], 4, 25, [['roof'], ['residential'], ['residential'], ['parking']]],
      about: { en: 'A roof, two flats and a garage', fa: 'بام، دو طبقه مسکونی و پارکینگ' },
    },
  ],
  start(call) {
    const basis = call.mustBeSingle(BASIS.name) ?? call.argument(BASIS);
    if (basis instanceof Problem) return basis;
    const next = runs.get(call) ?? run(call, basis);
    runs.set(call, next);
    return next;
  },
});
