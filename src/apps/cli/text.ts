import { type Text, ltr } from '../../i18n/text';

/** The command line's help. */
export const HELP = {
  llr: {
    en: 'Live load reduction, load combinations and service-life factors, to Part 6 and ASCE 7.',
    fa: `کاهش بار زنده، ترکیب بارها و ضریب دوره بهره‌برداری، طبق مبحث ششم و ${ltr('ASCE 7')}.`,
  },
  version: { en: 'show the version', fa: 'نمایش شماره نسخه' },
  help: { en: 'show this help (add fa for Persian)', fa: 'نمایش همین راهنما' },
  examples: { en: 'Examples:', fa: 'نمونه‌ها:' },
  exitStatus: {
    en: 'Exit status: 0 clean, 1 bad rows or findings, 2 nothing could be read.',
    fa: 'کد خروج: ۰ بدون خطا، ۱ ردیف نادرست یا یافته، ۲ چیزی خوانده نشد.',
  },
  calc: { en: 'calculate one worksheet function', fa: 'محاسبه یکی از تابع‌ها' },
  calcInFull: {
    en: 'Calculate one worksheet function. "llr calc" lists the functions, and "llr calc REDUCE" describes one.',
    fa: `محاسبه یکی از تابع‌ها. ${ltr('llr calc')} تابع‌ها را فهرست می‌کند و ${ltr('llr calc REDUCE')} یکی را شرح می‌دهد.`,
  },
  function: { en: 'its name, such as REDUCE', fa: `نام تابع، مانند ${ltr('REDUCE')}` },
  arguments: {
    en: 'in the order of the worksheet function; _ or "" is a blank, and "{1;2;3}" a column',
    fa: `به همان ترتیب تابع اکسل؛ ${ltr('_')} یا ${ltr('""')} یعنی خالی و ${ltr('"{1;2;3}"')} یک ستون است`,
  },
  explain: { en: 'show each step with its clause', fa: 'نمایش هر گام با بند آیین‌نامه' },
  schedule: { en: 'reduce the live load of every member in a table', fa: 'کاهش بار زنده همه اعضای یک جدول' },
  scheduleInFull: {
    en: 'Reduce the live load of every member in a table. Columns are found by their headings, in English or Persian: L0, KLL and AT, and optionally ID, Floors, Use, Span and Slope. L0 may be left out where Use names occupancies.',
    fa: 'کاهش بار زنده همه اعضای یک جدول. ستون‌ها از روی عنوان فارسی یا انگلیسی پیدا می‌شوند: بار زنده، نوع عضو و سطح بارگیر، و در صورت نیاز نام عضو، تعداد طبقات، کاربری، دهانه و شیب. اگر کاربری نوشته شود، ستون بار زنده لازم نیست.',
  },
  takedown: { en: "add up the live load down a building's columns", fa: 'بار زنده تجمعی ستون‌های ساختمان' },
  takedownInFull: {
    en: "Add up the loads down a building's columns. Each row has one floor's own area, and loads add from the top storey. The headings are L0, KLL and AT, and optionally Member, Storey, Use, Floors, Partition, Reducible, Dead, Self weight and Sits on.",
    fa: 'بار زنده تجمعی ستون‌های ساختمان. هر سطر سطح بارگیر یک طبقه را دارد و بارها از بالاترین طبقه جمع می‌شوند. عنوان‌ها: بار زنده، نوع عضو و سطح بارگیر، و در صورت نیاز نام عضو، طبقه، کاربری، تعداد طبقات، جداکننده، قابل کاهش، بار مرده، وزن خود عضو و «روی».',
  },
  file: { en: 'a CSV, TSV or .xlsx file', fa: `فایل ${ltr('CSV')}، ${ltr('TSV')} یا ${ltr('.xlsx')}` },
  basis: {
    en: 'edition (1398, 1392, ASCE7-16, ASCE7-22), units (kN, kgf, psf) and language (en, fa), in quotes; the first of each is the default',
    fa: `ویرایش آیین‌نامه، واحد و زبان، در نقل‌قول؛ مانند ${ltr('"1398 kgf fa"')}`,
  },
  sheet: { en: 'the sheet to read, where several hold a table', fa: 'نام کاربرگ، اگر چند کاربرگ جدول دارند' },
  column: {
    en: 'say what a column holds, as in "Qty=floors" or "Qty=ignore"; may be repeated',
    fa: `تعیین نقش یک ستون، مانند ${ltr('"Qty=floors"')} یا ${ltr('"Qty=ignore"')}؛ تکرارشدنی است`,
  },
  strict: { en: 'end with status 1 if any row has a doubt', fa: 'کد خروج ۱، اگر در ردیفی تردیدی هست' },
  format: {
    en: 'what to print; a table unless --out is given',
    fa: `قالب نمایش؛ بدون ${ltr('--out')} پیش‌فرض جدول است`,
  },
  out: {
    en: 'write .csv, a workbook of plain formulas (.xlsx), or a calculation sheet to print (.html)',
    fa: `نوشتن ${ltr('.csv')}، فایل اکسل با فرمول‌های ساده (${ltr('.xlsx')}) یا دفترچه محاسبات برای چاپ (${ltr('.html')})`,
  },
  force: { en: 'replace an existing file, though never the input', fa: 'جایگزینی فایل موجود، جز خود فایل ورودی' },
} as const satisfies Record<string, Text>;

