import { AT, BASIS, KLL, L0, USE } from '../../input/parameters';
import { Problem, isFailure } from '../../input/problem';
import { BuildingTakedown } from '../../schedule/building-takedown';
import { storeyOrderCheck } from '../../schedule/storey-order';
import {
  FORCE_COLUMNS,
  MEMBER,
  STOREY,
  UNNAMED_MEMBER,
  UNNAMED_STOREY,
  forcesRow,
} from '../../schedule/takedown-labels';
import { isBlank } from '../../spreadsheet/cells';
import { runningRows } from '../declare';

export const TAKEDOWN = runningRows({
  name: 'TAKEDOWN',
  help: {
    en: 'Live load down a column, a row for each input row from the top: reduced floor force, reduced roof force, unreduced floor force, and their factor.',
    fa: 'بار زنده تجمعی ستون از بالا به پایین: نیروی کاهش‌یافته طبقات، نیروی بام، نیروی کاهش‌نیافته و ضریب کاهش در هر ردیف.',
  },
  parameters: [
    L0,
    KLL,
    {
      ...AT,
      help: {
        en: "Each row's own tributary area, not the running total.",
        fa: 'سطح بارگیر همان ردیف، نه مجموع طبقات.',
      },
    },
    {
      ...USE,
      help: {
        en: 'A class or an occupancy name; "roof" marks a roof row. General if left out.',
        fa: 'گروه بار یا نام کاربری؛ «بام» برای ردیف بام. پیش‌فرض عادی.',
      },
    },
    BASIS,
    MEMBER,
    STOREY,
  ],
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
    const building = new BuildingTakedown(basis);
    const [namesMembers, namesStoreys] = [MEMBER, STOREY].map((labels) => call.holds(labels, (cell) => !isBlank(cell)));
    const storeysAreZeros = !namesStoreys && call.holds(STOREY, (cell) => cell === 0);
    const checkOrder = storeyOrderCheck();

    return (index, trace) => {
      const values = call.member(index);
      if (values === undefined) return undefined;
      const member = call.argument(MEMBER) ?? (namesMembers ? UNNAMED_MEMBER : '');
      if (values instanceof Problem) return building.add(index + 1, member, values) as Problem;

      const [L0, KLL, AT, use, , , named] = values;
      if (namesStoreys && named === undefined) trace?.note({ kind: 'remark', id: 'unnamedStorey' });
      if (storeysAreZeros && index > 0) trace?.note({ kind: 'warning', id: 'storeysAllZero' });
      const disorder = member instanceof Problem ? undefined : checkOrder(member, named);
      if (disorder) trace?.note(disorder);
      const storey = namesStoreys ? (named ?? UNNAMED_STOREY) : undefined;
      const forces = building.add(index + 1, member, { L0, KLL, AT, use, storey }, trace);
      return isFailure(forces) ? forces : forcesRow(forces);
    };
  },
});
