import { type Text, counted, ltr } from '../../i18n/text';

/** The words of the calculation sheet. */
export const REPORT = {
  titles: {
    schedule: { en: 'Live load reduction: calculation sheet', fa: 'دفترچه محاسبات کاهش بار زنده' },
    takedown: { en: 'Live load takedown: calculation sheet', fa: 'دفترچه محاسبات بار تجمعی ستون' },
    model: { en: 'Live loads from a model: calculation sheet', fa: 'دفترچه محاسبات بار زنده از روی مدل' },
    audit: { en: 'Workbook audit: calculation sheet', fa: 'دفترچه بازبینی محاسبات کارپوشه' },
  },
  source: { en: 'Source', fa: 'منبع' },
  date: { en: 'Date', fa: 'تاریخ' },
  program: { en: 'Calculated with', fa: 'نرم‌افزار' },
  basis: { en: 'Design basis', fa: 'مبنای طراحی' },
  signed: { en: 'W, E and T with their own signs', fa: 'باد، زلزله و خودکرنشی با علامت خودشان' },
  part9: { en: "Part 9's rule for the 0.5 factor", fa: 'ضریب نیم طبق مبحث نهم' },
  findings: { en: 'Findings', fa: 'یافته‌ها' },
  noFindings: { en: 'None.', fa: 'موردی یافت نشد.' },
  place: { en: 'Where', fa: 'محل' },
  kind: { en: 'Kind', fa: 'نوع' },
  error: { en: 'Error', fa: 'خطا' },
  doubt: { en: 'Doubt', fa: 'تردید' },
  wholeTable: { en: 'The whole table', fa: 'همه جدول' },
  unsettled: (bad: number, doubts: number): Text => ({
    en: `${bad > 0 ? `${counted(bad, 'row')} could not be calculated. ` : ''}${doubts > 0 ? `${counted(doubts, 'doubt')} could raise these loads. ` : ''}Settle the findings below before signing.`,
    fa: `${bad > 0 ? `${bad} ردیف محاسبه نشد. ` : ''}${doubts > 0 ? `${doubts} تردید مانده است که ممکن است بارها را بالا ببرد. ` : ''}پیش از امضا به یافته‌های زیر رسیدگی کنید.`,
  }),
  feet: { en: 'Forces at the foot of each member', fa: 'نیروها در پای هر عضو' },
  lowestStorey: { en: 'Under storey', fa: 'زیر طبقه' },
  columns: { en: 'Each member, from the top down', fa: 'هر عضو، از بالا به پایین' },
  unnamed: { en: 'The column', fa: 'ستون' },
  noFloor: { en: 'no floor', fa: 'بدون کف' },
  carries: {
    en: 'From here it also carries the sums at the foot of',
    fa: 'از اینجا مجموع‌های پای این اعضا نیز افزوده می‌شود:',
  },
  floors: { en: 'Floor members', fa: 'اعضای کف' },
  roofs: { en: 'Roof members', fa: 'اعضای بام' },
  slope: { en: 'Slope (%)', fa: 'شیب (درصد)' },
  rules: { en: 'Each rule, worked once', fa: 'ریز محاسبات: هر ضابطه یک بار' },
  summary: { en: 'Summary', fa: 'خلاصه' },
  steps: { en: 'Calculations', fa: 'ریز محاسبات' },
  notShown: (shown: number, left: number): Text => ({
    en: `Steps are given for the first ${shown} different calculations. Those of ${left} more are left out: split the table to print them.`,
    fa: `ریز ${shown} محاسبه متفاوت نخست آمده است. ریز ${left} محاسبه دیگر نیامده است؛ برای چاپ آن‌ها جدول را چند بخش کنید.`,
  }),
  tooLong: (limit: number): Text => ({
    en: `A calculation sheet holds at most ${limit} rows. Split the table, or write .xlsx or .csv.`,
    fa: `دفترچه محاسبات حداکثر ${limit} سطر می‌گیرد. جدول را چند بخش کنید یا خروجی ${ltr('.xlsx')} یا ${ltr('.csv')} بگیرید.`,
  }),
  signatures: { en: 'Signatures', fa: 'امضاها' },
  designer: { en: 'Designer', fa: 'مهندس طراح' },
  checker: { en: 'Checker', fa: 'مهندس بازبین' },
  name: { en: 'Name', fa: 'نام' },
  signature: { en: 'Signature', fa: 'امضا' },
  rows: (numbers: string): Text => ({ en: `Rows ${numbers}`, fa: `ردیف‌های ${numbers}` }),
  fromTo: (from: number, to: number): Text => ({ en: `${from}–${to}`, fa: `${from} تا ${to}` }),
  row: (number: number | string): Text => ({ en: `Row ${number}`, fa: `ردیف ${number}` }),
} as const;