/** By the title that the argument parser gives each part of the help. */
export const HELP_TITLES: Readonly<Record<string, Text>> = {
  'Usage:': { en: 'Usage:', fa: 'روش اجرا:' },
  'Arguments:': { en: 'Arguments:', fa: 'ورودی‌ها:' },
  'Options:': { en: 'Options:', fa: 'گزینه‌ها:' },
  'Commands:': { en: 'Commands:', fa: 'فرمان‌ها:' },
};

/** What the command line says as it runs. */
export const CLI = {
  seeHelp: { en: 'Add --help to see how it is used.', fa: `برای دیدن روش اجرا ${ltr('--help')} را بیفزایید.` },
  failed: (detail: string): Text => ({ en: `Stopped: ${detail}`, fa: `کار متوقف شد: ${ltr(detail)}` }),
  unknownOption: (option: string): Text => ({
    en: `calc has no option ${option}. Its only option is --explain, and the basis is one of the function's arguments.`,
    fa: `فرمان ${ltr('calc')} گزینه ${ltr(option)} ندارد. تنها گزینه آن ${ltr('--explain')} است و مبنای طراحی یکی از آرگومان‌های تابع است.`,
  }),
  unknownOutput: (path: string, endings: readonly string[]): Text => ({
    en: `--out is ${path}, but its name must end in one of ${endings.join(', ')}.`,
    fa: `نام فایل خروجی ${ltr(path)} است، اما باید به یکی از ${ltr(endings.join(', '))} ختم شود.`,
  }),
  badColumn: (typed: string, roles: readonly string[]): Text => ({
    en: `--column is "${typed}", but it must be a heading, then =, then one of ${roles.join(', ')}.`,
    fa: `مقدار ${ltr('--column')} برابر «${typed}» است؛ باید عنوان ستون، سپس = و یکی از این‌ها باشد: ${ltr(roles.join(', '))}.`,
  }),
  settleColumn: (heading: string): Text => ({
    en: `To settle a column without editing the file, use --column, as in --column "${heading}=ignore".`,
    fa: `برای تعیین نقش ستون بدون ویرایش فایل، ${ltr('--column')} را به کار ببرید؛ مانند ${ltr(`--column "${heading}=ignore"`)}.`,
  }),
  aboutRow: (row: number, id: string, message: string): Text => ({
    en: `Row ${row}${id && ` (${id})`}: ${message}`,
    fa: `سطر ${row}${id && ` (${id})`}: ${message}`,
  }),
  summary: ({ rows, bad, warned }: Record<'rows' | 'bad' | 'warned', number>, edition: Text, unit: string): Text => ({
    en: `${rows} ${rows === 1 ? 'row' : 'rows'}, ${bad || 'none'} bad${warned ? `, ${warned} with a warning` : ''}. Basis: ${edition.en}, ${unit}.`,
    fa: `${rows} سطر، ${bad ? `${bad} سطر نادرست` : 'بدون خطا'}${warned ? `، ${warned} سطر با هشدار` : ''}. مبنا: ${edition.fa}، ${ltr(unit)}.`,
  }),
  wrote: (path: string): Text => ({ en: `Wrote ${path}`, fa: `فایل ${ltr(path)} نوشته شد.` }),
  raggedRange: (range: string): Text => ({
    en: `The rows of ${range} differ in length. A semicolon ends a row, and a comma a cell.`,
    fa: `سطرهای ${ltr(range)} هم‌اندازه نیستند. نقطه‌ویرگول سطرها و ویرگول خانه‌ها را جدا می‌کند.`,
  }),
} as const;
