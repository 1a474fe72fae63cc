import type { LoadClass } from '../engine';
import { remembered } from '../engine/remembered';
import { nameKey } from './spelling';
import { USE_NAMES } from './vocabularies';
import { anyOf, listed, wordsOf } from './words';

/** What people write for the table's rows, besides their names. Too loose to act on, so they only raise doubts. */
const HINTS: Readonly<Partial<Record<LoadClass, string>>> = {
  heavy:
    'store room|storeroom|stockroom|archive|library|workshop|plant|mechanical room|mech room|boiler room|loading dock|' +
    'انباری|بایگانی|کتابخانه|مخزن کتاب|کارگاه صنعتی',
  garage: 'driveway|car ramp|توقفگاه',
  assembly:
    'auditorium|gym|dining|cafe|café|cafeteria|canteen|food court|ballroom|banquet|church|prayer|stadium|grandstand|' +
    'sports hall|sport hall|سالن ورزش|conference hall|lecture hall|dance|تجمعات|اجتماعات|تئاتر|آمفی‌تئاتر|نمازخانه|حسینیه|تالار|ورزشگاه|غذاخوری|سالن همایش',
  nonreducible: 'non reducible|no reduction|do not reduce|not reduced|not to be reduced',
  roof: 'rooftop|terrace|rf|خرپشته',
};

/** Names that have everyday meanings too, as in "stage 2 pour". They count only where they are all that a cell says. */
const EVERYDAY = listed('heavy|stage|stacks|partition|partitions|unreduced|سنگین|صحنه|تیغه').map(nameKey);

let index: { readonly pattern: RegExp; readonly classes: ReadonlyMap<string, LoadClass> } | undefined;

function indexOfNames(): NonNullable<typeof index> {
  const names = USE_NAMES.words.flatMap(({ value, name, also = [] }) =>
    [name.en, name.fa, ...also].map((phrase) => [phrase, typeof value === 'string' ? value : value.class] as const),
  );
  const hints = Object.entries(HINTS).flatMap(([loadClass, phrases]) =>
    listed(phrases).map((phrase) => [phrase, loadClass as LoadClass] as const),
  );
  const all = [...hints, ...names].filter(([phrase]) => !EVERYDAY.includes(nameKey(phrase)));
  const classes = new Map(all.map(([phrase, loadClass]) => [nameKey(wordsOf(phrase)), loadClass]));
  return {
    pattern: anyOf(
      all.map(([phrase]) => phrase),
      'g',
    ),
    classes,
  };
}

/** The class of each occupancy or class that a text names anywhere, as "Parking level P1" names the garage. */
export const classesNamedIn = remembered((text: string): readonly LoadClass[] => {
  const whole = USE_NAMES.find(text);
  if (whole) return [typeof whole === 'string' ? whole : whole.class];
  const { pattern, classes } = (index ??= indexOfNames());
  return Array.from(wordsOf(text).matchAll(pattern)).flatMap(([, phrase = '']) => classes.get(nameKey(phrase)) ?? []);
});
