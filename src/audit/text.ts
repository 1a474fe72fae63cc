import { CLASS_NAMES, type Clause, type CompanionRule, type LoadClass } from '../engine';
import { citation, clauseText } from '../i18n/clauses';
import { type Text, brief, counted, ltr } from '../i18n/text';

const NOTHING: Text = { en: '', fa: '' };
const then = (first: Text, second = NOTHING): Text => ({
  en: `${first.en} ${second.en}`.trim(),
  fa: `${first.fa} ${second.fa}`.trim(),
});
/** A hand-written reduction has no function to name. */
const by = (fn: string): Text =>
  fn ? { en: fn, fa: ltr(fn) } : { en: 'a hand-written formula', fa: 'فرمول دست‌نویس' };

export const FINDING_TITLES = {
  'too-low': { en: 'Too low', fa: 'کمتر از حد مجاز' },
  'double-relief': { en: 'Double relief', fa: 'کاهش مضاعف' },
  'wrong-class': { en: 'Wrong class', fa: 'گروه بار نادرست' },
  stale: { en: 'Stale value', fa: 'مقدار به‌روزنشده' },
  overtyped: { en: 'Overtyped', fa: 'عدد دستی' },
  'mixed-basis': { en: 'Mixed basis', fa: 'مبنای ناهمسان' },
  'below-minimum': { en: 'Below minimum', fa: 'کمتر از حداقل' },
  error: { en: 'Error', fa: 'خطا' },
  'hidden-error': { en: 'Hidden error', fa: 'خطای پنهان' },
  'odd-formula': { en: 'Odd formula', fa: 'فرمول ناهمسان' },
  'short-range': { en: 'Short range', fa: 'محدوده ناقص' },
  'storey-order': { en: 'Storey order', fa: 'ترتیب طبقات' },
  note: { en: 'Note', fa: 'یادداشت' },
  unchecked: { en: 'Unchecked', fa: 'بررسی‌نشده' },
} as const;

const NOT_LOADED: Text = {
  en: 'Recalculate the workbook with the add-in loaded.',
  fa: 'افزونه را بارگذاری و کارپوشه را دوباره محاسبه کنید.',
};
const BLOCKED: Text = {
  en: 'Something may be in the way of its results: look for a value typed among them.',
  fa: 'شاید چیزی جای نتایج آن را گرفته باشد؛ ببینید میان آن‌ها مقداری دستی وارد نشده باشد.',
};

/** A file stores #SPILL! as #VALUE!. */
function hintFor(code: string, spills = false): Text | undefined {
  if (code === '#NAME?') return NOT_LOADED;
  return code === '#SPILL!' || (code === '#VALUE!' && spills) ? BLOCKED : undefined;
}

/** What the audit finds, and how it sums up. */
export const AUDIT = {
  stale: (shown: string, fresh: string, fault?: Text): Text =>
    then(
      {
        en: `The cell shows ${shown}, but its inputs give ${fresh}.`,
        fa: `خانه ${ltr(shown)} را نشان می‌دهد، اما از ورودی‌هایش ${ltr(fresh)} به دست می‌آید.`,
      },
      fault,
    ),
  tooShort: (filled: number, given: number): Text => ({
    en: `The formula fills ${filled} rows, but its inputs give ${given}.`,
    fa: `فرمول ${filled} ردیف را پر کرده است، اما از ورودی‌هایش ${given} ردیف به دست می‌آید.`,
  }),
  unknownExtent: {
    en: 'The formula gives several cells, and it is not known which of them the sheet shows.',
    fa: 'فرمول چند خانه نتیجه می‌دهد و معلوم نیست کاربرگ کدام‌ها را نشان می‌دهد.',
  },
  hiddenRows: {
    en: 'The cell differs from what all its rows give. Its SUBTOTAL or AGGREGATE may leave out rows that are hidden or filtered.',
    fa: `مقدار خانه با نتیجه همه سطرها یکی نیست. شاید ${ltr('SUBTOTAL')} یا ${ltr('AGGREGATE')} سطرهای پنهان یا فیلترشده را کنار گذاشته باشد.`,
  },
  showsError: (code: string, fault?: Text): Text =>
    then({ en: fault ? code : `The cell shows ${code}.`, fa: `خانه خطای ${ltr(code)} دارد.` }, fault ?? hintFor(code)),
  needlessError: (code: string, fresh: string, spills: boolean): Text =>
    then(
      {
        en: `The cell shows ${code}, although its inputs give ${fresh}.`,
        fa: `خانه خطای ${ltr(code)} دارد، با آنکه از ورودی‌هایش ${ltr(fresh)} به دست می‌آید.`,
      },
      hintFor(code, spills),
    ),
  hiddenError: (shown: string, fault: Text): Text =>
    then(
      {
        en: `The formula passes on ${shown} in place of an error.`,
        fa: `فرمول به جای خطا ${ltr(shown)} را به کار می‌برد.`,
      },
      fault,
    ),
  mixedBasis: (own: string, byDefault: boolean, usual: string, others: number): Text => ({
    en: `This call works to ${own}${byDefault ? ' by default' : ''}, against ${usual} in ${counted(others, 'other call')}.`,
    fa: `مبنای این فراخوانی${byDefault ? ' به طور پیش‌فرض' : ''} ${ltr(own)} است، اما مبنای ${others} فراخوانی دیگر ${ltr(usual)} است.`,
  }),
  repeated: (note: Text, more: number): Text =>
    then(note, {
      en: `The same holds for ${more} more of this formula's results.`,
      fa: `همین نکته برای ${more} نتیجه دیگر این فرمول نیز برقرار است.`,
    }),
  lostTrail: (cell: string, why: Text): Text =>
    then(
      {
        en: `L must be unreduced here, but it cannot be followed past ${cell}.`,
        fa: `بار ${ltr('L')} در اینجا باید کاهش‌نیافته باشد، اما منشأ آن پس از ${ltr(cell)} قابل پیگیری نیست.`,
      },
      why,
    ),
  cell: { en: 'Cell', fa: 'خانه' },
  workbook: { en: 'Workbook', fa: 'کارپوشه' },
  scope: { en: 'Scope', fa: 'دامنه' },
  function: { en: 'Function', fa: 'تابع' },
  inputs: { en: 'Inputs', fa: 'ورودی‌ها' },
  recalculated: { en: 'Recalculated value', fa: 'مقدار بازمحاسبه‌شده' },
} as const;

