import { type Text, brief, ltr } from '../../i18n/text';

/** Why a formula, or a part of one, cannot be worked out. */
export const UNRESOLVED = {
  unreadable: (character: number): Text => ({
    en: `The formula cannot be read from character ${character} on.`,
    fa: `فرمول از نویسه ${character} به بعد خوانا نیست.`,
  }),
  tooComplex: {
    en: 'The formula is too long or too deeply nested to follow.',
    fa: 'فرمول بیش از حد بلند یا تودرتو است.',
  },
  tooLarge: { en: 'The range is too large to work out.', fa: 'محدوده برای محاسبه بیش از حد بزرگ است.' },
  workbookTooLarge: (area: string, most: number): Text => ({
    en: `The workbook uses more than the ${most} cells that an audit reads. It passes that limit in ${area}.`,
    fa: `کارپوشه بیش از ${most} خانه دارد که حد بازبینی است. در ${ltr(area)} از این حد می‌گذرد.`,
  }),
  hostOnly: (part: string): Text => ({
    en: `Only the spreadsheet itself can work out ${brief(part)}.`,
    fa: `تنها خود صفحه‌گسترده می‌تواند ${ltr(brief(part))} را محاسبه کند.`,
  }),
  external: (part: string): Text => ({
    en: `${brief(part)} is in another workbook.`,
    fa: `${ltr(brief(part))} در کارپوشه دیگری است.`,
  }),
  notFound: (part: string): Text => ({
    en: `${brief(part)} was not found in this workbook.`,
    fa: `${ltr(brief(part))} در این کارپوشه پیدا نشد.`,
  }),
  relativeName: (name: string): Text => ({
    en: `The name ${brief(name)} holds a reference without $, which moves with the cell that uses it.`,
    fa: `نام ${ltr(brief(name))} ارجاعی نسبی دارد که با جای خانه تغییر می‌کند.`,
  }),
  regional: (text: string): Text => ({
    en: `How "${brief(text)}" is read depends on the regional settings.`,
    fa: `خواندن «${brief(text)}» به تنظیمات منطقه‌ای بستگی دارد.`,
  }),
  unsorted: {
    en: 'An approximate lookup runs over a list that is not in order.',
    fa: 'جست‌وجوی تقریبی روی فهرستی نامرتب انجام می‌شود.',
  },
  noValue: (address: string): Text => ({
    en: `${address} has not been calculated yet. Recalculate the workbook, and save it if this is a file.`,
    fa: `خانه ${ltr(address)} هنوز محاسبه نشده است. کارپوشه را دوباره محاسبه و در صورت نیاز ذخیره کنید.`,
  }),
} as const;
