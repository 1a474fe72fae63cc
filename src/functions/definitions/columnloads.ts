import { runsTable } from '../runs-table';

export const COLUMNLOADS = runsTable('takedown', {
  name: 'COLUMNLOADS',
  help: {
    en: 'Runs a whole column takedown. Beside each of its rows: the live forces, any message and, with dead load, the factored force.',
    fa: 'محاسبه یک‌جای بار تجمعی ستون‌ها. کنار هر ردیف: نیروهای زنده، پیام و، با بار مرده، نیروی ترکیب حاکم.',
  },
  table: {
    en: 'The table with its heading row: L0, KLL and AT, and optionally Member, Storey, Use, Floors, Partition, Dead and Sits on.',
    fa: 'جدول همراه سطر عنوان: بار زنده، نوع عضو و سطح بارگیر، و در صورت نیاز نام عضو، طبقه، کاربری، تعداد طبقات، جداکننده و بار مرده.',
  },
  examples: [
    {
      args: [
        [
          ['Storey', 'Use', 'KLL', 'AT'],
          ['Roof', 'roof', 4, 30],
          ['1-6', 'office', 4, 30],
        ],
      ],
      about: { en: 'A roof and six like floors', fa: 'بام و شش طبقه مشابه' },
    },
    {
      args: [
        [
          ['Storey', 'Use', 'KLL', 'AT', 'Dead'],
          ['Roof', 'roof', 4, 30, 5],
          ['1-6', 'office', 4, 30, 6.5],
        ],
      ],
      about: { en: 'The same, with dead load', fa: 'همان، با بار مرده' },
    },
  ],
});
