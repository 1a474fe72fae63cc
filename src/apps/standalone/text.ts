import { type Text, ltr } from '../../i18n/text';

/** The first screen of llr.html. */
export const STANDALONE = {
  subject: { en: 'Live load reduction', fa: 'کاهش بار زنده' },
  file: { en: 'File', fa: 'فایل' },
  title: {
    en: 'Reduced live loads, with a clause for every number',
    fa: 'کاهش بار زنده، با بند آیین‌نامه برای هر عدد',
  },
  codes: {
    en: "To Iran's Part 6 or ASCE 7. Choose the edition and the units above.",
    fa: `بر پایه مبحث ششم مقررات ملی یا ${ltr('ASCE 7')}. ویرایش و واحد را در بالای صفحه انتخاب کنید.`,
  },
  drop: { en: 'Drop a file here', fa: 'فایل را اینجا رها کنید' },
  private: {
    en: 'It stays on this computer: this page cannot use the network.',
    fa: 'فایل روی همین رایانه می‌ماند؛ این صفحه به شبکه دسترسی ندارد.',
  },
  examples: { en: 'Or open an example', fa: 'یا نمونه‌ای را باز کنید' },
  licences: { en: 'Licences', fa: 'مجوزها' },
} as const satisfies Record<string, Text>;

export const ABOUT_KINDS = {
  schedule: {
    en: 'A row for each member. Gives its reduced load and the clause that governs.',
    fa: 'یک ردیف برای هر عضو. بار کاهش‌یافته و بند حاکم را می‌دهد.',
  },
  takedown: {
    en: "A row for each storey. Gives each column's force, from the roof down.",
    fa: 'یک ردیف برای هر طبقه. نیروی هر ستون را از بام تا پایین می‌دهد.',
  },
  model: {
    en: 'Follows the floor loads to the columns, and draws their tributary areas.',
    fa: 'بار کف‌ها را تا ستون‌ها دنبال و سطح بارگیر آن‌ها را رسم می‌کند.',
  },
  audit: {
    en: "Checks a workbook's reduction formulas, hand-written ones too.",
    fa: 'فرمول‌های کاهش بار کارپوشه، حتی دست‌نویس‌ها، را بررسی می‌کند.',
  },
} as const satisfies Record<string, Text>;
