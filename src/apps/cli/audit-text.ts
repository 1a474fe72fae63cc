import { ltr } from '../../i18n/text';

/** The help of `llr audit`. */
export const AUDIT_HELP = {
  audit: {
    en: "check a workbook's LLR formulas and hand-written reductions",
    fa: 'بازمحاسبه و بازبینی فرمول‌های یک کارپوشه',
  },
  file: { en: 'an .xlsx saved by Excel', fa: `فایل ${ltr('.xlsx')} که با اکسل ذخیره شده است` },
  language: { en: 'of the messages and the sheet', fa: 'زبان پیام‌ها و دفترچه' },
  basis: {
    en: 'the code and units of hand-written formulas, such as "1398 kgf" (inferred if left out)',
    fa: `آیین‌نامه و واحد فرمول‌های دست‌نویس، مانند ${ltr('"1398 kgf"')} (اگر نیاید از کارپوشه برداشت می‌شود)`,
  },
  format: { en: 'how to print the findings', fa: 'قالب نمایش یافته‌ها' },
  out: {
    en: 'also write the calculation sheet to this .html file',
    fa: `نوشتن دفترچه محاسبات در این فایل ${ltr('.html')}`,
  },
} as const;
