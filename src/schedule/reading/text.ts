import { type Language, type Text, listOf, ltr } from '../../i18n/text';

const MOST_LISTED = 10;

function some(items: readonly (string | number)[], language: Language): string {
  return listOf([...items.slice(0, MOST_LISTED).map(String), ...(items.length > MOST_LISTED ? ['…'] : [])], language);
}

function names(items: readonly string[], language: Language): string {
  const quoted = items.map((name) => (language === 'fa' ? `«${name}»` : `"${name}"`));
  return some(quoted, language);
}

const UTF8 = ltr('CSV UTF-8');
const SHEET = ltr('--sheet');

/** What can be wrong with the table in a file, or worth a warning. */
export const READING = {
  lostLetters: {
    en: 'A heading is all question marks: its letters were lost when the file was saved. Save the original again as CSV UTF-8 or .xlsx.',
    fa: `یکی از عنوان‌ها به علامت سؤال تبدیل شده است: حروف آن هنگام ذخیره از دست رفته‌اند. فایل اصلی را دوباره با قالب ${UTF8} ذخیره کنید.`,
  },
  doubtfulPoint: (got: string, withComma: string | undefined): Text => ({
    en: `"${got}" is ambiguous: the file ${withComma ? `has decimal commas, as in "${withComma}"` : 'has the semicolons that go with decimal commas'}, so the point may mark thousands. Write ${got.replace('.', '')} or ${got.replace('.', ',')}0.`,
    fa: `عدد ${ltr(got)} مبهم است: ${withComma ? `اعشار در این فایل با ویرگول نوشته شده (${ltr(withComma)})` : 'جداکننده این فایل نقطه‌ویرگول است که با ویرگول اعشار می‌آید'} و نقطه شاید جداکننده هزارگان باشد. بنویسید ${ltr(got.replace('.', ''))} یا ${ltr(`${got.replace('.', ',')}0`)}.`,
  }),
} as const;

/** About what a sheet has besides its values. */
export const BESIDES = {
  tooManyFields: (got: number, expected: number, maySplit: boolean): Text => ({
    en: `The row has ${got} fields under ${expected} headings, so its values may be in the wrong columns. ${maySplit ? 'A decimal comma splits a number in two: write a decimal point, and quote' : 'Quote'} text that holds the separator.`,
    fa: `این سطر ${got} خانه دارد و سطر عنوان ${expected} خانه؛ شاید مقادیر جابه‌جا شده باشند. ${maySplit ? 'ویرگول اعشار عدد را دو تکه می‌کند: نقطه اعشار بگذارید و ' : ''}متنی را که جداکننده دارد در نقل‌قول بنویسید.`,
  }),
  shortRows: (rows: readonly number[]): Text => ({
    en: `These rows end before the last column, and their missing cells are read as blank: ${some(rows, 'en')}.`,
    fa: `این سطرها پیش از ستون آخر تمام می‌شوند و خانه‌های جاافتاده‌شان خالی به شمار آمد: ${some(rows, 'fa')}.`,
  }),
  mergedArea: (range: string): Text => ({
    en: `The area in ${range} is merged over several rows: it may be each row's or their total. Give each row its own.`,
    fa: `سطح بارگیر در ${ltr(range)} میان چند سطر ادغام شده است: معلوم نیست سطح هر سطر است یا مجموع آن‌ها. برای هر سطر جدا بنویسید.`,
  }),
  mergedAcross: (range: string): Text => ({
    en: `${range} is merged across columns, so not every column has its own value. Unmerge it.`,
    fa: `محدوده ${ltr(range)} میان چند ستون ادغام شده است و هر ستون مقدار خود را ندارد. ادغام را بردارید.`,
  }),
  mergedMember: (range: string): Text => ({
    en: `One member is merged over the rows of ${range}. Each row is calculated alone: to add them up, use llr takedown.`,
    fa: `نام یک عضو در ${ltr(range)} میان چند سطر ادغام شده است. هر سطر جدا محاسبه شد؛ برای جمع آن‌ها ${ltr('llr takedown')} را به کار ببرید.`,
  }),
  hiddenRows: (rows: readonly number[]): Text => ({
    en: `Hidden or filtered rows are included: ${some(rows, 'en')}. Delete those that should not count.`,
    fa: `سطرهای پنهان یا فیلترشده هم محاسبه شدند: ${some(rows, 'fa')}. هر کدام را که نباید به حساب آید حذف کنید.`,
  }),
  hiddenColumns: (columns: readonly string[]): Text => ({
    en: `Hidden columns are read: ${some(columns, 'en')}.`,
    fa: `ستون‌های پنهان هم خوانده شدند: ${some(columns, 'fa')}.`,
  }),
} as const;

/** About the choice of a file's sheet. */
export const SHEETS = {
  noSuchSheet: (wanted: string, sheets: readonly string[]): Text => ({
    en: `The workbook has no sheet "${wanted}". Its sheets are ${names(sheets, 'en')}.`,
    fa: `کاربرگی به نام «${wanted}» وجود ندارد. کاربرگ‌ها: ${names(sheets, 'fa')}.`,
  }),
  severalSheets: (sheets: readonly string[]): Text => ({
    en: `Several sheets hold a schedule: ${names(sheets, 'en')}. Choose one with --sheet.`,
    fa: `چند کاربرگ جدول اعضا دارند: ${names(sheets, 'fa')}. یکی را با ${SHEET} انتخاب کنید.`,
  }),
  onlyHiddenSheets: (sheets: readonly string[]): Text => ({
    en: `Only hidden sheets hold a schedule: ${names(sheets, 'en')}. To read one, name it with --sheet.`,
    fa: `تنها کاربرگ‌های پنهان جدول اعضا دارند: ${names(sheets, 'fa')}. برای خواندن، نامش را با ${SHEET} بدهید.`,
  }),
  sheetsPassedOver: (used: string, others: readonly string[]): Text => ({
    en: `The sheet "${used}" was read. These look like schedules too, but are hidden or incomplete: ${names(others, 'en')}.`,
    fa: `کاربرگ «${used}» خوانده شد. این کاربرگ‌ها هم به جدول اعضا می‌مانند، اما پنهان یا ناقص‌اند: ${names(others, 'fa')}.`,
  }),
  sheetNotRead: (name: string, fault: Text): Text => ({
    en: `The sheet "${name}" was passed over. ${fault.en}`,
    fa: `کاربرگ «${name}» خوانده نشد. ${fault.fa}`,
  }),
  textHasNoSheets: {
    en: 'The file is text and has no sheets, so --sheet is not used.',
    fa: `این فایل متنی است و کاربرگ ندارد؛ ${SHEET} به کار نرفت.`,
  },
} as const;