/** A meaning with the formula that gives it. */
const given = (en: string, fa: string, formula: string): Text => ({
  en: `${en}: ${formula}`,
  fa: `${fa}: ${ltr(formula.replace(/ /g, '\u00a0'))}`,
});

export const letter = (index: number): string => String.fromCharCode('a'.charCodeAt(0) + index);

/** What the symbols over the tables mean. */
export const LEGEND = {
  likeFloors: { en: 'Like floors in the row, if more than one', fa: 'تعداد طبقات مشابه در سطر، اگر بیش از یکی باشد' },
  floorArea: { en: 'Tributary area of one floor', fa: 'سطح بارگیر یک طبقه' },
  L0: { en: 'Unreduced live load', fa: 'بار زنده کاهش‌نیافته' },
  partition: { en: 'Partitions', fa: 'بار جداکننده' },
  selfWeight: { en: 'Self weight for each floor', fa: 'وزن عضو در هر طبقه' },
  classFloors: {
    en: "Floors so far of the line's class, which is general unless named",
    fa: 'تعداد طبقات گروهِ این سطر تا اینجا؛ گروهی که نامش نیامده عادی است',
  },
  classArea: given('Their area', 'سطح آن طبقات', 'Σ n·A_T'),
  classForce: given('Their unreduced force', 'نیروی کاهش‌نیافته آن‌ها', 'Σ n·L_0·A_T'),
  classFactor: {
    en: 'Their reduction factor, from K_LL·A and N; on a roof, its own',
    fa: `ضریب کاهش آن‌ها از روی ${ltr('K_LL·A')} و ${ltr('N')}؛ در بام، ضریب همان بام`,
  },
  classReduced: given('Their reduced force', 'نیروی کاهش‌یافته آن‌ها', 'k·P_0'),
  fixedForce: {
    en: 'Force so far of partitions and nonreducible loads',
    fa: 'مجموع نیروی جداکننده‌ها و بارهای غیرقابل کاهش',
  },
  floorForce: {
    en: 'Floor live force: the latest P of each class, and any P_n',
    fa: `نیروی زنده طبقات: آخرین ${ltr('P')} هر گروه، به‌علاوه ${ltr('P_n')} اگر باشد`,
  },
  roofForce: given('Roof live force', 'نیروی زنده بام', 'Σ n·k·L_0·A_T'),
  deadForce: given('Dead force', 'نیروی مرده', 'Σ n·(D_L·A_T + S_W)'),
  factored: { en: 'The greatest gravity combination', fa: 'بزرگ‌ترین ترکیب ثقلی' },
  combinations: (all: readonly string[]): Text => {
    const numbered = all.map((each, index) => `(${letter(index)}) ${each}`.replace(/ /g, '\u00a0'));
    return {
      en: `That combination: ${numbered.join(', ')}`,
      fa: `همان ترکیب: ${numbered.map((each) => `\u2066${each}\u2069`).join('، ')}`,
    };
  },
  findings: { en: 'The findings that bear on the line', fa: 'شماره یافته‌های مربوط به این سطر' },
  floorsCarried: { en: 'Floors carried', fa: 'تعداد طبقات تحمل‌شده' },
  slabArea: {
    en: 'Area counted for a one-way slab, in place of A_T',
    fa: `سطح بارگیر مجاز دال یک‌طرفه، به جای ${ltr('A_T')}`,
  },
  influenceArea: given('Influence area', 'سطح تأثیر', 'K_LL·A_T'),
  limit: {
    en: 'Limit for the class, which is general unless named',
    fa: 'حد پایین گروه؛ گروهی که نامش نیامده عادی است',
  },
  factor: given('Reduction factor', 'ضریب کاهش', 'max(f, f_min)'),
} as const;
