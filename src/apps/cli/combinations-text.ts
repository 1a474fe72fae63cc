import { type Text, brief, counted, listOf, ltr } from '../../i18n/text';

export const LIST_FORMATS = ['table', 'csv', 'json', 'e2k', 'etabs'] as const;

export const LIST_HELP = {
  combinations: {
    en: "list the code's combinations in your load patterns",
    fa: 'فهرست ترکیب‌های بار با الگوهای بار شما',
  },
  inFull: {
    en: "List the code's combinations in your load patterns. A table gives them in two columns, Pattern and Role. For an ETABS model the roles are proposed and shown, and the model is never changed.",
    fa: `فهرست ترکیب‌های بار آیین‌نامه با الگوهای بار شما. جدول دو ستون دارد: الگوی بار و نقش. برای مدل ${ltr('ETABS')} نقش‌ها پیشنهاد و نمایش داده می‌شوند و مدل هرگز تغییر نمی‌کند.`,
  },
  file: {
    en: 'a table (CSV, TSV, .xlsx) or a model (.e2k, .$et)',
    fa: `جدول (${ltr('CSV, TSV, .xlsx')}) یا مدل (${ltr('.e2k, .$et')})`,
  },
  basis: {
    en: 'the edition (1398, 1392, ASCE7-16, ASCE7-22), which is required, then any of ASD, orthogonal, foundation, signed, part9 and fa, in quotes',
    fa: `ویرایش آیین‌نامه (الزامی) و واژه‌های دیگر مبنا، در نقل‌قول؛ مانند ${ltr('"1398 orthogonal fa"')}`,
  },
  role: {
    en: 'set the role of a pattern, such as "QZ=vertical"; may be repeated',
    fa: `تعیین نقش یک الگو، مانند ${ltr('"QZ=vertical"')}؛ تکرارپذیر`,
  },
  vertical: { en: 'the vertical earthquake as a share of the dead load', fa: 'مؤلفه قائم زلزله به نسبت بار مرده' },
  rho: (axis: string): Text => ({
    en: `the redundancy factor along ${axis}, or the overstrength factor`,
    fa: `ضریب نامعینی یا اضافه‌مقاومت در راستای ${ltr(axis)}`,
  }),
  format: {
    en: "e2k is COMBO records, and etabs is ETABS's table Load Combination Definitions",
    fa: `${ltr('e2k')} رکوردهای ${ltr('COMBO')} است و ${ltr('etabs')} جدول ${ltr('Load Combination Definitions')}`,
  },
  out: {
    en: 'write a file; without --format its ending chooses: .txt, .csv, .json, .e2k, or .xlsx for etabs',
    fa: `نوشتن در فایل؛ بدون ${ltr('--format')} پسوند قالب را تعیین می‌کند: ${ltr('.txt, .csv, .json, .e2k, .xlsx')}`,
  },
} as const;

export const LIST = {
  type: { en: 'Type', fa: 'نوع' },
  unsure: { en: 'Unsure', fa: 'تردید' },
  noTable: {
    en: 'No table of patterns was found. It needs two columns, headed Pattern and Role.',
    fa: 'جدول الگوها پیدا نشد. دو ستون با عنوان «الگوی بار» و «نقش» لازم است.',
  },
  severalTables: (sheets: readonly string[]): Text => ({
    en: `Several sheets hold patterns and roles: ${listOf(sheets, 'en')}. Choose one with --sheet.`,
    fa: `چند کاربرگ جدول الگوها دارند: ${listOf(sheets, 'fa')}. یکی را با ${ltr('--sheet')} انتخاب کنید.`,
  }),
  badRole: (given: string, patterns: readonly string[]): Text => ({
    en: `--role is "${brief(given)}": it must be PATTERN=ROLE, with one of ${listOf(patterns, 'en')}.`,
    fa: `مقدار ${ltr('--role')} برابر «${brief(given)}» است؛ باید ${ltr('PATTERN=ROLE')} باشد، با یکی از ${ltr(listOf(patterns, 'en'))}.`,
  }),
  notForWorkbook: (format: string): Text => ({
    en: `--format ${format} is text, and cannot go in an .xlsx. Use etabs or csv.`,
    fa: `قالب ${ltr(format)} متنی است و در فایل ${ltr('.xlsx')} نمی‌گنجد. ${ltr('etabs')} یا ${ltr('csv')} را به کار ببرید.`,
  }),
  isAModel: (path: string): Text => ({
    en: `${path} is an ETABS model, and is never replaced. Choose another name.`,
    fa: `فایل ${ltr(path)} مدل ${ltr('ETABS')} است و هرگز جایگزین نمی‌شود. نام دیگری برگزینید.`,
  }),
  checkRoles: (count: number): Text => ({
    en: `${counted(count, 'role')} could only be guessed. Check each, and set it with --role PATTERN=ROLE.`,
    fa: `نقش ${count} الگو حدسی است. آن‌ها را بررسی و با ${ltr('--role PATTERN=ROLE')} تعیین کنید.`,
  }),
  reducedAndHalved: (pattern: string): Text => ({
    en: `The model reduces ${pattern}, and this basis does not allow 0.5 on a reduced load. Give it the role "live", or for concrete add part9 to the basis.`,
    fa: `مدل بار ${ltr(pattern)} را کاهش می‌دهد و این مبنا ضریب 0.5 را برای بار کاهش‌یافته مجاز نمی‌داند. نقش آن را «زنده» بگذارید، یا برای بتن ${ltr('part9')} را به مبنا بیفزایید.`,
  }),
  summary: (rows: number, basis: string): Text => ({
    en: `${counted(rows, 'combination')}. Basis: ${basis}.`,
    fa: `${rows} ترکیب بار. مبنا: ${ltr(basis)}.`,
  }),
} as const;
