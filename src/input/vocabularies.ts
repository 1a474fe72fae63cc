import {
  CLASS_NAMES,
  DISTRIBUTIONS,
  EDITIONS,
  type Distribution,
  LIFE_LAWS,
  LIFE_LOADS,
  LOAD_CLASSES,
  type LifeLoad,
  type LifeMethod,
  type LoadClass,
  MEMBERS,
  type Member,
  OCCUPANCIES,
  type Occupancy,
  UNIT_SYMBOLS,
  type Units,
} from '../engine';
import { UNREDUCED_ROOF } from '../engine/tables/occupancies';
import { CLASS_SCOPES } from '../i18n/tables';
import { UNLISTED_MEMBER } from './text';
import { type VagueWord, Vocabulary, type Word } from './vocabulary';
import { listed } from './words';

const everyPair = (starts: readonly string[], ends: readonly string[]): string[] =>
  starts.flatMap((start) => ends.map((end) => `${start} ${end}`));

const CANTILEVER = ['cantilever', 'cantilever slab', 'cantilever slabs'];
const CANTILEVER_FA = ['دال طره‌ای', 'دال‌های طره‌ای', 'طره', 'کنسول'];

/** `en` and `fa` each end in "with" or "without". */
const cantilevered = (en: readonly string[], fa: readonly string[]): string[] => [
  ...everyPair(en, CANTILEVER),
  ...everyPair(fa, CANTILEVER_FA),
];

/** By row of the table. */
const MEMBER_SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  '1': ['internal column', 'ستون میانی'],
  '2': [
    'external column',
    'ستون خارجی',
    ...cantilevered(
      everyPair(['exterior', 'edge', 'corner'], ['column without']),
      everyPair(['ستون خارجی', 'ستون کناری', 'ستون گوشه‌ای', 'ستون گوشه'], ['بدون']),
    ),
  ],
  '3': cantilevered(['edge column with'], ['ستون کناری با']),
  '4': cantilevered(['corner column with'], ['ستون گوشه‌ای با', 'ستون گوشه با']),
  '6': ['internal beam', 'interior girder', 'تیر میانی'],
  '5': ['exterior beam', 'edge girder', 'تیر کناری', ...cantilevered(['edge beam without'], ['تیر کناری بدون'])],
  '7-1': cantilevered(['edge beam with'], ['تیر کناری با']),
  '7-2': ['تیر طره', 'تیر کنسول'],
  '7-5': [
    'no shear transfer normal to the span',
    'اعضایی که فاقد قابلیت انتقال پیوسته برش در جهت عمود بر دهانه خود باشند',
  ],
  '7': ['بقیه اعضاء ذکر نشده', 'بقیه اعضای ذکر نشده', 'بقیه اعضاء ذکر نشده شامل'],
};

const memberWords = MEMBERS.map((member): Word<Member> => ({
  value: member,
  name: member.name,
  also: MEMBER_SPELLINGS[member.row],
}));

const vague = (spellings: readonly string[], rows: readonly string[]): VagueWord<Member> => ({
  spellings,
  candidates: memberWords.filter(({ value }) => rows.includes(value.row)),
});

export const MEMBER_NAMES = new Vocabulary(
  memberWords,
  [
    vague(['column', 'ستون'], ['1', '2', '3', '4']),
    vague(['edge column', 'ستون کناری'], ['2', '3']),
    vague(['corner column', 'ستون گوشه‌ای', 'ستون گوشه'], ['2', '4']),
    vague(cantilevered(['exterior column with'], ['ستون خارجی با']), ['3', '4']),
    vague(['beam', 'تیر'], ['5', '6', '7-1', '7-2']),
    vague(['slab', 'دال'], ['7-3', '7-4']),
  ],
  {
    words: listed(
      'wall|footing|foundation|pile|joist|purlin|rafter|truss|brace|دیوار|پی|شالوده|فونداسیون|شمع|تیرچه|لاپه|خرپا|مهاربند',
    ),
    text: UNLISTED_MEMBER,
  },
);

export const OCCUPANCY_NAMES = new Vocabulary(
  [...OCCUPANCIES, UNREDUCED_ROOF].map((row): Word<Occupancy> => ({
    value: row,
    name: row.name,
    also: [row.description, ...(row.also ?? [])],
  })),
);

