import { type Text, count, ltr } from '../../i18n/text';

const LONGEST_LINE = 60;
const UTF8 = ltr('CSV UTF-8');

const SAVE_AS: Text = {
  en: 'Open it in Excel and save it as .xlsx or as CSV UTF-8.',
  fa: `آن را در اکسل باز کنید و با قالب ${ltr('.xlsx')} یا ${ltr('CSV UTF-8')} ذخیره کنید.`,
};

/** Why a file cannot be opened or written. */
export const FILES = {
  textTooLong: (limit: number): Text => ({
    en: `A cell has more than the ${limit} letters that Excel allows. Shorten it, or write CSV.`,
    fa: `یکی از خانه‌ها بیش از سقف ${limit} حرف اکسل را دارد. آن را کوتاه کنید یا خروجی ${ltr('CSV')} بگیرید.`,
  }),

  empty: { en: 'The file is empty.', fa: 'فایل خالی است.' },
  tooLarge: (megabytes: number): Text => ({
    en: `The file is larger than the limit of ${megabytes} MB.`,
    fa: `حجم فایل از سقف ${megabytes} مگابایت بیشتر است.`,
  }),
  tooLargeUnpacked: (megabytes: number): Text => ({
    en: `The workbook unpacks to more than the limit of ${megabytes} MB.`,
    fa: `حجم فایل اکسل پس از بازشدن از سقف ${megabytes} مگابایت بیشتر است.`,
  }),
  damagedZip: {
    en: 'The workbook is damaged or cut short: its contents do not match their stated sizes and checksums.',
    fa: 'فایل اکسل آسیب دیده یا ناقص است: محتوای آن با اندازه‌ها و کدهای وارسی ثبت‌شده نمی‌خواند.',
  },
  notAWorkbook: {
    en: `The file is not an .xlsx workbook, whatever its name says. ${SAVE_AS.en}`,
    fa: `محتوای این فایل ${ltr('.xlsx')} نیست، هر نامی که داشته باشد. ${SAVE_AS.fa}`,
  },
  encrypted: {
    en: 'The workbook is protected with a password. Save a copy without one.',
    fa: 'فایل اکسل رمز دارد. نسخه‌ای بدون رمز از آن ذخیره کنید.',
  },
  otherFormat: (format: string): Text => ({
    en: `The file's format is ${format}, which cannot be read. Save the table as .xlsx or as CSV UTF-8.`,
    fa: `قالب این فایل ${ltr(format)} است و خوانده نمی‌شود. جدول را با قالب ${ltr('.xlsx')} یا ${ltr('CSV UTF-8')} ذخیره کنید.`,
  }),

  tooManyRows: (limit: number): Text => ({
    en: `The table has more than the limit of ${count(limit)} rows. Split it.`,
    fa: `جدول بیش از سقف ${count(limit)} سطر دارد. آن را چند بخش کنید.`,
  }),
  tooManyColumns: (limit: number): Text => ({
    en: `The table has more than the limit of ${count(limit)} columns.`,
    fa: `جدول بیش از سقف ${count(limit)} ستون دارد.`,
  }),
  tooManyCells: (limit: number): Text => ({
    en: `The table has more than the limit of ${count(limit)} cells. Split it, or remove spare columns.`,
    fa: `جدول بیش از سقف ${count(limit)} خانه دارد. آن را چند بخش کنید یا ستون‌های اضافی را بردارید.`,
  }),
  notText: {
    en: 'The file is neither an .xlsx workbook nor text in UTF-8, UTF-16, Windows-1256 or Windows-1252. Save it as CSV UTF-8.',
    fa: `این فایل نه فایل اکسل است و نه متنی با کدگذاری شناخته‌شده. آن را با قالب ${UTF8} ذخیره کنید.`,
  },
  mixedEncodings: (line: number): Text => ({
    en: `The file is in UTF-8, but line ${line} is in another encoding or is damaged. Retype that line and save as CSV UTF-8.`,
    fa: `فایل ${ltr('UTF-8')} است، اما خط ${line} کدگذاری دیگری دارد یا آسیب دیده است. آن خط را دوباره بنویسید و با قالب ${UTF8} ذخیره کنید.`,
  }),
  ambiguousCodePage: (line: number, persian: string, western: string): Text => {
    const [a, b] = [persian.slice(0, LONGEST_LINE), western.slice(0, LONGEST_LINE)];
    return {
      en: `The encoding is ambiguous: line ${line} reads "${a}" in Windows-1256 and "${b}" in Windows-1252. Save the file as CSV UTF-8.`,
      fa: `کدگذاری فایل مبهم است: خط ${line} در ${ltr('Windows-1256')} «${a}» و در ${ltr('Windows-1252')} «${b}» خوانده می‌شود. فایل را با قالب ${UTF8} ذخیره کنید.`,
    };
  },
  unclosedQuote: (row: number): Text => ({
    en: `Row ${row} opens a quote (") that does not close at the end of its cell, so it would swallow the rows below. Remove or close it.`,
    fa: `در سطر ${row} علامت نقل‌قول (") باز شده و در پایان خانه بسته نشده است؛ سطرهای بعدی در آن گم می‌شوند. آن را بردارید یا ببندید.`,
  }),
  damagedPart: (detail: string): Text => ({
    en: `The workbook is damaged (${detail}). Open it in Excel and save it again.`,
    fa: `فایل اکسل آسیب دیده است (${ltr(detail)}). آن را در اکسل باز و دوباره ذخیره کنید.`,
  }),
  date: (cell: string, date: string): Text => ({
    en: `Cell ${cell} holds a date or time (${date}). Excel turns entries such as 2/5 into dates: clear the cell's format and retype it.`,
    fa: `خانه ${ltr(cell)} تاریخ یا زمان است (${ltr(date)}). اکسل نوشته‌هایی مانند ${ltr('2/5')} را به تاریخ تبدیل می‌کند؛ قالب خانه را پاک کنید و دوباره بنویسید.`,
  }),
  unsavedFormula: (cell: string): Text => ({
    en: `Cell ${cell} holds a formula with no saved value. Open the workbook in Excel, let it calculate, and save it.`,
    fa: `خانه ${ltr(cell)} فرمولی دارد که مقدارش ذخیره نشده است. فایل را در اکسل باز کنید و پس از محاسبه ذخیره کنید.`,
  }),
} as const;
