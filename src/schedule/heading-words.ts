import { anyOf, listed } from '../input/words';
import type { Role } from './text';

// Every word by which a table's columns and rows are recognised.

const everyPair = (starts: string, ends: string): string[] =>
  listed(starts).flatMap((start) => listed(ends).map((end) => `${start} ${end}`));

const FLOORS = 'floors|storeys|stories|levels';

/**
 * Whole headings, besides each role's own name. A loose one may mean something else, so it gives way to one that
 * cannot. A hint is too unsure to act on, but close enough to ask about.
 */
export const SPELLINGS: Readonly<Record<Role, Partial<Record<'exact' | 'loose' | 'hints', readonly string[]>>>> = {
  id: {
    exact: [
      ...listed('ID|Mark|Label|نام ستون|شماره ستون|عضو|شناسه|شناسه عضو'),
      ...everyPair('Member|Column|Col', 'ID|mark|name|no|label|ref'),
    ],
    loose: listed('Name|Column|Col|نام|ستون|تیپ ستون'),
    hints: listed('Grid|Gridline|Location|Axis|Ref|Element|Tag|محور|آکس|موقعیت'),
  },
  L0: {
    exact: listed(
      'L0|Lo|LL|Unreduced live load|Unreduced LL|Imposed load|Floor live load|Floor LL|' +
        'بار زنده مبنا|بار زنده گسترده|بار زنده کاهش‌نیافته',
    ),
    loose: listed('Live|Imposed|زنده'),
    hints: listed('Load|بار|سربار'),
  },
  KLL: {
    exact: listed('KLL|Element factor|Element type|ضریب موقعیت عضو|ضریب موقعیت'),
    loose: listed('Type|Column type|نوع|نوع ستون'),
    hints: listed('K|Position'),
  },
  AT: {
    exact: listed('AT|Trib area|Total tributary area|سطح بارگیری|سطح بارگیر کل|مساحت بارگیر'),
    loose: [
      ...listed('Area|Area per floor|مساحت|سطح'),
      ...everyPair('Total|Cumulative|Cum|Accumulated', 'area|AT|trib area'),
      ...everyPair('Cumulative|Accumulated', 'tributary area'),
      ...everyPair('سطح|سطح بارگیر|مساحت', 'تجمعی'),
    ],
    hints: listed('Tributary|Trib|بارگیر'),
  },
  floors: {
    exact: [
      ...everyPair(
        'Number of|No of|Nos of|Qty of|No|Nr of|Num|#|# of|Count of|Typical|Like|Similar|Repeated|No of typical',
        FLOORS,
      ),
      ...everyPair(FLOORS, 'supported|carried'),
      ...everyPair('Floor|Storey|Story|Level', 'count'),
      ...everyPair('تعداد طبقات|تعداد طبقه', 'مشابه|تیپ|تکراری'),
      ...listed('تعداد طبقه|تعداد سقف'),
    ],
    loose: listed('Storeys|Stories|Levels|Repeat|Repeats|Repetitions|طبقات|تکرار|تعداد تکرار|ضریب تکرار'),
  },
  use: {
    exact: listed('Occupancy|نوع کاربری'),
    hints: listed(
      'Usage|Class|Category|Function|Occ|Purpose|Load class|Load type|LL type|Live load type|گروه|گروه بار',
    ),
  },
  span: { exact: listed('طول دهانه') },
  slope: { exact: listed('Roof slope|Roof pitch|شیب بام') },
  storey: {
    exact: ['Story', ...everyPair('Storey|Story|Floor|Level', 'name|no'), ...listed('نام طبقه|شماره طبقه')],
    loose: listed('Level|Floor|Floor level|Lvl|Lift|Elevation|Elev|تراز|کد ارتفاعی'),
    hints: listed('Z|EL|RL|FFL|SSL'),
  },
  partition: {
    exact: [
      ...everyPair(
        'Partition|Partitions|Movable partitions|Moveable partitions|Partn',
        '|LL|load|live|live load|allowance',
      ),
      ...everyPair('LL|Live load', 'partition|partitions'),
      ...everyPair(
        '|بار|بار زنده|بار معادل',
        'جداکننده|جداکننده‌ها|دیوار جداکننده|دیوارهای جداکننده|تیغه‌بندی|تیغه|تیغه‌ها|پارتیشن',
      ),
    ],
  },
  reducible: {
    exact: listed(
      'Reduction allowed|Reduction permitted|Allow reduction|LL reducible|کاهش‌پذیر|کاهش مجاز|مجاز به کاهش',
    ),
    loose: listed(
      'Reducible LL|Reducible live load|Is reducible|Reduce|Reduced|Red|LLRF|Reduction|Reduce LL|LL reduction|Live load reduction|Apply reduction|LLR|کاهش|کاهش بار زنده',
    ),
  },
  dead: {
    exact: [
      ...everyPair('|Superimposed|Super|Floor|Slab', 'dead|dead load|DL'),
      ...listed('SDL|SIDL|Gk|Permanent load|مرده|بار مرده سقف|بار مرده گسترده|بار مرده اضافی|سربار مرده|بار مرده کف'),
    ],
  },
  selfWeight: {
    exact: [
      ...everyPair('|Column|Col', 'self weight|self wt|own weight|SW'),
      ...listed('Column weight|وزن ستون|وزن خود|وزن خود ستون|وزن خودی'),
    ],
  },
  sitsOn: {
    exact: [
      ...everyPair('Supported|Carried', 'by|on'),
      ...everyPair('Rests|Bears|Stands|Lands|Planted', 'on'),
      ...listed('Transfer to|Transfers to|Transferred to|متکی بر|روی ستون|روی عضو|انتقال به'),
    ],
  },
};