/** A sentence with its clause. */
export function cited(text: Text, clause: Clause | undefined): Text {
  if (!clause) return text;
  return then(text, { en: citation(clauseText(clause, 'en'), 'en'), fa: citation(clauseText(clause, 'fa'), 'fa') });
}

const eitherOr = ({ clause, factor }: CompanionRule): Text =>
  cited(
    {
      en: `A load is either reduced or given ${factor}, never both.`,
      fa: `بار زنده یا کاهش می‌یابد یا ضریب ${factor} می‌گیرد، نه هر دو.`,
    },
    clause,
  );

/** A double relief is told in two parts: where the load was reduced, and what happens to it next. */
export const RELIEF = {
  found: (argument: string, fn: string, cell: string, surmised: boolean, consequence: Text): Text =>
    then(
      surmised
        ? {
            en: `${argument} seems to be reduced by ${by(fn).en} in ${cell}, through a formula that could not be evaluated.`,
            fa: `به نظر می‌رسد ${ltr(argument)} با ${by(fn).fa} در ${ltr(cell)} کاهش یافته است؛ فرمولی در این مسیر قابل محاسبه نبود.`,
          }
        : {
            en: `${argument} is reduced by ${by(fn).en} in ${cell}.`,
            fa: `بار ${ltr(argument)} با ${by(fn).fa} در ${ltr(cell)} کاهش یافته است.`,
          },
      consequence,
    ),
  halved: (rule: CompanionRule): Text =>
    then(
      { en: `Here it also takes fL = ${rule.factor}.`, fa: `اینجا ${ltr(`fL = ${rule.factor}`)} نیز می‌گیرد.` },
      eitherOr(rule),
    ),
  toldUnreduced: (rule: CompanionRule): Text =>
    then(
      { en: 'COMPANION is told that it is not.', fa: `اما به ${ltr('COMPANION')} کاهش‌نیافته معرفی شده است.` },
      eitherOr(rule),
    ),
  multiplied: (cell: string): Text => ({
    en: `Here it is multiplied by the factor of COMPANION in ${cell}, which was told that the load is not reduced.`,
    fa: `اینجا در ضریب ${ltr('COMPANION')} از ${ltr(cell)} ضرب می‌شود، که بار را کاهش‌نیافته فرض کرده است.`,
  }),
  inCompare: {
    en: 'COMPARE takes the unreduced load and applies each relief itself.',
    fa: `تابع ${ltr('COMPARE')} بار کاهش‌نیافته را می‌گیرد و کاهش‌ها را خودش اعمال می‌کند.`,
  },
  twice: { en: 'Here it is reduced a second time.', fa: 'اینجا برای بار دوم کاهش می‌یابد.' },
  factoredAgain: (fn: string, cell: string): Text => ({
    en: `Here it is reduced a second time, by the factor of ${by(fn).en} in ${cell}.`,
    fa: `اینجا با ضریب ${by(fn).fa} از ${ltr(cell)} برای بار دوم کاهش می‌یابد.`,
  }),
  lifeTwice: (subject: string, fn: string, cell: string, again: string): Text => ({
    en: `${subject} is scaled for the service life twice: by ${fn} in ${cell}, and by ${again}. Keep one of them.`,
    fa: `ضریب دوره بهره‌برداری دو بار بر ${ltr(subject)} اعمال شده است: با ${ltr(fn)} در ${ltr(cell)} و با ${ltr(again)}. تنها یکی را نگه دارید.`,
  }),
  judgedByReduced: {
    en: 'COMPANION should judge the unreduced load, which may be too heavy for the lower factor.',
    fa: `تابع ${ltr('COMPANION')} باید بار کاهش‌نیافته را بسنجد، که شاید برای ضریب کمتر بیش از حد سنگین باشد.`,
  },
} as const;

