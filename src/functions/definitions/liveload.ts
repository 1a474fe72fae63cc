import { tableLoad } from '../../engine';
import { optionalNumber, requiredName } from '../../input/kinds';
import { BASIS } from '../../input/parameters';
import { ALLOWED } from '../../input/text';
import { OCCUPANCY_NAMES } from '../../input/vocabularies';
import { perCell } from '../declare';

const occupancy = requiredName(
  'occupancy',
  { en: 'An occupancy name, such as "office". TABLE("liveloads") lists them.', fa: 'نام کاربری، مانند «اداری».' },
  OCCUPANCY_NAMES,
  ALLOWED.occupancy,
);

const size = optionalNumber('size', {
  en: 'For the rows that need it: the height in m (stacks, cold stores), or the load of the room served (balconies, corridors).',
  fa: 'برای ردیف‌هایی که لازم دارند: ارتفاع به متر (مخزن کتاب، سردخانه) یا بار فضای مجاور (بالکن، راهرو).',
});

export const LIVELOAD = perCell({
  name: 'LIVELOAD',
  help: {
    en: 'The minimum uniform live load L0 of an occupancy, from Table 6-5-1. A number carries no class: give REDUCE the name itself, or repeat it in use.',
    fa: 'حداقل بار زنده گسترده یک کاربری از جدول آیین‌نامه. عدد، گروه بار را همراه ندارد؛ در تابع کاهش بار، نام کاربری را هم بدهید.',
  },
  parameters: [{ ...occupancy, marksRows: true }, BASIS, size],
  examples: [
    { args: ['office', 'kgf'], about: { en: 'In kgf/m²', fa: 'به کیلوگرم بر مترمربع' } },
    { args: ['balcony', null, 2], about: { en: 'A balcony off a room of 2 kN/m²', fa: 'بالکن اتاقی با بار ۲' } },
  ],
  calculate: ([occupancy, basis, size], trace) => tableLoad(occupancy, basis, size, trace),
});
