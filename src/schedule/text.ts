import { type Text, brief, counted, listOf, ltr } from '../i18n/text';

/** What each column of a schedule holds. */
export const ROLE_NAMES = {
  id: { en: 'Member', fa: 'نام عضو' },
  L0: { en: 'Live load', fa: 'بار زنده' },
  KLL: { en: 'Member type', fa: 'نوع عضو' },
  AT: { en: 'Tributary area', fa: 'سطح بارگیر' },
  floors: { en: 'Floors', fa: 'تعداد طبقات' },
  use: { en: 'Use', fa: 'کاربری' },
  span: { en: 'Span', fa: 'دهانه' },
  slope: { en: 'Slope', fa: 'شیب' },
  storey: { en: 'Storey', fa: 'طبقه' },
  partition: { en: 'Partition', fa: 'جداکننده' },
  reducible: { en: 'Reducible', fa: 'قابل کاهش' },
  dead: { en: 'Dead load', fa: 'بار مرده' },
  selfWeight: { en: 'Self weight', fa: 'وزن خود عضو' },
  sitsOn: { en: 'Sits on', fa: 'روی' },
} as const satisfies Record<string, Text>;

export type Role = keyof typeof ROLE_NAMES;

const IGNORE = ltr('=ignore');

export const SCHEDULE_TEXT = {
  noHeadings: (rows: number): Text => ({
    en: `No heading row was found in the first ${rows} rows. A schedule needs headings such as ID, L0, KLL and AT.`,
    fa: `در ${rows} سطر نخست، سطر عنوان پیدا نشد. جدول باید عنوان‌هایی مانند نام عضو، بار زنده، نوع عضو و سطح بارگیر داشته باشد.`,
  }),
  missingColumns: (roles: readonly Role[]): Text => ({
    en: `The table has no column for ${listOf(
      roles.map((role) => `${role} ("${ROLE_NAMES[role].en}")`),
      'en',
    )}.`,
    fa: `جدول این ستون‌ها را ندارد: ${listOf(
      roles.map((role) => `«${ROLE_NAMES[role].fa}» (${ltr(role)})`),
      'fa',
    )}.`,
  }),
  noRows: { en: 'The table has no member rows under its headings.', fa: 'زیر سطر عنوان هیچ عضوی نیست.' },
  secondTable: (headings: readonly string[]): Text => ({
    en: `A second, different heading row stands among the members: ${listOf(headings, 'en')}. Run each table on its own.`,
    fa: `میان اعضا سطر عنوان دیگری آمده است که با اولی فرق دارد: ${listOf(headings, 'fa')}. هر جدول را جداگانه محاسبه کنید.`,
  }),
  rivalColumns: (role: Role, first: string, second: string): Text => ({
    en: `The columns "${first}" and "${second}" could each be ${role}, and they differ. Rename one, or add "=ignore" to its heading.`,
    fa: `هر دو ستون «${first}» و «${second}» می‌توانند «${ROLE_NAMES[role].fa}» باشند و با هم فرق دارند. نام یکی را عوض کنید یا ${IGNORE} را به عنوانش بیفزایید.`,
  }),
  noSuchColumn: (wanted: string, headings: readonly string[]): Text => ({
    en: `The table has no column "${wanted}". Its headings are ${listOf(headings, 'en')}.`,
    fa: `جدول ستونی به نام «${wanted}» ندارد. عنوان‌ها: ${listOf(headings, 'fa')}.`,
  }),
  across: (what: 'storeys' | 'members', headings: readonly string[]): Text => ({
    en: `The table has its ${what} across the columns (${listOf(headings, 'en')}). Give each storey of each member a row, under headings such as Member, Storey, L0, KLL and Area.`,
    fa: `در این جدول ${what === 'storeys' ? 'طبقات' : 'اعضا'} در ستون‌ها آمده‌اند (${listOf(headings, 'fa')}). برای هر طبقه از هر عضو یک ردیف بنویسید، زیر عنوان‌هایی مانند نام عضو، طبقه، بار زنده، نوع عضو و سطح بارگیر.`,
  }),
  unknownUnit: (heading: string, unit: string, known: string): Text => ({
    en: `The column "${heading}" is marked "${unit}", which is not a unit that it can be read in: ${known}.`,
    fa: `ستون «${heading}» با «${unit}» مشخص شده است که از واحدهای پذیرفته نیست: ${ltr(known)}.`,
  }),
  unitsClash: (heading: string, unit: string, other: string): Text => ({
    en: `The column "${heading}" is in ${unit}, which clashes with ${other} in the basis or elsewhere in the table.`,
    fa: `واحد ستون «${heading}» ${ltr(unit)} است که با ${ltr(other)} در مبنای طراحی یا جای دیگر جدول نمی‌خواند.`,
  }),
  roofWithFloors: {
    en: 'This row is read as a roof alone, so its count of floors is not used. A column under a roof and floors needs a takedown.',
    fa: 'این ردیف تنها بام به شمار آمده و تعداد طبقاتش به کار نرفته است. ستونِ زیر بام و طبقات به جدول بار تجمعی ستون نیاز دارد.',
  },
  asInRow: (row: number): Text => ({ en: `As in row ${row}.`, fa: `مانند ردیف ${row}.` }),
} as const;

