import { UNIT_SYMBOLS } from '../../../engine';
import { type Text, count, counted, ltr } from '../../../i18n/text';
import type { Basis } from '../../../input/basis';

/** The Schedule tab, and the sheet that it writes. */
export const SCHEDULE_TAB = {
  fileTitle: { en: 'Open a file', fa: 'باز کردن فایل' },
  fileHowTo: {
    en: 'An ETABS model (.e2k), or a saved schedule, takedown or workbook. It stays on this computer.',
    fa: `مدل ${ltr('ETABS (.e2k)')}، یا جدول اعضا، جدول بار تجمعی یا کارپوشه ذخیره‌شده. فایل روی همین رایانه می‌ماند.`,
  },
  title: { en: 'Run a whole table', fa: 'محاسبه یک‌جای جدول' },
  howTo: {
    en: 'Select a table of members, its columns, or any cell in it. It needs a live load or a use, a member type and an area. Results go on a new sheet.',
    fa: 'جدول اعضا، ستون‌های آن یا یکی از خانه‌هایش را انتخاب کنید. بار زنده یا کاربری، نوع عضو و سطح بارگیر لازم است. نتایج در کاربرگی تازه نوشته می‌شود.',
  },
  useSelection: { en: 'Use selection', fa: 'خواندن محدوده' },
  nothingSelected: {
    en: 'There is no table here. Select a cell inside one, then try again.',
    fa: 'اینجا جدولی نیست. خانه‌ای درون جدول را انتخاب و دوباره تلاش کنید.',
  },
  tooLarge: (address: string, rows: number, cells: number): Text => ({
    en: `${address} is past the pane's limit of ${count(rows)} rows or ${count(cells)} cells. Select a smaller range, or run "llr schedule" on the saved file.`,
    fa: `محدوده ${ltr(address)} از سقف این پنجره (${count(rows)} سطر یا ${count(cells)} خانه) بیشتر است. محدوده کوچک‌تری انتخاب کنید یا فرمان ${ltr('llr schedule')} را روی فایل اجرا کنید.`,
  }),
  changed: {
    en: "The table's headings have changed. Check its columns again, then calculate.",
    fa: 'عنوان‌های جدول تغییر کرده است. ستون‌ها را دوباره بررسی و سپس محاسبه کنید.',
  },
  kind: { en: 'Each row is', fa: 'هر ردیف' },
  kinds: {
    schedule: { en: 'A member (schedule)', fa: 'یک عضو (جدول اعضا)' },
    takedown: { en: 'A storey (takedown)', fa: 'یک طبقه (بار تجمعی ستون)' },
  },
  order: { en: 'Storeys run', fa: 'ترتیب طبقات' },
  orders: {
    byName: { en: 'As their names say', fa: 'از روی نام‌ها' },
    topdown: { en: 'From the top (topdown)', fa: `از بالا ${ltr('(topdown)')}` },
    bottomup: { en: 'From the bottom (bottomup)', fa: `از پایین ${ltr('(bottomup)')}` },
  },
  columns: { en: 'Columns', fa: 'ستون‌ها' },
  headingRow: { en: 'Heading row', fa: 'سطر عنوان' },
  ignore: { en: 'Ignore', fa: 'نادیده گرفتن' },
  inDoubt: { en: 'In doubt: choose…', fa: 'مبهم: انتخاب کنید…' },
  ignored: (columns: number): Text => ({
    en: `Show ${counted(columns, 'ignored column')}`,
    fa: `نمایش ${count(columns)} ستون خوانده‌نشده`,
  }),
  rows: (rows: number): Text => ({ en: counted(rows, 'row'), fa: `${count(rows)} ردیف` }),
  calculate: { en: 'Calculate to a new sheet', fa: 'محاسبه در کاربرگ تازه' },
  results: { en: 'Results', fa: 'نتایج' },
  back: { en: 'Back', fa: 'بازگشت' },
  backToColumns: { en: 'Back to the columns', fa: 'بازگشت به ستون‌ها' },
  allGood: (rows: number): Text => ({
    en: `${counted(rows, 'row')} calculated, none bad.`,
    fa: `${count(rows)} ردیف بدون خطا محاسبه شد.`,
  }),
  someBad: (bad: number, rows: number): Text => ({
    en: `${count(bad)} of ${counted(rows, 'row')} could not be calculated.`,
    fa: `${count(bad)} ردیف از ${count(rows)} ردیف محاسبه نشد.`,
  }),
  someInDoubt: (doubted: number, rows: number): Text => ({
    en: `${counted(rows, 'row')} calculated, ${count(doubted)} in doubt: the load may be higher.`,
    fa: `${count(rows)} ردیف محاسبه شد و ${count(doubted)} ردیف مبهم است؛ شاید بار بیشتر باشد.`,
  }),
  doubtedRows: { en: 'Rows in doubt', fa: 'ردیف‌های مبهم' },
  badRows: { en: 'Bad rows', fa: 'ردیف‌های نادرست' },
  warnedRows: { en: 'Rows with a remark', fa: 'ردیف‌های دارای توضیح' },
  chart: (unit: string): Text => ({
    en: `Floor live load by storey (${unit})`,
    fa: `بار زنده طبقات در هر تراز ${ltr(`(${unit})`)}`,
  }),
  unreduced: { en: 'Unreduced', fa: 'بدون کاهش' },
  roofApart: (force: string): Text => ({
    en: `The roof adds ${force}, which is combined separately as Lr.`,
    fa: `بام ${ltr(force)} می‌افزاید که جداگانه در ترکیب بار می‌آید.`,
  }),
  sheetBasis: ({ edition, units }: Basis): Text => ({
    en: `Design basis: ${edition.name.en}, ${UNIT_SYMBOLS[units].load}`,
    fa: `مبنای طراحی: ${edition.name.fa}، ${ltr(UNIT_SYMBOLS[units].load)}`,
  }),
  sheetSource: (address: string): Text => ({
    en: `From ${address}. These are values: calculate again after changing that table.`,
    fa: `از ${ltr(address)}. این‌ها مقدار ثابت‌اند؛ پس از تغییر آن جدول دوباره محاسبه کنید.`,
  }),
} as const;
