import {
  chanceOfExceedances,
  quantile,
  returnPeriod,
  riskOfExceeding,
  serviceLifeFactor,
  weibullShape,
} from '../../engine';
import { RESEARCH_PROPOSAL } from '../../i18n/notes';
import {
  numberOrZero,
  optionalName,
  optionalNumber,
  orPercentage,
  requiredName,
  requiredNumber,
} from '../../input/kinds';
import { DISTRIBUTION_NAMES, LIFE_LOAD_NAMES, LIFE_METHOD_NAMES } from '../../input/vocabularies';
import { perCell } from '../declare';

// The equations of Marefat and Tahani's paper.

const life = requiredNumber('L', { en: 'The service life in years.', fa: 'عمر مفید به سال.' });
const period = requiredNumber('T', { en: 'The return period in years.', fa: 'دوره بازگشت به سال.' });
const scatter = orPercentage(
  requiredNumber('V', { en: 'The coefficient of variation, such as 0.3.', fa: 'ضریب تغییرات، مانند 0.3.' }),
);

export const RPF = perCell({
  name: 'RPF',
  help: {
    en: `The factor on a load for a service life other than 50 years. ${RESEARCH_PROPOSAL.en}`,
    fa: `ضریب بار برای عمر مفیدی جز ۵۰ سال. ${RESEARCH_PROPOSAL.fa}`,
  },
  parameters: [
    requiredName(
      'load',
      {
        en: 'live, wind, snow or earthquake. For wind it scales the load, not the speed.',
        fa: 'زنده، باد، برف یا زلزله. ضریب باد بر بار اثر می‌کند، نه بر سرعت.',
      },
      LIFE_LOAD_NAMES,
    ),
    life,
    optionalName(
      'method',
      {
        en: '"formula" (the default), or "table" for the steps of the paper\'s Table 1.',
        fa: '«رابطه» (پیش‌فرض) یا «جدول» برای مقادیر پله‌ای جدول ۱ مقاله.',
      },
      LIFE_METHOD_NAMES,
    ),
    orPercentage(
      optionalNumber('V', {
        en: "A coefficient of variation in place of the paper's.",
        fa: 'ضریب تغییرات، به جای مقدار مقاله.',
      }),
    ),
    orPercentage(
      optionalNumber('risk', {
        en: 'For earthquake only: the chance of exceedance in the life. 0.1 if left out.',
        fa: 'تنها برای زلزله: احتمال فراگذشت در عمر مفید. پیش‌فرض 0.1.',
      }),
    ),
  ],
  examples: [
    { args: ['earthquake', 2], about: { en: 'A site hut that stands two years', fa: 'بنای موقت دوساله' } },
    { args: ['wind', 100, 'table'], about: { en: 'A century, by the table', fa: 'صد سال، با جدول' } },
  ],
  calculate: ([load, years, method, V, risk], trace) => serviceLifeFactor({ load, years, method, V, risk }, trace),
});

export const RETURNPERIOD = perCell({
  name: 'RETURNPERIOD',
  help: {
    en: 'The return period of a load that has a given risk of being exceeded in L years.',
    fa: 'دوره بازگشت باری که احتمال فراگذشت آن در عمر مفید معلوم است.',
  },
  parameters: [
    life,
    orPercentage(
      optionalNumber('risk', {
        en: 'The chance of exceedance, as a fraction. 0.1 if left out.',
        fa: 'احتمال فراگذشت به صورت کسر. پیش‌فرض 0.1.',
      }),
    ),
  ],
  examples: [{ args: [50, 0.1], about: { en: 'The design earthquake', fa: 'زلزله طرح' } }],
  calculate: ([L, risk], trace) => returnPeriod(L, risk, trace),
});

export const RISK = perCell({
  name: 'RISK',
  help: {
    en: 'The chance that the T-year load is exceeded at least once in L years.',
    fa: 'احتمال آنکه در عمر مفید، دست‌کم یک بار از بارِ با دوره بازگشت معلوم فراگذشت رخ دهد.',
  },
  parameters: [period, life],
  examples: [{ args: [475, 50], about: { en: 'The design earthquake', fa: 'زلزله طرح' } }],
  calculate: ([T, L], trace) => riskOfExceeding(T, L, trace),
});

export const EXCEEDANCE = perCell({
  name: 'EXCEEDANCE',
  help: {
    en: 'The chance that the T-year load is exceeded in exactly m of L years.',
    fa: 'احتمال آنکه در عمر مفید، دقیقاً به تعداد معین از بارِ با دوره بازگشت معلوم فراگذشت رخ دهد.',
  },
  parameters: [
    numberOrZero(
      'm',
      { en: 'How many exceedances: a whole number from 0 to L.', fa: 'تعداد فراگذشت‌ها: عدد صحیح از صفر تا عمر مفید.' },
      false,
    ),
    { ...life, help: { en: 'The service life in whole years.', fa: 'عمر مفید به سال، عدد صحیح.' } },
    period,
  ],
  examples: [
    { args: [1, 50, 50], about: { en: 'The 50-year load, once in 50 years', fa: 'بار ۵۰ ساله، یک بار در ۵۰ سال' } },
  ],
  calculate: ([m, L, T], trace) => chanceOfExceedances(m, L, T, trace),
});

export const QUANTILE = perCell({
  name: 'QUANTILE',
  help: {
    en: 'The T-year value of a load whose yearly maxima follow the Gumbel or the Weibull law.',
    fa: 'مقدار بار برای یک دوره بازگشت، با توزیع گامبل یا ویبول برای بیشینه‌های سالانه.',
  },
  parameters: [
    requiredName('distribution', { en: '"gumbel" or "weibull".', fa: '«گامبل» یا «ویبول».' }, DISTRIBUTION_NAMES),
    requiredNumber('mean', { en: 'The mean of the yearly maxima.', fa: 'میانگین بیشینه‌های سالانه.' }),
    scatter,
    period,
  ],
  examples: [{ args: ['gumbel', 10, 0.3, 50], about: { en: 'The 50-year value', fa: 'مقدار ۵۰ ساله' } }],
  calculate: ([distribution, mean, V, T], trace) => quantile(distribution, mean, V, T, trace),
});

export const WEIBULLSHAPE = perCell({
  name: 'WEIBULLSHAPE',
  help: {
    en: 'The shape C of the Weibull law that has a given coefficient of variation.',
    fa: 'پارامتر شکل توزیع ویبول برای یک ضریب تغییرات معلوم.',
  },
  parameters: [scatter],
  examples: [{ args: [0.26], about: { en: "The paper's snow load", fa: 'بار برف در مقاله' } }],
  calculate: ([V], trace) => weibullShape(V, trace),
});