const REDUCIBLE = ['reducible', 'قابل کاهش', 'کاهش‌پذیر'];
const NOT_REDUCIBLE = ['unreducible', 'not reducible', 'irreducible', 'unreduced', 'کاهش‌ناپذیر', 'بدون کاهش'];

const CLASS_SPELLINGS: Readonly<Record<LoadClass, readonly string[]>> = {
  general: ['معمولی', ...REDUCIBLE],
  heavy: ['بار سنگین', 'بارهای زنده سنگین', 'بار زنده سنگین'],
  garage: ['گاراژ'],
  assembly: ['ازدحام', 'تجمع', 'اجتماع و ازدحام', 'محل اجتماع', 'اجتماع', 'محل‌های اجتماع و ازدحام', 'سالن اجتماعات'],
  nonreducible: [
    ...NOT_REDUCIBLE,
    'partition',
    'partitions',
    'جداکننده',
    'جداکننده‌ها',
    'پارتیشن',
    'تیغه',
    'تیغه‌بندی',
  ],
  roof: ['بام معمولی', 'پشت بام'],
};

/** How the product itself describes a class, which users copy into a cell. */
function scopeOf(loadClass: LoadClass): string[] {
  if (loadClass === 'roof') return [];
  if (loadClass !== 'heavy') return Object.values(CLASS_SCOPES[loadClass]());
  const limits = Object.values(EDITIONS).flatMap(({ figures }) =>
    Object.entries(figures).map(([units, { heavyAbove }]) => `${heavyAbove} ${UNIT_SYMBOLS[units as Units].load}`),
  );
  return limits.flatMap((limit) => Object.values(CLASS_SCOPES.heavy(limit)));
}

/** Classes come first, so that `roof` is the class and holds no light roof to an ordinary roof's minimum. */
export const USE_NAMES = new Vocabulary<LoadClass | Occupancy>([
  ...LOAD_CLASSES.map((value) => ({
    value,
    name: CLASS_NAMES[value],
    also: [...CLASS_SPELLINGS[value], ...scopeOf(value)],
  })),
  ...OCCUPANCY_NAMES.words.filter(({ name }) => name.en !== CLASS_NAMES.roof.en),
]);

const LIFE_LOAD_SPELLINGS: Readonly<Record<LifeLoad, readonly string[]>> = {
  live: ['L', 'بار زنده'],
  wind: ['W', 'بار باد'],
  snow: ['S', 'بار برف'],
  earthquake: ['E', 'seismic', 'بار زلزله'],
};

export const LIFE_LOAD_NAMES = new Vocabulary(
  LIFE_LOADS.map((value) => ({ value, name: LIFE_LAWS[value].name, also: LIFE_LOAD_SPELLINGS[value] })),
);

export const LIFE_METHOD_NAMES = new Vocabulary<LifeMethod>([
  { value: 'formula', name: { en: 'formula', fa: 'رابطه' }, also: ['فرمول'] },
  { value: 'table', name: { en: 'table', fa: 'جدول' } },
]);

const DISTRIBUTIONS_FA: Readonly<Record<Distribution, string>> = { gumbel: 'گامبل', weibull: 'ویبول' };

export const DISTRIBUTION_NAMES = new Vocabulary(
  DISTRIBUTIONS.map((value) => ({ value, name: { en: value, fa: DISTRIBUTIONS_FA[value] } })),
);

export const YES_OR_NO = new Vocabulary([
  { value: true, name: { en: 'yes', fa: 'بله' }, also: ['true', 'بلی', 'آری'] },
  { value: false, name: { en: 'no', fa: 'خیر' }, also: ['false', 'نه'] },
]);

/** The answers that a column headed Reducible may hold. */
export const REDUCIBLE_NAMES = new Vocabulary(
  YES_OR_NO.words.map((word) => ({
    ...word,
    also: [
      ...(word.also ?? []),
      ...(word.value
        ? ['y', 'r', '1', '✓', 'allowed', 'مجاز', 'دارد', 'هست', ...REDUCIBLE]
        : [
            'n',
            'nr',
            '0',
            '✗',
            'none',
            'not allowed',
            'غیرمجاز',
            'ندارد',
            'نیست',
            ...Object.values(CLASS_NAMES.nonreducible),
            ...NOT_REDUCIBLE,
          ]),
    ],
  })),
);
