import { type Text, count, counted, ltr } from '../../../i18n/text';

/** The Schedule tab, and the sheet that it writes. */
export const SCHEDULE_TAB = {
  noWorkbook: { en: 'Schedules need a workbook', fa: 'محاسبه جدول به کارپوشه نیاز دارد' },
  useCommand: {
    en: 'Open this pane in Excel or the workbench. For a saved file, run:',
    fa: 'این پنجره را در اکسل یا میز کار باز کنید. برای فایل ذخیره‌شده این فرمان را اجرا کنید:',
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
  date: (cell: string): Text => ({
    en: `Cell ${cell} is formatted as a date or time. Excel turns entries such as 2/5 into dates: clear its format and retype it.`,
    fa: `قالب خانه ${ltr(cell)} تاریخ یا زمان است. اکسل نوشته‌هایی مانند ${ltr('2/5')} را به تاریخ تبدیل می‌کند؛ قالب خانه را پاک کنید و دوباره بنویسید.`,
  }),
  changed: {
    en: "The table's headings have changed. Check its columns again, then calculate.",
    fa: 'عنوان‌های جدول تغییر کرده است. ستون‌ها را دوباره بررسی و سپس محاسبه کنید.',
  },
  blankUses: (rows: number, first: number): Text => ({
    en: `Use is blank in ${counted(rows, 'row')}, first in row ${first}, and counts as general there. A merged cell fills only its top row.`,
    fa: `کاربری در ${count(rows)} ردیف (نخست سطر ${first}) خالی است و عادی به شمار می‌آید. خانه ادغام‌شده تنها سطر بالایی خود را پر می‌کند.`,
  }),
  leftOut: (role: Text, heading: string): Text => ({
    en: `The column "${heading}" looks like "${role.en}" and is not read.`,
    fa: `ستون «${heading}» به «${role.fa}» می‌ماند و خوانده نمی‌شود.`,
  }),
  rowsAbove: (headingRow: number): Text => ({
    en: `There are numbers above the headings in row ${headingRow}. Those rows are not calculated.`,
    fa: `بالای عنوان‌های سطر ${headingRow} عددهایی هست. آن سطرها محاسبه نمی‌شوند.`,
  }),
  kind: { en: 'Each row is', fa: 'هر ردیف' },
  kinds: {
    schedule: { en: 'A member (schedule)', fa: 'یک عضو (جدول اعضا)' },
    takedown: { en: 'A storey (takedown)', fa: 'یک طبقه (بار تجمعی ستون)' },
  },
  takedownOrder: {
    en: "Rows run from the top storey down, each with that storey's own area.",
    fa: 'ردیف‌ها از بالاترین طبقه به پایین‌اند و هر یک سطح بارگیر همان طبقه را دارد.',
  },
  columns: { en: 'Columns', fa: 'ستون‌ها' },
  headingRow: { en: 'Heading row', fa: 'سطر عنوان' },
  none: { en: 'None', fa: 'ندارد' },
  absent: {
    L0: { en: 'None: from the use', fa: 'ندارد: از روی کاربری' },
    floors: { en: 'None: one floor', fa: 'ندارد: یک طبقه' },
    use: { en: 'None: general', fa: 'ندارد: عادی' },
    slope: { en: 'None: flat', fa: 'ندارد: تخت' },
  },
  rows: (rows: number): Text => ({ en: counted(rows, 'row'), fa: `${count(rows)} ردیف` }),
  calculate: { en: 'Calculate to a new sheet', fa: 'محاسبه در کاربرگ تازه' },
  results: { en: 'Results', fa: 'نتایج' },
  backToColumns: { en: 'Back to the columns', fa: 'بازگشت به ستون‌ها' },
  allGood: (rows: number): Text => ({
    en: `${counted(rows, 'row')} calculated, none bad.`,
    fa: `${count(rows)} ردیف بدون خطا محاسبه شد.`,
  }),
  someBad: (bad: number, rows: number): Text => ({
    en: `${count(bad)} of ${counted(rows, 'row')} could not be calculated.`,
    fa: `${count(bad)} ردیف از ${count(rows)} ردیف محاسبه نشد.`,
  }),
  badRows: { en: 'Bad rows', fa: 'ردیف‌های نادرست' },
  warnedRows: { en: 'Rows with a warning', fa: 'ردیف‌های دارای هشدار' },
  chart: (unit: string): Text => ({
    en: `Floor live load by storey (${unit})`,
    fa: `بار زنده طبقات در هر تراز ${ltr(`(${unit})`)}`,
  }),
  unreduced: { en: 'Unreduced', fa: 'بدون کاهش' },
  roofApart: (force: string): Text => ({
    en: `The roof adds ${force}, which is combined separately as Lr.`,
    fa: `بام ${ltr(force)} می‌افزاید که جداگانه در ترکیب بار می‌آید.`,
  }),
  sheetBasis: (edition: Text, unit: string): Text => ({
    en: `Design basis: ${edition.en}, ${unit}`,
    fa: `مبنای طراحی: ${edition.fa}، ${ltr(unit)}`,
  }),
  sheetSource: (address: string): Text => ({
    en: `From ${address}. These are values: calculate again after changing that table.`,
    fa: `از ${ltr(address)}. این‌ها مقدار ثابت‌اند؛ پس از تغییر آن جدول دوباره محاسبه کنید.`,
  }),
} as const;
