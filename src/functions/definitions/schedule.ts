import { runsTable } from '../runs-table';

export const SCHEDULE = runsTable('schedule', {
  name: 'SCHEDULE',
  help: {
    en: 'Runs a whole member schedule. Beside each of its rows: L, the factor, the governing clause and any message.',
    fa: 'محاسبه یک‌جای جدول اعضا. کنار هر ردیف: بار کاهش‌یافته، ضریب، بند حاکم و پیام.',
  },
  table: {
    en: 'The table with its heading row: L0, KLL and AT, and optionally ID, Floors, Use, Span and Slope, in any order.',
    fa: 'جدول همراه سطر عنوان: بار زنده، نوع عضو و سطح بارگیر، و در صورت نیاز نام عضو، تعداد طبقات، کاربری، دهانه و شیب.',
  },
  examples: [
    {
      args: [
        [
          ['Member type', 'AT', 'Floors', 'Use'],
          ['interior column', 100, 4, 'residential'],
          ['interior beam', 30, 1, 'roof'],
        ],
      ],
      about: { en: 'Loads taken from the occupancies', fa: 'بارها از روی کاربری' },
    },
  ],
});