/** An unread column, what it may hold, and how to settle it. Without a role, it cannot be read as it stands. */
function unread(heading: string, mayHold: Text, remedy: Role | Text): Text {
  const settle =
    typeof remedy === 'string'
      ? {
          en: `To read it, add "=${remedy}" to its heading`,
          fa: `برای خواندن، ${ltr(`=${remedy}`)} را به عنوانش بیفزایید`,
        }
      : remedy;
  return {
    en: `The column "${brief(heading)}" was not read, and may hold ${mayHold.en}. ${settle.en}; to leave it out, add "=ignore"${typeof remedy === 'string' ? '' : ' to its heading'}.`,
    fa: `ستون «${brief(heading)}» خوانده نشد و شاید ${mayHold.fa} باشد. ${settle.fa}؛ برای کنار گذاشتن، ${IGNORE} را به عنوان بیفزایید.`,
  };
}

/** What was not read and could raise a load. Each names its cause, and says how to settle it. */
export const DOUBTS = {
  mayBe: (heading: string, role: Role): Text =>
    unread(heading, { en: `what belongs under "${ROLE_NAMES[role].en}"`, fa: `«${ROLE_NAMES[role].fa}»` }, role),
  second: (heading: string, role: 'L0' | 'AT' | 'use'): Text =>
    unread(
      heading,
      { en: `a second ${ROLE_NAMES[role].en.toLowerCase()}`, fa: `${ROLE_NAMES[role].fa} دیگری` },
      { en: 'Give that a row of its own', fa: 'آن را در ردیفی جدا بنویسید' },
    ),
  count: (heading: string): Text =>
    unread(
      heading,
      { en: 'a count of like floors, or of like columns', fa: 'تعداد طبقات مشابه یا تعداد ستون‌های مشابه' },
      'floors',
    ),
  rangeEnd: (heading: string): Text =>
    unread(
      heading,
      { en: 'one end of a range of storeys', fa: 'یک سر بازه طبقات' },
      { en: 'Write both in a Storey column, as 2-9', fa: 'هر دو سر را در ستون طبقه بنویسید، مانند «۲ تا ۹»' },
    ),
  barsReduction: (heading: string): Text =>
    unread(
      heading,
      { en: 'loads that are not to be reduced', fa: 'نشانه بارهای غیرقابل کاهش' },
      { en: 'Write Yes or No under "Reducible"', fa: 'زیر عنوان «قابل کاهش» بله یا خیر بنویسید' },
    ),
  snow: (heading: string): Text =>
    unread(
      heading,
      { en: 'a load that the factored force lacks', fa: 'باری بیرون از ترکیب حاکم' },
      { en: 'Combine it with ENVELOPE', fa: `آن را با ${ltr('ENVELOPE')} ترکیب کنید` },
    ),
  foreignUnit: (heading: string, role: Role, unit: string, known: string): Text =>
    unread(
      heading,
      {
        en: `the ${ROLE_NAMES[role].en.toLowerCase()}, in ${unit}`,
        fa: `«${ROLE_NAMES[role].fa}» با واحد ${ltr(unit)}`,
      },
      { en: `Give it in ${known}`, fa: `آن را با ${ltr(known)} بنویسید` },
    ),
  titleUnit: (unit: string, heading: string): Text => ({
    en: `A title gives the unit ${unit}, but "${heading}" is read in another. Give its unit in its heading, and correct the title.`,
    fa: `در عنوان جدول واحد ${ltr(unit)} آمده، اما «${heading}» با واحد دیگری خوانده شد. واحدش را در سرستون بنویسید و عنوان جدول را اصلاح کنید.`,
  }),
  onlySelfWeight: (heading: string): Text => ({
    en: `"${heading}" is the only dead load, so the dead and factored forces lack the floors' weight. Add a Dead load column, or add "=ignore" to that heading.`,
    fa: `«${heading}» تنها بار مرده جدول است و وزن کف‌ها در نیروی مرده و ترکیب حاکم نیامده است. ستون «بار مرده» را بیفزایید، یا ${IGNORE} را به آن عنوان.`,
  }),
  noDeadForce: (row: number, cause: Text): Text => ({
    en: `No dead or factored force is given. In row ${row}, ${cause.en}`,
    fa: `نیروی مرده و ترکیب حاکم محاسبه نشد. در ردیف ${row} ${cause.fa}`,
  }),
  partitionInWords: (says: string): Text => ({
    en: `The sheet says "${brief(says)}", but has no partition load apart from L0. That load is never reduced: give it a Partition column in a takedown, or a row of its own.`,
    fa: `در برگه «${brief(says)}» آمده، اما بار جداکننده جدا از بار زنده داده نشده است. این بار کاهش نمی‌یابد: آن را در ستون «جداکننده» جدول بار تجمعی یا در ردیفی جدا بنویسید.`,
  }),
  tooFewFloors: (says: string, most: number): Text => ({
    en: `The sheet says "${brief(says)}", but no member has more than ${counted(most, 'floor')}. Give the count of like floors in a Floors column, or reword that text.`,
    fa: `در برگه «${brief(says)}» آمده، اما هیچ عضوی بیش از ${most} طبقه ندارد. تعداد طبقات مشابه را در ستون «تعداد طبقات» بدهید یا آن نوشته را اصلاح کنید.`,
  }),
  stackedBeam: {
    en: 'This seems to be a beam or a slab, which carries only its own area, but it is reduced for that of several rows or floors. Run it as a schedule. If it is a column, give its member type by name.',
    fa: 'گویا این عضو تیر یا دال است و تنها سطح خود را تحمل می‌کند، اما با سطح چند ردیف یا چند طبقه کاهش یافت. آن را به صورت جدول اعضا محاسبه کنید. اگر ستون است، نوع عضو را با نام بنویسید.',
  },
  blankLoad: (heading: string): Text => ({
    en: `"${brief(heading)}" is blank, and is taken as 0. Fill it in, with 0 if there is none.`,
    fa: `«${brief(heading)}» خالی است و صفر گرفته شد. مقدارش را بنویسید؛ اگر باری نیست، صفر.`,
  }),
  blankUnder: (heading: string, above: string): Text => ({
    en: `"${heading}" is blank under "${brief(above)}", and a blank is reduced as a general floor. Fill it in.`,
    fa: `«${heading}» زیر «${brief(above)}» خالی است و مانند کف عادی کاهش یافت. آن را بنویسید.`,
  }),
  otherClass: (says: string, named: Text, used: Text): Text => ({
    en: `"${brief(says)}" suggests the class ${named.en}, but this row is calculated as ${used.en}. Give its class in the Use column, or reword that text.`,
    fa: `«${brief(says)}» به گروه «${named.fa}» اشاره دارد، اما این ردیف «${used.fa}» محاسبه شد. گروهش را در ستون کاربری بنویسید یا آن نوشته را اصلاح کنید.`,
  }),
  moreFloors: (says: string, floors: number): Text => ({
    en: `This row says "${brief(says)}", but its count of floors is ${floors}. Give the count in a Floors column.`,
    fa: `در این ردیف «${brief(says)}» آمده، اما ${floors} طبقه شمرده شد. تعداد را در ستون «تعداد طبقات» بدهید.`,
  }),
  transferInWords: (says: string): Text => ({
    en: `This row says "${brief(says)}", but no load passes between the members. Name the supporting member in a Sits on column.`,
    fa: `در این ردیف «${brief(says)}» آمده، اما باری میان اعضا منتقل نشد. نام عضو زیرین را در ستون «روی» بنویسید.`,
  }),
  rowsAbove: (headingRow: number): Text => ({
    en: `Rows of numbers stand above the headings in row ${headingRow}, and are not calculated. If they are another table, run it on its own.`,
    fa: `بالای عنوان‌های سطر ${headingRow} سطرهایی عددی هست که محاسبه نشد. اگر جدول دیگری است، آن را جداگانه محاسبه کنید.`,
  }),
} as const;
