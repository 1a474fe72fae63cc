import type { Clause, Name } from '../engine/clause';
import { citation, clauseText } from '../i18n/clauses';
import { type Language, type Text, brief, count, counted, figure, ltr } from '../i18n/text';
import type { Pattern, Placed, Spot } from './model';
import type { MemberResult, ModelFindingKind } from './result';

const MOST_NAMED = 6;

const cited = (clause: Clause, language: Language): string => citation(clauseText(clause, language), language);

/** The first few of some names. */
function some(names: readonly string[], most = MOST_NAMED): Text {
  const [shown, more] = [names.slice(0, most).map(brief).join(', '), names.length - most];
  return more > 0
    ? { en: `${shown} and ${count(more)} more`, fa: `${ltr(shown)} و ${ltr(count(more))} مورد دیگر` }
    : { en: shown, fa: ltr(shown) };
}

export const MODEL_FINDING_TITLES: Readonly<Record<ModelFindingKind, Text>> = {
  'double-relief': { en: 'Double relief', fa: 'کاهش مضاعف' },
  'wrong-class': { en: 'Wrong class', fa: 'گروه بار نادرست' },
  'no-load-path': { en: 'No load path', fa: 'بدون مسیر انتقال بار' },
  'factor-too-low': { en: 'Factor too low', fa: 'ضریب کمتر از حد مجاز' },
  'missing-combination': { en: 'Missing combination', fa: 'ترکیب بار جاافتاده' },
  note: { en: 'Note', fa: 'یادداشت' },
};

export const MEMBER_KINDS: Readonly<Record<MemberResult['kind'], Text>> = {
  column: { en: 'column', fa: 'ستون' },
  beam: { en: 'beam', fa: 'تیر' },
  wall: { en: 'wall', fa: 'دیوار' },
};

export const MODEL_HEADINGS = {
  storey: { en: 'Storey', fa: 'طبقه' },
  label: { en: 'Label', fa: 'نام عضو' },
  kind: { en: 'Kind', fa: 'نوع' },
  type: { en: 'Member type', fa: 'نوع عضو' },
  totalArea: { en: 'Area', fa: 'سطح بارگیر' },
  floor: { en: 'Floor', fa: 'نیروی طبقات' },
  roof: { en: 'Roof', fa: 'نیروی بام' },
  unreducedFloor: { en: 'Unreduced floor', fa: 'نیروی کاهش‌نیافته طبقات' },
  modelFactor: { en: 'Model factor', fa: 'ضریب برای مدل' },
  applied: { en: 'Applied', fa: 'بار واردشده' },
  base: { en: 'At the base', fa: 'رسیده به پی' },
  lost: { en: 'Lost', fa: 'بدون مسیر' },
} as const satisfies Record<string, Text>;

export const MEMBER_NOTES = {
  unsupported: {
    en: 'No column, wall or beam supports it, so it takes no floor.',
    fa: 'هیچ ستون، دیوار یا تیری آن را نگه نمی‌دارد، پس از کف باری نمی‌گیرد.',
  },
  severalSpans: (spans: number): Text => ({
    en: `It is drawn over ${spans} spans, and these are the figures of the least reduced.`,
    fa: `روی ${ltr(spans)} دهانه رسم شده است و این ارقام از دهانه‌ای است که کمترین کاهش را دارد.`,
  }),
  falls: ({ label, storey }: Placed): Text => ({
    en: `Its reduced force is less than that of ${label} on ${storey}, which it carries, as its KLL or its count of floors is higher. The larger force is the safe one.`,
    fa: `نیروی کاهش‌یافته آن از ${ltr(label)} در ${ltr(storey)} که روی آن است کمتر است، چون ${ltr('KLL')} یا تعداد طبقات آن بیشتر است. نیروی بزرگ‌تر در جهت اطمینان است.`,
  }),
  roofNotReduced: {
    en: 'Roof load that is too heavy for the roof rule is not reduced.',
    fa: 'بار بامی که برای ضابطه بام بیش از حد سنگین است کاهش نیافته است.',
  },
} as const;

