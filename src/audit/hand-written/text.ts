import { type Clause, UNIT_SYMBOLS } from '../../engine';
import { type Text, counted, figure, joined, ltr } from '../../i18n/text';
import type { AuditResult } from '../result';
import { cited } from '../text';

const fa = (value: number): string => ltr(figure(value));

/** What an audit covered. */
export const SCOPE = {
  nothingChecked: (unchecked: number): Text =>
    unchecked > 0
      ? {
          en: 'Nothing was checked: none of the calculations that were found could be judged.',
          fa: 'هیچ چیز بررسی نشد: هیچ‌یک از محاسبه‌های یافت‌شده قابل بررسی نبود.',
        }
      : {
          en: 'Nothing was checked: no LLR formula or hand-written reduction was found in this workbook.',
          fa: 'هیچ چیز بررسی نشد: در این کارپوشه نه فرمولی از این افزونه پیدا شد و نه کاهش دست‌نویس بار زنده.',
        },
  tally: (checked: number, unchecked: number, faults: number, notes: number): Text => ({
    en: `${counted(checked, 'calculation')} checked, ${unchecked} unchecked. ${counted(faults, 'fault')}, ${counted(notes, 'note')}.`,
    fa: `${checked} محاسبه بررسی شد و ${unchecked} محاسبه بررسی‌نشده ماند. ${faults} ایراد و ${notes} یادداشت.`,
  }),
  byHandWith: (fn: string): Text => ({ en: `By hand, as ${fn}`, fa: `دست‌نویس، مانند ${ltr(fn)}` }),
} as const;

/** Says what the hand-written reductions were judged by, if there are any. */
export function judgedBy({ handWritten: { checked, bases, isInferred } }: AuditResult): Text | undefined {
  const names = bases.map(({ edition: { name }, units }) => ({ ...name, unit: UNIT_SYMBOLS[units].load }));
  if (checked === 0) return undefined;
  return {
    en: `${counted(checked, 'hand-written reduction')} judged by ${names.map(({ en, unit }) => `${en} in ${unit}`).join(' and ')}${isInferred ? ', as inferred from the workbook' : ''}.`,
    fa: `${checked} کاهش دست‌نویس با ${names.map(({ fa, unit }) => `${fa} و واحد ${ltr(unit)}`).join('، ')} سنجیده شد${isInferred ? '؛ این مبنا از خود کارپوشه برداشت شده است' : ''}.`,
  };
}

const ASSUMED = {
  floors: {
    en: 'The number of floors was not found, so two or more are assumed.',
    fa: 'تعداد طبقات پیدا نشد و دو طبقه یا بیشتر فرض شد.',
  },
  use: {
    en: 'No known use was found, so the load is assumed to be no garage or place of assembly.',
    fa: 'کاربری شناخته‌شده‌ای پیدا نشد و فرض شد که پارکینگ یا محل اجتماع و ازدحام نیست.',
  },
  L0: {
    en: 'L0 was not found, so the load is assumed not to be heavy.',
    fa: 'بار زنده کاهش‌نیافته پیدا نشد و فرض شد که سنگین نیست.',
  },
  roofL0: {
    en: "L0 was not found, so the roof's least load was not checked.",
    fa: 'بار زنده کاهش‌نیافته پیدا نشد و کمترین بار مجاز بام بررسی نشد.',
  },
} as const;

