import { type Text, brief, listOf, ltr } from '../i18n/text';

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
} as const satisfies Record<string, Text>;

type Role = keyof typeof ROLE_NAMES;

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
    en: `The columns "${first}" and "${second}" could each be ${role}, and they differ. Rename or remove one.`,
    fa: `هر دو ستون «${first}» و «${second}» می‌توانند «${ROLE_NAMES[role].fa}» باشند و با هم فرق دارند. نام یکی را عوض کنید یا آن را بردارید.`,
  }),
  passedOver: (role: Role, used: string, other: string): Text => ({
    en: `${role} is read from the column "${used}", not from "${other}".`,
    fa: `«${ROLE_NAMES[role].fa}» از ستون «${used}» خوانده شد، نه از «${other}».`,
  }),
  nearMiss: (role: Role, heading: string): Text => ({
    en: `The column "${heading}" was not read. If it holds ${role}, name it "${ROLE_NAMES[role].en}".`,
    fa: `ستون «${heading}» خوانده نشد. اگر «${ROLE_NAMES[role].fa}» است، عنوانش را همین بگذارید.`,
  }),
  unknownUnit: (heading: string, unit: string, known: string): Text => ({
    en: `The column "${heading}" is marked "${unit}", which is not a unit that it can be read in: ${known}.`,
    fa: `ستون «${heading}» با «${unit}» مشخص شده است که از واحدهای پذیرفته نیست: ${ltr(known)}.`,
  }),
  unitsClash: (heading: string, unit: string, other: string): Text => ({
    en: `The column "${heading}" is in ${unit}, which clashes with ${other} in the basis or elsewhere in the headings.`,
    fa: `واحد ستون «${heading}» ${ltr(unit)} است که با ${ltr(other)} در مبنای طراحی یا عنوان‌های دیگر نمی‌خواند.`,
  }),
  roofWithFloors: {
    en: 'This row is read as a roof alone, so its count of floors is not used. A column under a roof and floors needs a takedown.',
    fa: 'این ردیف تنها بام به شمار آمده و تعداد طبقاتش به کار نرفته است. ستونِ زیر بام و طبقات به جدول بار تجمعی ستون نیاز دارد.',
  },
  takenAsGeneral: (hint: string): Text => ({
    en: `This row says "${brief(hint)}", but it is calculated as a general floor. If it is not one, say so in the Use column.`,
    fa: `در این ردیف «${brief(hint)}» آمده است، اما کف عادی محاسبه شده است. اگر چنین نیست، در ستون کاربری بنویسید.`,
  }),
  takedownFloors: (floors: number): Text => ({
    en: `floors is ${floors}, but each row of a takedown is one storey with its own area. Give each storey a row.`,
    fa: `تعداد طبقات ${floors} است، اما در جدول بار تجمعی ستون هر ردیف یک طبقه با سطح خودش است. برای هر طبقه یک ردیف بنویسید.`,
  }),
} as const;
