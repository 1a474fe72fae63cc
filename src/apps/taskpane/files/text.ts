import { type Text, listOf, ltr } from '../../../i18n/text';
import type { ScheduleKind } from '../../../schedule/headings';

export type FileKind = ScheduleKind | 'model' | 'audit';

export const FILE_KINDS: Readonly<Record<FileKind, Text>> = {
  schedule: { en: 'Member schedule', fa: 'جدول اعضا' },
  takedown: { en: 'Column takedown', fa: 'بار تجمعی ستون' },
  model: { en: 'ETABS model', fa: `مدل ${ltr('ETABS')}` },
  audit: { en: 'Workbook to audit', fa: 'بازبینی کارپوشه' },
};

export const FILE_VIEW = {
  choose: { en: 'Choose a file', fa: 'انتخاب فایل' },
  another: { en: 'Another file', fa: 'فایل دیگر' },
  close: { en: 'Close the file', fa: 'بستن فایل' },
  readAs: { en: 'Read as', fa: 'نوع فایل' },
  sheet: { en: 'Sheet', fa: 'کاربرگ' },
  hidden: (sheet: string): Text => ({ en: `${sheet} (hidden)`, fa: `${sheet} (پنهان)` }),
  otherTables: (sheets: readonly string[]): Text => ({
    en: `Other sheets hold tables too, and are not in these results: ${listOf(sheets, 'en')}.`,
    fa: `کاربرگ‌های دیگری هم جدول دارند که در این نتایج نیامده‌اند: ${listOf(sheets, 'fa')}.`,
  }),
  find: { en: 'Find a member', fa: 'جست‌وجوی عضو' },
  onlyMessages: { en: 'Only rows with a message', fa: 'تنها ردیف‌های دارای پیام' },
  previous: { en: 'Previous rows', fa: 'ردیف‌های پیشین' },
  next: { en: 'Next rows', fa: 'ردیف‌های بعدی' },
  rowsShown: (range: string, total: string): Text => ({ en: `${range} of ${total}`, fa: `${range} از ${total}` }),
  showSteps: { en: 'Show its steps', fa: 'نمایش گام‌های محاسبه' },
} as const;
