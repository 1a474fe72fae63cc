import { listed } from './words';

/** The words in storeys' names, by the letter that stands for them in a name's shape. See `storeys.ts`. */
export const STOREY_WORDS: Readonly<Record<string, readonly string[]>> = {
  /** Says that a number is a storey's, and no more. */
  L: listed(
    'l|lv|lvl|lev|level|levels|f|fl|flr|floor|floors|st|str|sty|story|storey|stories|storeys|slab|deck|no|nd|rd|th|' +
      'طبقه|طبقات|ط|سقف|تراز|ام|م',
  ),
  B: listed('b|bs|bf|bsmt|basement|basements|cellar|زیر زمین|زیرزمین|منفی'),
  G: listed('g|gf|gl|gr|grd|gnd|ground|grade|هم کف|همکف|پیلوت'),
  /** Half a storey under the ground floor. */
  H: listed('lg|lgf|lower ground'),
  R: listed('r|rf|roof|rooftop|roof top|main roof|بام|پشت بام|پشتبام'),
  /** Above the roof. */
  U: listed('upper roof|high roof|penthouse roof|stair roof|bulkhead|خرپشته|خر پشته|بام خرپشته'),
  /** Under every basement. */
  Z: listed('base|foundation|footing|fdn|پی|فونداسیون|شالوده'),
  M: listed('mezz|mez|mezzanine|نیم طبقه|نیمطبقه'),
  T: listed('typ|typical|similar|repeated|تیپ|مشابه|تکراری'),
  /** An elevation follows. */
  E: listed('el|elev|elevation|ffl|ssl|tos|کد|ارتفاع'),
  /** An elevation's unit. */
  D: listed('m|mm|ft|متر'),
  /** Shifts a storey by an amount that cannot be told. */
  X: listed('upper|lower|sub|above|below|under|over|بالای|زیر|روی'),
  /** What Excel makes of a range such as 2-13. */
  Y: listed('jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec'),
  '~': listed('to|thru|through|till|until|تا|الی|لغایت'),
  ',': listed('and|و'),
  '': listed('from|the|از'),
};

/** Here and below, each list counts from 1. */
export const CARDINALS = [
  'one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve',
  'یک|دو|سه|چهار|پنج|شش|هفت|هشت|نه|ده|یازده|دوازده',
].map(listed);

export const NUMBER_WORDS: readonly (readonly string[])[] = [
  'first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth|thirteenth|fourteenth|fifteenth|' +
    'sixteenth|seventeenth|eighteenth|nineteenth|twentieth',
  'اول|دوم|سوم|چهارم|پنجم|ششم|هفتم|هشتم|نهم|دهم|یازدهم|دوازدهم|سیزدهم|چهاردهم|پانزدهم|شانزدهم|هفدهم|هجدهم|نوزدهم|بیستم',
  'یکم',
]
  .map(listed)
  .concat(CARDINALS);

/** From 1. They only hint at an order, since a lone letter may be anything. */
export const ROMAN_NUMERALS = listed('i|ii|iii|iv|v|vi|vii|viii|ix|x|xi|xii|xiii|xiv|xv|xvi|xvii|xviii|xix|xx');

/** More than one floor, though no digits say how many: `Upper floors`, `L2+`, `2 and above`. */
export const SEVERAL_FLOORS =
  /floors|stor(ey|ie)s|levels|flrs|^all\b|^l\D*\d+\+$|(and|&) (above|below|up|down)$|طبقات|به (بالا|پایین)|^(دو|سه|چهار|پنج|شش|هفت|هشت|نه|ده) طبقه/;

/** Names with no order that are often under the ground. P2 may be parking or podium. */
export const OFTEN_LOW = /^(p|lg|ug|sb)[\s-]*\d|^(lower|bottom)$|park|garage|basement|underground|پارکینگ|زیر/;

/** Ways to say how many floors: `x5`, or else `5x`, `5 floors` and `۵ طبقه`. Each captures what precedes it, then the count. */
export const COUNT_OF_FLOORS =
  /(^|[^\d\s]\s*|\s(?=[x×*]\d))[x×*]\s*(\d+)\s*\)?$|(^|[\s(])(\d+)\s*(?:[x×](?!\s*\d|\p{L})|(?:typ\S* |like )?(?:floors|stor(?:ey|ie)s|levels|flrs|nos?\b|off\b|times|طبقه(?! ?بندی)|سقف))/u;

/** Outside a storey's name, a count is one of floors only beside one of these. */
export const ABOUT_FLOORS = /typ|floor|stor(ey|y|ie)|level|flr|طبق|تیپ/i;