export const MODEL = {
  noStorey: (name: string, known: readonly string[]): Text => ({
    en: `The model has no storey "${brief(name)}". It has ${some(known, 30).en}.`,
    fa: `مدل طبقه «${ltr(brief(name))}» ندارد. طبقه‌های آن: ${some(known, 30).fa}.`,
  }),
  noPattern: (name: string, known: readonly string[]): Text => ({
    en: `The model has no live pattern "${brief(name)}". It has ${some(known, 30).en || 'none'}.`,
    fa: `مدل الگوی بار زنده «${ltr(brief(name))}» ندارد. الگوهای آن: ${some(known, 30).fa}.`,
  }),
  noMember: (label: string, storey: string | undefined): Text => ({
    en: `The model has no column, beam or wall "${brief(label)}"${storey === undefined ? '' : ` on ${storey}`}.`,
    fa: `مدل${storey === undefined ? '' : ` در ${ltr(storey)}`} ستون، تیر یا دیواری به نام «${ltr(brief(label))}» ندارد.`,
  }),
  otherModel: {
    en: "No row of the table of factors names a member of this model. It may be another model's.",
    fa: 'هیچ سطری از جدول ضریب‌ها عضوی از این مدل را نام نمی‌برد. شاید از مدل دیگری باشد.',
  },
} as const;