/** What a heading that is not read may be about. The first topic that it mentions decides. */
export const TOPICS = {
  /** A result in a schedule, but a load on a takedown's column. */
  reaction: anyOf([
    ...everyPair('transfer|beam|girder|stair', 'reaction|force'),
    ...everyPair('واکنش|عکس‌العمل', 'تیر|پله'),
  ]),
  result: anyOf(
    listed(
      'reduced|factored|ultimate|result|reaction|axial|moment|shear|capacity|resistance|strength|stress|ratio|factor|' +
        'utilisation|utilization|influence|deflection|pu|nu|mu|fy|fc|soil|bearing|formwork|cost|price|dl ll|dead live|kll at|kll x at|' +
        'کاهش‌یافته|ضریب|ضریب‌دار|نهایی|محوری|لنگر|برش|ظرفیت|مقاومت|تنش|تأثیر|خاک',
    ),
  ),
  reducible: anyOf(listed('reducible|nonreducible|unreducible|reduction|کاهش|کاهش‌پذیر|کاهش‌ناپذیر')),
  live: anyOf(listed('live|ll|l0|lo|lr|rll|qk|imposed|partition|زنده|جداکننده|تیغه|تیغه‌بندی|پارتیشن')),
  /** Sizes, materials and paperwork, unless they come as a load per area. */
  harmless: anyOf(
    listed(
      'steel|rebar|bar|bolt|stirrup|tie|stud|reinforcement|concrete|section|sectional|gross|size|thickness|depth|footing|' +
        'paint|drawing|sheet|page|rev|revision|date|case|combination|pattern|remark|note|comment|description|' +
        'میلگرد|آرماتور|خاموت|فولاد|بتن|مقطع|ابعاد|ضخامت|نقشه|تاریخ|ترکیب|توضیح|توضیحات|ملاحظات|شرح',
    ),
  ),
  lateral: anyOf(listed('wind|seismic|earthquake|باد|زلزله')),
  snow: anyOf(listed('snow|rain|برف|باران')),
  dead: anyOf(
    listed(
      'dead|dl|sdl|sidl|d|g|gk|permanent|weight|wt|sw|finish|finishing|screed|topping|ceiling|services|mep|cladding|' +
        'facade|wall|slab|مرده|وزن|کف‌سازی|نازک‌کاری|دیوار|نما',
    ),
  ),
  load: anyOf(
    listed(
      'q|load|loading|udl|surcharge|allowance|equipment|plant|storage|tank|' +
        'stair|crane|extra|additional|پله|آسانسور|بار|سربار|تجهیزات|اضافی',
    ),
  ),
  area: anyOf(listed('area|trib|tributary|at|balcony|بالکن|سطح|مساحت|بارگیر|بارگیری')),
  use: anyOf(listed('use|usage|occupancy|کاربری')),
  count: anyOf(
    listed(
      `qty|quantity|count|nos|no of|number of|times|repeat|multiplier|mult|flrs|nf|similar|typical|${FLOORS}|تعداد|تکرار|طبقات`,
    ),
  ),
  support: anyOf(listed('transfer|transferred|support|supported|sits|rests|carried|planted|انتقال|تکیه‌گاه|روی|متکی')),
  place: anyOf(listed('grid|gridline|axis|axes|location|position|line|stack|column|mark|محور|آکس|موقعیت|ستون')),
} as const;

export type Topic = keyof typeof TOPICS;

/** Headings that may hold a count, where they say nothing more. */
export const BARE_COUNTS = listed('n|no|nr|num|number|×|#');
/** The two ends of a range of storeys, in columns of their own. */
export const RANGE_ENDS = anyOf(listed('from|to|از|تا'));

const TOTALS = listed('total|subtotal|sub total|grand total|sum|σ|جمع|مجموع|جمع کل');
export const TOTAL = anyOf(TOTALS);
/** With a member's mark before or after it, at most. */
export const ONLY_A_TOTAL = new RegExp(`^( \\p{L} \\d+)?${TOTAL.source}(( for| of)? \\p{L}( \\d+)?)? $`, 'u');
export const RUNNING = anyOf([...TOTALS, ...listed('cumulative|cum|accumulated|running|supported|carried|تجمعی|کل')]);
/** A load that someone has worked out from the others. */
export const DERIVED = anyOf(listed('design|final|l|طراحی'));
export const TYPICAL = anyOf(listed('typ|typical|تیپ|مشابه'));
export const TITLE = anyOf(listed('takedown|take down|rundown|schedule|table|project|جدول|پروژه'));
export const ELEVATION = anyOf(listed('elevation|elev|m|mm|ft|ارتفاعی|متر'));
export const IGNORE = listed('ignore|نادیده');
