import { type Text, brief, ltr } from '../../i18n/text';

const [BOTTOM_UP, TOP_DOWN] = [ltr('bottomup'), ltr('topdown')];

/** What a takedown's labels may leave in doubt, or get wrong. */
export const BUILDING = {
  reordered: (top: number, bottom: number): Text => ({
    en: `This member's rows are not listed from the top down. Its loads are added in the storeys' own order, from row ${top} to row ${bottom}.`,
    fa: `ردیف‌های این عضو از بالا به پایین نیستند. بارها به ترتیب واقعی طبقات، از ردیف ${top} تا ردیف ${bottom} جمع شد.`,
  }),
  seemsBottomUp: {
    en: 'This member seems to be listed from the bottom up, but its loads are added from its first row. Add bottomup or topdown to the basis.',
    fa: `گویا ردیف‌های این عضو از پایین به بالاست، اما بارها از ردیف نخست جمع شد. ${BOTTOM_UP} یا ${TOP_DOWN} را در مبنای طراحی بنویسید.`,
  },
  roofAtTheBottom: {
    en: "By the storeys' numbers, this member's roof is its lowest storey. If they count from the top, list the rows that way and add topdown to the basis. If not, write them as L1, L2.",
    fa: `بنا بر شماره طبقات، بام این عضو پایین‌ترین طبقه آن است. اگر شماره‌ها از بالا آغاز می‌شوند، ردیف‌ها را هم از بالا بنویسید و ${TOP_DOWN} را در مبنای طراحی بیاورید؛ وگرنه بنویسید «طبقه ۱»، «طبقه ۲».`,
  },
  mayCountFromTop: {
    en: "The storeys' numbers rise down the rows, and the highest is taken as the top. Add bottomup to the basis if it is, or topdown if they count from the top.",
    fa: `شماره طبقات رو به پایین جدول زیاد می‌شود و بزرگ‌ترین شماره بالاترین طبقه گرفته شد. اگر چنین است ${BOTTOM_UP}، و اگر شماره‌ها از بالا آغاز می‌شوند ${TOP_DOWN} را در مبنای طراحی بنویسید.`,
  },
  noOrder: (storey: string): Text => ({
    en: `The storeys are out of order, and "${brief(storey)}" does not say where it stands. Number it, or list the rows from the top down.`,
    fa: `طبقات مرتب نیستند و جای «${brief(storey)}» از نامش معلوم نیست. به آن شماره بدهید یا ردیف‌ها را از بالا به پایین بنویسید.`,
  }),
  gap: (upper: string, lower: string): Text => ({
    en: `Storeys are missing between "${brief(upper)}" and "${brief(lower)}". Add them, or give a range such as 2-7, with an area of 0 if there is no floor.`,
    fa: `میان «${brief(upper)}» و «${brief(lower)}» طبقه‌ای جا افتاده است. آن‌ها را جدا یا مانند «۲ تا ۷» بنویسید؛ اگر کفی ندارند، با سطح صفر.`,
  }),
  overlap: (upper: string, lower: string): Text => ({
    en: `"${brief(upper)}" and "${brief(lower)}" share a storey, which is counted in both. Split the range so that they do not overlap.`,
    fa: `«${brief(upper)}» و «${brief(lower)}» طبقه مشترک دارند که در هر دو شمرده شد. بازه را چنان بشکنید که هم‌پوشانی نماند.`,
  }),
  uncounted: (storey: string): Text => ({
    en: `"${brief(storey)}" is counted as one floor. Give the count in a Floors column, or write it as 2-9 or Typical x8.`,
    fa: `«${brief(storey)}» یک طبقه شمرده شد. تعداد را در ستون «تعداد طبقات» بدهید یا مانند «۲ تا ۹» بنویسید.`,
  }),
  countsDiffer: (storey: string, named: number, given: number): Text => ({
    en: `"${brief(storey)}" is ${named} floors, but the row's count is ${given}. The greater is used: make them agree.`,
    fa: `«${brief(storey)}» یعنی ${named} طبقه، اما تعداد طبقات این ردیف ${given} است. عدد بزرگ‌تر به کار رفت؛ آن‌ها را یکی کنید.`,
  }),
  rangeOrLift: (storey: string): Text => ({
    en: `"${brief(storey)}" is counted as two floors, but may be one lift of a column. Give the count in a Floors column.`,
    fa: `«${brief(storey)}» دو طبقه شمرده شد، اما شاید ستونِ میان دو تراز باشد. تعداد را در ستون «تعداد طبقات» بدهید.`,
  }),
  lookalikes: (first: string, second: string): Text => ({
    en: `"${brief(first)}" and "${brief(second)}" are added up as two members. If they are one, spell them alike.`,
    fa: `«${brief(first)}» و «${brief(second)}» دو عضو جدا به شمار آمدند. اگر یکی‌اند، یکسان بنویسید.`,
  }),
  startsAgain: (upper: string, lower: string, label?: string): Text => ({
    en: `The load of "${brief(upper)}" stops, and starts again from nothing at "${brief(lower)}"${label ? `, though ${brief(label)} runs on` : ' below it'}. If they are one column, give them one name; if not, say what each sits on in a Sits on column.`,
    fa: `بار «${brief(upper)}» تمام می‌شود و در «${brief(lower)}» از صفر آغاز می‌شود${label ? `، با آنکه «${brief(label)}» ادامه دارد` : ''}. اگر یک ستون‌اند، هم‌نامشان کنید؛ وگرنه تکیه‌گاه هر یک را در ستون «روی» بنویسید.`,
  }),
  storeyRepeats: (storey: string): Text => ({
    en: `The storey "${brief(storey)}" comes again in this member. Put its rows together or, if they are of different members, name those apart.`,
    fa: `طبقه «${brief(storey)}» در این عضو دوباره آمده است. ردیف‌هایش را کنار هم بیاورید، یا اگر از عضوهای جدا هستند نام جدا بدهید.`,
  }),
  runningTotal: (heading: string, role: string): Text => ({
    en: `"${heading}" grows down this member like a running total, which would be added twice. Give each row its own figure, or confirm it by adding "=${role}" to the heading.`,
    fa: `«${heading}» در این عضو مانند جمع تجمعی زیاد می‌شود و دو بار جمع خواهد شد. برای هر ردیف مقدار خودش را بنویسید، یا برای تأیید ${ltr(`=${role}`)} را به عنوان بیفزایید.`,
  }),
  unknownSupport: (name: string): Text => ({
    en: `This member sits on "${brief(name)}", which is no member of the table, so its load is passed to none. Mend the name, or write "foundation".`,
    fa: `این عضو روی «${brief(name)}» نشسته است که در جدول نیست؛ پس بارش به عضوی نرسید. نام را اصلاح کنید یا بنویسید «پی».`,
  }),
  goesOnBelow: (member: string, row: number): Text => ({
    en: `"${brief(member)}" sits on another member in row ${row}, yet goes on below. Its load is passed on from its last row: give the lower part its own name.`,
    fa: `«${brief(member)}» در ردیف ${row} روی عضو دیگری نشسته، اما پایین‌تر ادامه دارد. بارش از آخرین ردیف منتقل شد؛ به بخش پایینی نام دیگری بدهید.`,
  }),
  nothingBelow: (member: string, support: string): Text => ({
    en: `"${brief(member)}" sits on "${brief(support)}", which has no storey that low. The load joins its last row: check the storeys.`,
    fa: `«${brief(member)}» روی «${brief(support)}» نشسته که طبقه‌ای پایین‌تر از آن ندارد. بار به آخرین ردیفش افزوده شد؛ طبقات را بررسی کنید.`,
  }),
  twoSupports: (member: string): Text => ({
    en: `"${brief(member)}" sits on more than one member, and its load cannot be shared out. Name one.`,
    fa: `«${brief(member)}» روی بیش از یک عضو نشسته است و بارش را نمی‌توان تقسیم کرد. یکی را بنویسید.`,
  }),
  circle: (member: string, support: string): Text => ({
    en: `"${brief(member)}" sits on "${brief(support)}", which leads back to it in a circle.`,
    fa: `«${brief(member)}» روی «${brief(support)}» نشسته است و این زنجیره به خودش برمی‌گردد.`,
  }),
  badMemberAbove: (member: string, row: number): Text => ({
    en: `"${brief(member)}" sits on this member and row ${row} is bad, so the load from above is not known.`,
    fa: `«${brief(member)}» روی این عضو نشسته و ردیف ${row} خطا دارد؛ پس بار طبقات بالاتر معلوم نیست.`,
  }),
  doubtAbove: (row: number): Text => ({
    en: `The doubt in row ${row} bears on this force too.`,
    fa: `تردید ردیف ${row} بر این نیرو هم اثر دارد.`,
  }),
} as const;
