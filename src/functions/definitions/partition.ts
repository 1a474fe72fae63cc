import { partitionLoad } from '../../engine/partition';
import { numberOrZero, requiredNumber } from '../../input/kinds';
import type { Parameter } from '../../input/parameter';
import type { Occupancy } from '../../engine';
import { BASIS, L0 } from '../../input/parameters';
import { perCell } from '../declare';

const floorLoad: Parameter<number | Occupancy | undefined> = {
  ...L0,
  help: {
    en: "The floor's own live load, or its occupancy. A heavily loaded floor needs no partition load.",
    fa: 'بار زنده خود کف، یا نام کاربری آن. کفی که بار زنده زیادی دارد به بار جداکننده نیاز ندارد.',
  },
  optional: true,
  marksRows: false,
  blank: undefined,
  fromNumber: (load) => load || undefined,
};

export const PARTITION = perCell({
  name: 'PARTITION',
  help: {
    en: "The live load for movable partitions: the greater of the code's minimum and w · wallRatio. It is never reduced.",
    fa: 'بار زنده جداکننده‌ها: بزرگ‌ترین مقدار از میان حداقل آیین‌نامه و وزن دیوارها بر واحد سطح کف. این بار کاهش نمی‌یابد.',
  },
  parameters: [
    requiredNumber('w', {
      en: "The wall's weight for each m² of wall, in the basis's unit of load.",
      fa: 'وزن هر مترمربع دیوار، با واحد بار مبنا.',
    }),
    numberOrZero('wallRatio', {
      en: 'The m² of wall for each m² of floor. If left out, the result is only the minimum.',
      fa: 'مترمربع دیوار برای هر مترمربع کف. اگر داده نشود، نتیجه تنها مقدار حداقل است.',
    }),
    floorLoad,
    BASIS,
  ],
  examples: [
    { args: [0.9, 1.5, 2], about: { en: 'Block walls in a flat', fa: 'دیوارهای بلوکی یک آپارتمان' } },
    { args: [30, 1, 250, 'kgf'], about: { en: 'Drywall, in kgf/m²', fa: 'دیوار خشک، به کیلوگرم بر مترمربع' } },
  ],
  calculate: ([w, wallRatio, L0, basis], trace) => partitionLoad({ w, wallRatio, L0 }, basis, trace),
});
