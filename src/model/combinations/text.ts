import type { Combination } from '../../engine';
import { sumOf } from '../../engine/combinations/combine';
import type { ListedCombination } from '../../engine/combinations/list';
import { citation, clauseText } from '../../i18n/clauses';
import { type Text, brief, counted, figure, listOf, ltr } from '../../i18n/text';
import type { Doubt, ProposedRole } from './propose-roles';
import { roleText } from './read-roles';

const MOST_NAMED = 4;

/** A pattern whose factor in a model's combination does not meet the code's. */
export interface Shortfall {
  readonly pattern: string;
  readonly has: number;
  readonly needs: number;
}

/** `1.2 DEAD + 1.6 S + LIVE` */
export const rowText = ({ parts }: ListedCombination): string =>
  sumOf(
    parts.map(({ pattern, factor }) => ({ load: pattern.name, factor })),
    ' ',
  );

export const DOUBTS: Readonly<Record<Doubt, Text>> = {
  byName: { en: 'guessed from its name', fa: 'از روی نام حدس زده شده' },
  noClue: { en: 'neither its type nor its name tells', fa: 'از نوع و نامش معلوم نیست' },
  unused: { en: 'the model does not design with it', fa: 'مدل با آن طراحی نمی‌کند' },
  otherAnalysis: {
    en: 'the list takes the static earthquake or the spectrum, not both',
    fa: 'فهرست یا زلزله استاتیکی را می‌گیرد یا طیفی را',
  },
};

export const MISSING = {
  unchecked: { en: "The model's combinations were not checked.", fa: 'ترکیب‌های بار مدل بررسی نشد.' },
  noCombinations: {
    en: 'It has none: "llr combinations" writes the code\'s list for it.',
    fa: `مدل ترکیبی ندارد؛ فرمان ${ltr('llr combinations')} فهرست آیین‌نامه را برای آن می‌نویسد.`,
  },
  row: ({ id, clause }: Combination, sum: string, others: number): Text => ({
    en: `No design combination covers the code's combination ${id} ${citation(clauseText(clause, 'en'), 'en')}: ${sum}${others > 0 ? `, nor ${counted(others, 'more row')} of it` : ''}.`,
    fa: `هیچ ترکیب طراحی مدل، ترکیب ${ltr(id)} آیین‌نامه ${citation(clauseText(clause, 'fa'), 'fa')} را پوشش نمی‌دهد: ${ltr(sum)}${others > 0 ? `، و ${others} ردیف دیگر آن` : ''}.`,
  }),
  nearest(name: string, short: readonly Shortfall[]): Text {
    const named = short.slice(0, MOST_NAMED);
    const more = short.length > MOST_NAMED ? ['…'] : [];
    const en = named.map(({ pattern, has, needs }) => `${pattern} at ${figure(has)} for ${figure(needs)}`);
    const fa = named.map(
      ({ pattern, has, needs }) => `ضریب ${ltr(pattern)} به جای ${ltr(figure(needs))} برابر ${ltr(figure(has))}`,
    );
    return {
      en: `The nearest is ${name}${en.length > 0 ? `, which has ${listOf([...en, ...more], 'en')}` : ''}.`,
      fa: `نزدیک‌ترین ترکیب ${ltr(name)} است${fa.length > 0 ? ` که در آن ${listOf([...fa, ...more], 'fa')} است` : ''}.`,
    };
  },
  notForStrength: {
    en: 'It is covered only by a combination that is not chosen for strength design.',
    fa: 'تنها ترکیبی آن را پوشش می‌دهد که برای طراحی مقاومتی انتخاب نشده است.',
  },
  unsure: (pattern: ProposedRole): Text => ({
    en: `This rests on taking ${pattern.name} as "${roleText(pattern, 'en')}", which is unsure.`,
    fa: `این بر پایه نقش «${roleText(pattern, 'fa')}» برای ${ltr(pattern.name)} است که قطعی نیست.`,
  }),
  unread: (name: string): Text => ({
    en: `${name} could not be expanded to patterns, and may cover it.`,
    fa: `ترکیب ${ltr(name)} به الگوهای بار باز نشد و شاید آن را پوشش دهد.`,
  }),
} as const;

export const WRITING = {
  noCase: (patterns: readonly string[]): Text => ({
    en: `ETABS's combinations name load cases, and the model has no case that holds only ${listOf(patterns, 'en')} with a factor of 1. Add one for each, or give it the role "none".`,
    fa: `ترکیب‌های ${ltr('ETABS')} از حالت‌های بار ساخته می‌شوند و مدل حالتی ندارد که تنها ${ltr(listOf(patterns, 'en'))} را با ضریب یک داشته باشد. برای هر کدام حالتی بسازید یا نقش آن را «هیچ» بگذارید.`,
  }),
  unquotable: (name: string): Text => ({
    en: `The name ${brief(name)} holds a quotation mark or a line break, which a COMBO record cannot.`,
    fa: `نام «${brief(name)}» علامت نقل‌قول یا شکست سطر دارد و در رکورد ${ltr('COMBO')} نمی‌گنجد.`,
  }),
} as const;
