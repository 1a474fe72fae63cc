import { type Text, ltr, untranslated } from '../i18n/text';
import { BASIS_CHOICES, type Basis, DEFAULT_BASIS, mustNameEdition, parseBasis } from './basis';
import {
  numberOrName,
  numberOrZero,
  optionalName,
  optionalNumber,
  readNumber,
  requiredNumber,
  withoutPercent,
} from './kinds';
import { type Parameter, wrongKind } from './parameter';
import { Problem } from './problem';
import { withLatinDigits, withoutInvisibles } from './spelling';
import { ALLOWED } from './text';
import { MEMBER_NAMES, OCCUPANCY_NAMES, USE_NAMES } from './vocabularies';

// The parameters that several functions share.

export const L0 = numberOrName(
  'L0',
  {
    en: 'The unreduced live load, or an occupancy name such as "office".',
    fa: 'بار زنده کاهش‌نیافته، یا نام کاربری مانند «اداری».',
  },
  OCCUPANCY_NAMES,
  ALLOWED.load,
);

export const KLL = numberOrName(
  'KLL',
  {
    en: 'The element factor, 1 to 4, or a member name such as "interior column".',
    fa: 'ضریب موقعیت عضو از ۱ تا ۴، یا نام عضو مانند «ستون داخلی».',
  },
  MEMBER_NAMES,
  ALLOWED.elementFactor,
);

export const AT = requiredNumber('AT', {
  en: 'The tributary area, summed over all the floors carried (m², or ft² with psf).',
  fa: 'سطح بارگیر، جمع همه طبقاتی که عضو تحمل می‌کند (مترمربع).',
});

export const FLOORS = optionalNumber('floors', {
  en: 'How many floors the member carries. 1 if left out.',
  fa: 'تعداد طبقاتی که عضو تحمل می‌کند. پیش‌فرض ۱.',
});

export const USE = optionalName(
  'use',
  {
    en: 'A class (general, heavy, garage, assembly, nonreducible) or an occupancy name. General if left out.',
    fa: 'گروه بار (عادی، سنگین، پارکینگ، محل اجتماع و ازدحام، غیرقابل کاهش) یا نام کاربری. پیش‌فرض عادی.',
  },
  USE_NAMES,
  ALLOWED.use,
);

export const SPAN = optionalNumber('span', {
  en: 'The span of a one-way slab, which caps its tributary area (m, or ft with psf).',
  fa: 'دهانه دال یک‌طرفه که سطح بارگیر آن را محدود می‌کند (متر).',
});

const DEGREES = /(°|º|deg|degrees?|درجه)$/i;
/** A pitch, as rise and run. With a slash, only a run of 12 tells it from a Persian decimal. */
const PITCH = /^([\d.]+)\s*"?\s*(?::|in|on|به|\/(?=\s*12$))\s*([\d.]+)\s*"?$/i;
export const RIGHT_ANGLE = 90;

export const SLOPE: Parameter<number> = {
  ...numberOrZero('slope', {
    en: 'The slope in percent, as 50 or the text "50%" (a cell formatted as 50% holds 0.5), an angle such as "30°", or a pitch such as "6:12".',
    fa: `شیب به درصد، مانند ۵۰، زاویه مانند ${ltr('"30°"')} یا نسبت مانند ${ltr('"6:12"')}. خانه‌ای با قالب درصد، عدد را صد برابر کوچک‌تر می‌فرستد.`,
  }),
  allowed: ALLOWED.slope,
  fromText(text) {
    const bare = withoutInvisibles(text).trim();
    const [, rise, run] = PITCH.exec(/[٠-٩۰-۹]\//.test(bare) ? '' : withLatinDigits(bare)) ?? [];
    if (rise) return Number(run) > 0 && Number(rise) >= 0 ? (100 * Number(rise)) / Number(run) : wrongKind(SLOPE, text);
    if (!DEGREES.test(bare)) return readNumber(SLOPE, withoutPercent(bare) ?? bare, text);
    const angle = readNumber(SLOPE, bare.replace(DEGREES, ''), text);
    if (angle instanceof Problem) return angle;
    return angle >= 0 && angle < RIGHT_ANGLE
      ? 100 * Math.tan((angle / RIGHT_ANGLE) * (Math.PI / 2))
      : wrongKind(SLOPE, text);
  },
};

function basisParameter(help: Text, check: (basis: Basis) => Basis | Problem): Parameter<Basis> {
  const blank = check(DEFAULT_BASIS);
  const fromText = (text: string): Basis | Problem => {
    const basis = parseBasis(text);
    return basis instanceof Problem ? basis : check(basis);
  };
  return {
    name: 'basis',
    help,
    allowed: ALLOWED.words,
    choices: BASIS_CHOICES.edition.map(untranslated),
    optional: !(blank instanceof Problem),
    blank,
    fromNumber: (edition) => (edition === 0 ? blank : fromText(String(edition))),
    fromText,
  };
}

export const BASIS = basisParameter(
  {
    en: 'Words such as "1398 kgf fa": the edition (1398, 1392, ASCE7-16, ASCE7-22), units (kN, kgf, psf) and language (en, fa).',
    fa: `مبنای طراحی، مانند ${ltr('"1398 kgf fa"')}: ویرایش آیین‌نامه، واحد و زبان.`,
  },
  (basis) => basis,
);

export const BASIS_WITH_EDITION = basisParameter(
  {
    en: 'Words such as "1398 ASD". The edition (1398, 1392, ASCE7-16, ASCE7-22) is required; LRFD, ASD, signed, part9 and fa may follow.',
    fa: `مبنای طراحی، مانند ${ltr('"1398 ASD fa"')}. ذکر ویرایش آیین‌نامه الزامی است.`,
  },
  mustNameEdition,
);

/** For an argument that must be written because a required one follows it, but may be a blank cell. */
export function positional<T>(parameter: Parameter<T>): Parameter<T> {
  return { ...parameter, optional: false };
}
