import { type Text, brief, listOf, ltr } from '../i18n/text';

/** `AT is "x"`, then what is wrong with it. */
function is(argument: string, got: string, en: string, fa: string): Text {
  return { en: `${argument} is "${brief(got)}"${en}`, fa: `مقدار ${ltr(argument)} برابر «${brief(got)}» است${fa}` };
}

/** What can be wrong with a cell before any rule sees it. */
export const INPUT = {
  missing: (argument: string, allowed: Text): Text => ({
    en: `${argument} is blank or 0: it must be ${allowed.en}.`,
    fa: `مقدار ${ltr(argument)} خالی یا صفر است؛ باید ${allowed.fa} باشد.`,
  }),
  wrongKind: (argument: string, got: string, allowed: Text): Text =>
    is(argument, got, `: it must be ${allowed.en}.`, `؛ باید ${allowed.fa} باشد.`),
  holdsError: (argument: string, code: string): Text => ({
    en: `${argument} holds the error ${code}. Mend that cell first.`,
    fa: `خانه ${ltr(argument)} خطای ${ltr(code)} دارد. نخست آن خانه را اصلاح کنید.`,
  }),
  holdsFault: (argument: string, cause: string): Text => ({
    en: `${argument}: ${cause}`,
    fa: `خانه ${ltr(argument)}: ${cause}`,
  }),
  ambiguousSlash: (argument: string, got: string): Text =>
    is(
      argument,
      got,
      ', which is ambiguous: a fraction, or a Persian decimal. Write it with a decimal point.',
      ' که مبهم است: کسر یا عدد اعشاری. آن را با نقطه اعشار بنویسید.',
    ),
  ambiguousComma: (argument: string, got: string): Text =>
    is(
      argument,
      got,
      ', which is ambiguous: the comma may mark thousands or decimals. Drop it, or write a decimal point.',
      ' که مبهم است: ویرگول می‌تواند جداکننده هزارگان یا اعشار باشد. آن را حذف کنید یا نقطه اعشار بگذارید.',
    ),
  unknownName: (argument: string, got: string, nearest: readonly string[]): Text =>
    is(
      argument,
      got,
      `, which is not a known name. Nearest: ${listOf(nearest, 'en')}.`,
      ` که نام شناخته‌شده‌ای نیست. نزدیک‌ترین‌ها: ${listOf(nearest, 'fa')}.`,
    ),
  strangeName: (argument: string, got: string, names: readonly string[], more: boolean): Text =>
    is(
      argument,
      got,
      `, which is not a known name. The names ${more ? 'include' : 'are'} ${listOf(names, 'en')}.`,
      ` که نام شناخته‌شده‌ای نیست. ${more ? 'چند نام مجاز' : 'نام‌های مجاز'}: ${listOf(names, 'fa')}.`,
    ),
  ambiguousName: (argument: string, got: string, candidates: readonly string[]): Text =>
    is(
      argument,
      got,
      `, which is ambiguous. Say which: ${listOf(candidates, 'en')}.`,
      ` که مبهم است. یکی را مشخص کنید: ${listOf(candidates, 'fa')}.`,
    ),
  advised: (argument: string, got: string, advice: Text): Text => is(argument, got, `. ${advice.en}`, `. ${advice.fa}`),
  rowNumber: (argument: string, got: string): Text =>
    is(
      argument,
      got,
      ". Table row numbers are not accepted, since Excel turns them into dates: give the row's name.",
      '. شماره ردیف جدول پذیرفته نیست، چون اکسل آن را به تاریخ تبدیل می‌کند؛ نام ردیف را بنویسید.',
    ),
  unknownWord: (got: string, words: readonly string[]): Text => ({
    en: `basis has the unknown word "${brief(got)}". The words are: ${words.join(', ')}.`,
    fa: `واژه «${brief(got)}» در ${ltr('basis')} شناخته‌شده نیست. واژه‌های مجاز: ${ltr(words.join(', '))}.`,
  }),
  clashingWords: (first: string, second: string): Text => ({
    en: `basis has both ${first} and ${second}. Keep one.`,
    fa: `در ${ltr('basis')} هم ${ltr(first)} و هم ${ltr(second)} آمده است. یکی را نگه دارید.`,
  }),
  needsEdition: (windFactors: string): Text => ({
    en: `basis must name the edition, because the wind factors differ: ${windFactors}.`,
    fa: `ویرایش آیین‌نامه باید در ${ltr('basis')} بیاید، چون ضریب بار باد یکسان نیست: ${ltr(windFactors)}.`,
  }),
  sizesClash: (first: string, second: string): Text => ({
    en: `The ranges do not fit: ${first} and ${second}. Each must have the same number of rows and of columns, or just one.`,
    fa: `اندازه محدوده‌ها با هم نمی‌خواند: ${ltr(first)} و ${ltr(second)}. تعداد سطرها و ستون‌ها باید برابر یا یک باشد.`,
  }),
  tooManyCells: (size: string, limit: number): Text => ({
    en: `The ranges would give ${size} results, past the limit of ${limit}.`,
    fa: `محدوده‌ها ${ltr(size)} نتیجه می‌دهند که از سقف ${limit} بیشتر است.`,
  }),
  needsOneCell: (range: string): Text => ({
    en: `${range} is a range, but it must be one cell here.`,
    fa: `ورودی ${ltr(range)} یک محدوده است، اما اینجا باید یک خانه باشد.`,
  }),
  needsOneLine: (size: string): Text => ({
    en: `The ranges make a block of ${size}. This function gives a row for each member, so they must be single columns.`,
    fa: `محدوده‌ها یک بلوک ${ltr(size)} می‌سازند. این تابع برای هر عضو یک سطر می‌دهد؛ ورودی‌ها باید تک‌ستونی باشند.`,
  }),
  tooManyArguments: (name: string, most: number, got: number): Text => ({
    en: `${name} takes at most ${most} arguments, and got ${got}.`,
    fa: `تابع ${ltr(name)} حداکثر ${most} آرگومان می‌گیرد، اما ${got} آرگومان داده شده است.`,
  }),
  badRowAbove: (row: number): Text => ({
    en: `Row ${row} of this member is bad, so the load from above is not known.`,
    fa: `ردیف ${row} این عضو خطا دارد؛ پس بار طبقات بالاتر معلوم نیست.`,
  }),
  unnamedRowAbove: (row: number): Text => ({
    en: `Row ${row} names no member. It may belong to this one, so the load from above is not known.`,
    fa: `ردیف ${row} نام عضو ندارد و شاید از آنِ همین عضو باشد؛ پس بار طبقات بالاتر معلوم نیست.`,
  }),
} as const;

