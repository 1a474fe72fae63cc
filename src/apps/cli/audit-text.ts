import { type Text, ltr } from '../../i18n/text';

/** The help of `llr audit`. */
export const AUDIT_HELP = {
  audit: {
    en: 'recalculate and check every LLR formula in a workbook',
    fa: 'بازمحاسبه و بازبینی فرمول‌های یک کارپوشه',
  },
  file: { en: 'an .xlsx saved by Excel', fa: `فایل ${ltr('.xlsx')} که با اکسل ذخیره شده است` },
  language: { en: 'of the messages and the sheet', fa: 'زبان پیام‌ها و دفترچه' },
  format: { en: 'how to print the findings', fa: 'قالب نمایش یافته‌ها' },
  out: {
    en: 'also write the calculation sheet to this .html file',
    fa: `نوشتن دفترچه محاسبات در این فایل ${ltr('.html')}`,
  },
  notHtml: (path: string): Text => ({
    en: `The calculation sheet is a web page, so --out must end in .html, which ${path} does not.`,
    fa: `دفترچه محاسبات صفحه وب است؛ نام فایل باید به ${ltr('.html')} ختم شود، نه ${ltr(path)}.`,
  }),
} as const;