export const FINDINGS = {
  doubleRelief: (pattern: string, combinations: readonly string[], clause: Clause): Text => ({
    en: `${pattern} is reduced, and also has 0.5 beside wind or earthquake in ${some(combinations, 3).en}. The code allows only one of these ${cited(clause, 'en')}. Part 9 allows both in a concrete building: for one, add the basis word part9.`,
    fa: `بار ${ltr(pattern)} کاهش می‌یابد و در ${some(combinations, 3).fa} کنار باد یا زلزله ضریب ${ltr(0.5)} هم دارد. آیین‌نامه تنها یکی را مجاز می‌داند ${cited(clause, 'fa')}. مبحث نهم در ساختمان بتنی هر دو را می‌پذیرد: در آن صورت واژه ${ltr('part9')} را به مبنا بیفزایید.`,
  }),
  reducedWrongly: (pattern: string, loadClass: Name, storeys: readonly string[]): Text => ({
    en: `The model reduces ${pattern} as general floor load, but on ${some(storeys).en} it lies on ${loadClass.en} floor. Give that load a pattern of its own, or enter each member's model factor as its overwrite.`,
    fa: `مدل بار ${ltr(pattern)} را مانند بار عادی کف کاهش می‌دهد، اما در ${some(storeys).fa} روی کفی از گروه «${loadClass.fa}» است. برای آن الگوی جدا تعریف کنید، یا «ضریب برای مدل» هر عضو را در مدل وارد کنید.`,
  }),
  halvedWrongly: (
    pattern: string,
    combinations: readonly string[],
    storeys: readonly string[],
    clause: Clause,
  ): Text => ({
    en: `${pattern} has 0.5 in ${some(combinations, 3).en}, but on ${some(storeys).en} it lies on floor whose load or use bars that ${cited(clause, 'en')}.`,
    fa: `بار ${ltr(pattern)} در ${some(combinations, 3).fa} ضریب ${ltr(0.5)} دارد، اما در ${some(storeys).fa} روی کفی است که مقدار بار یا کاربری آن این ضریب را مجاز نمی‌داند ${cited(clause, 'fa')}.`,
  }),
  lost({ label, storey, at }: Placed & { readonly at: Spot }, force: number, unit: string): Text {
    const [load, place] = [`${figure(force)} ${unit}`, `x = ${at.x.toFixed(2)} m, y = ${at.y.toFixed(2)} m`];
    return {
      en: `${load} on ${label} of ${storey} finds no support, at ${place}. No member below has it.`,
      fa: `بار ${ltr(load)} روی ${ltr(label)} در ${ltr(storey)} به تکیه‌گاهی نمی‌رسد (${ltr(place)}) و در نیروی هیچ عضو پایین‌تری نیست.`,
    };
  },
  factorTooLow: ({ label, storey }: Placed, theirs: number, ours: number): Text => ({
    en: `ETABS takes ${figure(theirs)} for ${label} on ${storey}, where the code allows no less than ${figure(ours)}.`,
    fa: `${ltr('ETABS')} برای ${ltr(label)} در ${ltr(storey)} ضریب ${ltr(figure(theirs))} گرفته است، اما آیین‌نامه کمتر از ${ltr(figure(ours))} را مجاز نمی‌داند.`,
  }),
  notCompared: (members: readonly string[]): Text => ({
    en: `The table of factors has rows that match no member, and were not compared: ${some(members).en}.`,
    fa: `این سطرهای جدول ضریب‌ها با عضوی از مدل نمی‌خوانند و مقایسه نشدند: ${some(members).fa}.`,
  }),
  noLiveLoad: (storey: string, area: number, unit: string): Text => ({
    en: `${figure(area)} ${unit} of floor on ${storey} has no live load.`,
    fa: `${ltr(`${figure(area)} ${unit}`)} از کف ${ltr(storey)} بار زنده ندارد.`,
  }),
  misleadingName: ({ name, type }: Pattern, taken: Name | undefined): Text => ({
    en: `${name} is typed ${type}, which its name does not suggest. It is ${taken ? `taken as ${taken.en}` : 'not followed as live load'}.`,
    fa: `نوع ${ltr(name)} در مدل ${ltr(type)} است که با نامش نمی‌خواند. این بار ${taken ? `در گروه «${taken.fa}» گرفته شد` : 'زنده به شمار نیامد'}.`,
  }),
  combinedAsLive: ({ name, type }: Pattern, combination: string, factor: number): Text => ({
    en: `${name} has ${factor} in ${brief(combination)}, as live load does, but is typed ${type} and is not followed. If it is live load, change its type in the model.`,
    fa: `بار ${ltr(name)} در ${ltr(brief(combination))} مانند بار زنده ضریب ${ltr(factor)} دارد، اما نوع آن ${ltr(type)} است و زنده به شمار نیامد. اگر زنده است، نوع آن را در مدل تغییر دهید.`,
  }),
  mayBeRoof: (pattern: string, storey: string): Text => ({
    en: `${pattern} is taken as floor load on ${storey}, the top storey. If that is an ordinary roof, give it the class roof there.`,
    fa: `بار ${ltr(pattern)} در ${ltr(storey)}، بالاترین طبقه، بار کف گرفته شد. اگر آنجا بام معمولی است، گروه آن را در آن طبقه «بام» کنید.`,
  }),
  inOpenings: (floors: readonly string[]): Text => ({
    en: `These floors lie wholly in openings, so their live load is left out: ${some(floors).en}.`,
    fa: `این کف‌ها یکسره درون بازشو هستند و بار زنده آن‌ها کنار گذاشته شد: ${some(floors).fa}.`,
  }),
  looseBeams: (beams: readonly string[]): Text => ({
    en: `These beams reach no support, so they take no floor: ${some(beams).en}.`,
    fa: `این تیرها به تکیه‌گاهی نمی‌رسند، پس از کف باری نمی‌گیرند: ${some(beams).fa}.`,
  }),
  shortBeams: (beams: readonly string[]): Text => ({
    en: `These beams end within 20 cm of a support that they do not touch, so that end is taken as free and the support gets none of their load: ${some(beams).en}.`,
    fa: `انتهای این تیرها در فاصله کمتر از ۲۰ سانتی‌متری تکیه‌گاهی است که به آن نمی‌رسند؛ پس آزاد گرفته شد و آن تکیه‌گاه از آن‌ها باری نمی‌گیرد: ${some(beams).fa}.`,
  }),
  missedBeams: (beams: readonly string[]): Text => ({
    en: `A floor passes within 20 cm of these beams without touching them, so they get none of its load: ${some(beams).en}.`,
    fa: `کفی از فاصله کمتر از ۲۰ سانتی‌متری این تیرها می‌گذرد و به آن‌ها نمی‌رسد؛ پس از آن کف باری نمی‌گیرند: ${some(beams).fa}.`,
  }),
  braces: (braces: number): Text => ({
    en: `The model has ${counted(braces, 'brace')}. Braces are taken to carry no live load.`,
    fa: `مدل ${ltr(count(braces))} مهاربند دارد. فرض شده است که مهاربند بار زنده نمی‌برد.`,
  }),
  unlisted: (combinations: readonly string[]): Text => ({
    en: `These combinations were not checked, as they hold too many envelopes or nothing at all: ${some(combinations).en}.`,
    fa: `این ترکیب‌ها خالی‌اند یا پوش‌های بیش از حد دارند و بررسی نشدند: ${some(combinations).fa}.`,
  }),
} as const;