/** What an argument may be, to follow "it must be". */
export const ALLOWED = {
  number: { en: 'a number', fa: 'عدد' },
  positive: { en: 'a number above 0', fa: 'عددی بزرگ‌تر از صفر' },
  load: { en: 'a load above 0, or an occupancy name', fa: 'باری بزرگ‌تر از صفر یا نام کاربری' },
  elementFactor: { en: 'a number from 1 to 4, or a member name', fa: 'عددی از 1 تا 4 یا نام عضو' },
  member: { en: 'a member name, such as "interior column"', fa: 'نام عضو (مانند «ستون داخلی»)' },
  occupancy: { en: 'an occupancy name, such as "office"', fa: 'نام کاربری (مانند «اداری»)' },
  use: { en: 'a class or an occupancy name', fa: 'نام گروه یا کاربری' },
  slope: { en: 'a percentage, or an angle below 90°', fa: 'درصد شیب یا زاویه‌ای کمتر از ۹۰ درجه' },
  yesOrNo: { en: 'TRUE, FALSE, yes or no', fa: `«بله»، «خیر»، ${ltr('TRUE')} یا ${ltr('FALSE')}` },
  label: { en: 'a name or a number', fa: 'نام یا شماره' },
  memberLabel: {
    en: 'filled in on every row, since other rows name their member',
    fa: 'مانند ردیف‌های دیگر، در این ردیف هم نوشته شده',
  },
  words: { en: 'words such as "1398 kgf"', fa: `واژه‌هایی مانند ${ltr('1398 kgf')}` },
} as const satisfies Record<string, Text>;

export const UNLISTED_MEMBER: Text = {
  en: 'The table of element factors has no row for it: write "other", which has KLL = 1, or a number from 1 to 4.',
  fa: `جدول ضریب موقعیت برای آن ردیفی ندارد؛ «بقیه اعضا» (${ltr('KLL = 1')}) یا عددی از 1 تا 4 بنویسید.`,
};

export function oneOf(names: readonly Text[]): Text {
  const listed = (language: keyof Text): string =>
    listOf(
      names.map((name) => name[language]),
      language,
    );
  return { en: `one of ${listed('en')}`, fa: `یکی از ${listed('fa')}` };
}