/** What is found in hand-written formulas. */
export const HAND = {
  tooLow(
    figures: Record<'value' | 'right' | 'factor' | 'least', number>,
    clause: Clause,
    cause?: Text,
    formula?: string,
  ): Text {
    const { value, right, factor, least } = figures;
    const found =
      value === factor
        ? {
            en: `The factor is ${figure(factor)}, but the code requires ${figure(least)}.`,
            fa: `ضریب کاهش ${fa(factor)} است، اما آیین‌نامه ${fa(least)} را لازم می‌داند.`,
          }
        : {
            en: `The reduction gives ${figure(value)} (a factor of ${figure(factor)}), but the code requires ${figure(right)} (${figure(least)}).`,
            fa: `حاصل کاهش ${fa(value)} (با ضریب ${fa(factor)}) است، اما آیین‌نامه ${fa(right)} (با ضریب ${fa(least)}) را لازم می‌داند.`,
          };
    const advice = formula
      ? { en: `Use ${formula}`, fa: `از این فرمول استفاده کنید: ${ltr(formula)}` }
      : {
          en: 'Each class of load needs its own area and factor: use LLR.TAKEDOWN.',
          fa: `هر گروه بار سطح و ضریب خود را دارد؛ از ${ltr('LLR.TAKEDOWN')} استفاده کنید.`,
        };
    return joined([cited(found, clause), ...(cause ? [cause] : []), advice]);
  },
  recounted: (AT: number, floors: number, given: number, right: number): Text => ({
    en: `The area of ${figure(AT)} is already that of all the floors, and is multiplied by ${floors} again. The call gives ${figure(given)}, where it should give ${figure(right)}.`,
    fa: `سطح ${fa(AT)} خود مجموع همه طبقات است و دوباره در ${fa(floors)} ضرب شده است. حاصل تابع ${fa(given)} است، اما باید ${fa(right)} باشد.`,
  }),
  oddConstant: (written: number, right: number): Text => ({
    en: `The equation has ${figure(written)} where these units take ${right}.`,
    fa: `در رابطه ${fa(written)} آمده است، اما عدد درست در این واحدها ${fa(right)} است.`,
  }),
  lacksLimit: (AT: number, factor: number, least: number, clause: Clause): Text =>
    cited(
      {
        en: `This is right at its present area, but lacks a limit: at AT = ${figure(AT)} its factor would be ${figure(factor)}, where the code requires ${figure(least)}.`,
        fa: `این فرمول با سطح کنونی درست است، اما یکی از حدها را ندارد: با ${ltr(`AT = ${figure(AT)}`)} ضریب آن ${fa(factor)} می‌شود و آیین‌نامه ${fa(least)} را لازم می‌داند.`,
      },
      clause,
    ),
  lacksCap: (AT: number, factor: number): Text => ({
    en: `This is safe, but lacks the upper limit of 1: at AT = ${figure(AT)} its factor would be ${figure(factor)}.`,
    fa: `این فرمول ایمن است، اما حد بالای ۱ را ندارد: با ${ltr(`AT = ${figure(AT)}`)} ضریب آن ${fa(factor)} می‌شود.`,
  }),
  coarse: (value: number, right: number): Text => ({
    en: `Rounding lowers this from ${figure(right)} to ${figure(value)}.`,
    fa: `گرد کردن این مقدار را از ${fa(right)} به ${fa(value)} کاهش می‌دهد.`,
  }),
  assumed: (missing: readonly (keyof typeof ASSUMED)[]): Text => joined(missing.map((each) => ASSUMED[each])),
  overtyped: (typed: number, neighbour: string, given: number): Text => ({
    en: `${figure(typed)} is typed within a run of reductions such as ${neighbour}, whose formula would give ${figure(given)} here.`,
    fa: `عدد ${fa(typed)} میان فرمول‌های کاهشی مانند ${ltr(neighbour)} دستی وارد شده است؛ همان فرمول اینجا ${fa(given)} می‌دهد.`,
  }),
  noValue: {
    en: 'This hand-written reduction, or one of its inputs, gives an error or cannot be worked out as one number.',
    fa: 'این کاهش دست‌نویس یا یکی از ورودی‌هایش خطا دارد، یا به صورت یک عدد قابل محاسبه نیست.',
  },
  lostTrail: {
    en: 'This hand-written reduction is too low so far, and goes on into a formula that cannot be followed.',
    fa: 'این کاهش دست‌نویس تا اینجا کمتر از حد مجاز است و به فرمولی می‌رود که قابل پیگیری نیست.',
  },
  origins: { assumed: { en: 'assumed', fa: 'فرض‌شده' }, derived: { en: 'from the formula', fa: 'از روی فرمول' } },
} as const;
