import { type Text, count, ltr } from '../../../i18n/text';

/** The words that long jobs share. */
export const JOBS = {
  schedule: { en: 'Schedule', fa: 'جدول' },
  audit: { en: 'Audit', fa: 'بازبینی' },
  reading: { en: 'Reading cells…', fa: 'در حال خواندن خانه‌ها…' },
  calculating: { en: 'Calculating…', fa: 'در حال محاسبه…' },
  writing: { en: 'Writing the new sheet…', fa: 'در حال نوشتن کاربرگ تازه…' },
  formatting: { en: 'Formatting the new sheet…', fa: 'در حال قالب‌بندی کاربرگ تازه…' },
  readingFile: { en: 'Reading the file…', fa: 'در حال خواندن فایل…' },
  saving: { en: 'Preparing the file…', fa: 'در حال آماده‌سازی فایل…' },
  cancelled: { en: 'Cancelled. Nothing was changed.', fa: 'لغو شد. چیزی تغییر نکرد.' },
  unfinished: (sheet: string): Text => ({
    en: `The new sheet "${sheet}" is unfinished: delete it. Your own sheets are unchanged.`,
    fa: `کاربرگ تازه «${sheet}» ناتمام است؛ آن را حذف کنید. کاربرگ‌های خودتان تغییری نکرده‌اند.`,
  }),
  showMore: (left: number): Text => ({
    en: `Show more (${count(left)} left)`,
    fa: `نمایش بیشتر (${count(left)} مورد دیگر)`,
  }),
  save: { en: 'Save calculation sheet', fa: 'ذخیره دفترچه محاسبات' },
  saveWorkbook: { en: 'Save workbook', fa: 'ذخیره کارپوشه' },
  saveCsv: { en: 'Save CSV', fa: `ذخیره ${ltr('CSV')}` },
  saved: (file: string): Text => ({
    en: `Look for ${file} in your downloads.`,
    fa: `فایل ${ltr(file)} را در پوشه دانلود بیابید.`,
  }),
  print: { en: 'Print it from a browser.', fa: 'آن را با مرورگر چاپ کنید.' },
  noFile: {
    en: 'No file? Excel for Mac may block downloads. Copy the page, paste it into a plain-text editor and save it under that name.',
    fa: 'فایلی نیامد؟ اکسل در مک ممکن است جلوی دانلود را بگیرد. صفحه را کپی کنید، در یک ویرایشگر متن ساده بچسبانید و با همان نام ذخیره کنید.',
  },
  sheetUnfinished: { en: 'UNFINISHED: do not use this sheet', fa: 'ناتمام: از این کاربرگ استفاده نکنید' },
  copyPage: { en: 'Copy the page', fa: 'کپی صفحه' },
} as const;