const ROOF_ON_FLOOR: Text = {
  en: 'It is a roof load, but is taken here for a floor load. Use ROOF, or in a table of members name the roof in use.',
  fa: `این بار بام است، اما اینجا بار طبقه فرض شده است. از ${ltr('ROOF')} استفاده کنید، یا در جدول اعضا «بام» را در ${ltr('use')} بنویسید.`,
};

/** A wrong class is told in two parts: where the number comes from, and what to do about it. */
export const WRONG_CLASS = {
  source: (argument: string, fn: string, cell: string, surmised: boolean): Text => ({
    en: `${argument} ${surmised ? 'seems to come' : 'comes'} from ${fn} in ${cell}.`,
    fa: `${surmised ? 'به نظر می‌رسد ' : ''}مقدار ${ltr(argument)} از ${ltr(fn)} در ${ltr(cell)} می‌آید.`,
  }),
  dropped: (source: Text, loadClass: LoadClass): Text =>
    then(
      source,
      loadClass === 'roof'
        ? ROOF_ON_FLOOR
        : {
            en: `Its class is ${loadClass}, but a number carries no class, so the result is too low. Name the occupancy in use, or pass the name itself as L0.`,
            fa: `گروه این بار «${CLASS_NAMES[loadClass].fa}» است، اما عدد گروه بار را همراه ندارد و نتیجه کمتر از مقدار درست است. نام کاربری را در ${ltr('use')} بنویسید، یا خود نام را به جای ${ltr('L0')} بدهید.`,
          },
    ),
  stated: (cell: string, name: string): Text => ({
    en: `${cell} says "${brief(name)}".`,
    fa: `در ${ltr(cell)} «${brief(name)}» آمده است.`,
  }),
  unpassed: (source: Text, loadClass: LoadClass): Text =>
    then(
      source,
      loadClass === 'roof'
        ? ROOF_ON_FLOOR
        : {
            en: `Its class is ${loadClass}, but the call is not told, so the result is too low. Pass that cell as use.`,
            fa: `گروه این بار «${CLASS_NAMES[loadClass].fa}» است، اما به تابع داده نشده و نتیجه کمتر از مقدار درست است. آن خانه را در ${ltr('use')} بدهید.`,
          },
    ),
  borrowed: (source: Text, loadClass: LoadClass, factor: string, cell: string, ofFactor: LoadClass): Text =>
    then(source, {
      en: `Its class is ${loadClass}, but it takes the factor ${factor} that ${cell} gives the class ${ofFactor}. Reduce each class by its own call.`,
      fa: `گروه این بار «${CLASS_NAMES[loadClass].fa}» است، اما ضریب ${ltr(factor)} را می‌گیرد که ${ltr(cell)} برای گروه «${CLASS_NAMES[ofFactor].fa}» داده است. هر گروه را جداگانه کاهش دهید.`,
    }),
  floorOnRoof: (source: Text): Text =>
    then(source, {
      en: 'It is a floor load, but is taken here for a roof load. Pass the name itself to REDUCE, or name the occupancy in use.',
      fa: `این بار طبقه است، اما اینجا بار بام فرض شده است. خود نام را به ${ltr('REDUCE')} بدهید، یا نام کاربری را در ${ltr('use')} بنویسید.`,
    }),
  slab: (source: Text): Text =>
    then(source, {
      en: 'It stands for a one-way slab, whose span caps its area, but a number does not say so. Pass the name itself to REDUCE, with the span.',
      fa: `این عدد از آنِ دال یک‌طرفه است که دهانه، سطح بارگیرش را محدود می‌کند، اما عدد این را نمی‌رساند. خود نام عضو را همراه دهانه به ${ltr('REDUCE')} بدهید.`,
    }),
  halved: (source: Text, { factor, clause }: CompanionRule): Text =>
    cited(
      then(source, {
        en: `That load's class or size bars fL = ${factor}. Use fL = 1, or take fL from COMPANION with the occupancy's name.`,
        fa: `گروه یا مقدار آن بار، ${ltr(`fL = ${factor}`)} را مجاز نمی‌کند. ضریب را ${ltr('fL = 1')} بگیرید، یا آن را با نام کاربری از ${ltr('COMPANION')} به دست آورید.`,
      }),
      clause,
    ),
} as const;
