import type { Text } from '../../i18n/text';

/** The words on the example building's sheets. */
export const EXAMPLE = {
  membersSheet: { en: 'Members', fa: 'اعضا' },
  columnSheet: { en: 'Column C1', fa: 'ستون C1' },
  routesSheet: { en: 'Routes', fa: 'مقایسه' },
  lifeSheet: { en: 'Service life', fa: 'عمر مفید' },

  membersTitle: { en: 'Six-storey building on a 6 × 5 m grid', fa: 'ساختمان شش‌طبقه با دهانه‌های ۶ در ۵ متر' },
  membersNote: {
    en: 'An example: four floors of flats over offices and parking. Change any blue entry, or trace any result.',
    fa: 'نمونه: چهار طبقهٔ مسکونی روی اداری و پارکینگ. نوشته‌های آبی را تغییر دهید یا هر نتیجه را ردیابی کنید',
  },
  basis: { en: 'Basis', fa: 'مبنا' },
  basisNote: {
    en: 'Every sheet reads this cell. If you change its units, retype the loads, their headings and the effects.',
    fa: 'همهٔ کاربرگ‌ها این خانه را می‌خوانند. با تغییر واحد، بارها، عنوان آن‌ها و اثر بارها را هم دوباره بنویسید',
  },
  floorMembers: { en: 'Floor members', fa: 'اعضای کف' },
  roofMembers: { en: 'Roof members', fa: 'اعضای بام' },

  columnTitle: { en: 'Interior column C1, from the roof down', fa: 'ستون داخلی، از بام تا پایین' },
  columnNote: {
    en: 'One row stands for four like floors. Partitions are live load that is never reduced. Snow and earthquake forces are example figures.',
    fa: 'یک سطر نماینده چهار طبقه مشابه است. بار جداکننده‌ها زنده است و کاهش نمی‌یابد. نیروهای برف و زلزله عددهای نمونه‌اند',
  },
  takedown: { en: 'Takedown', fa: 'بار تجمعی ستون' },
  envelope: {
    en: 'Factored axial force, compression positive. L is already reduced, so it may not also take the 0.5 factor.',
    fa: 'نیروی محوری ضریب‌دار (فشار مثبت). بار زنده کاهش یافته است، پس ضریب ۰٫۵ به آن تعلق نمی‌گیرد',
  },

  routesTitle: { en: 'Reduce the load, or take the 0.5 factor?', fa: 'کاهش بار زنده یا ضریب ۰٫۵؟' },
  routesNote: {
    en: 'Part 6 allows one or the other. L is the effect of the unreduced load. An empty cell is a route that is not allowed.',
    fa: 'مبحث ششم فقط یکی از این دو را اجازه می‌دهد. اثر بار زنده بدون کاهش است و خانه خالی یعنی آن روش مجاز نیست',
  },
  endMoments: { en: 'Beam end moments', fa: 'لنگر انتهای تیرها' },

  lifeTitle: {
    en: 'Factors for a service life other than 50 years',
    fa: 'ضریب بارها برای عمر مفید غیر از ۵۰ سال',
  },
  lifeNote: {
    en: 'From Marefat and Tahani: a research proposal, not a code provision. The other sheets do not use them.',
    fa: 'از معرفت و طحانی: پیشنهادی پژوهشی است، نه حکم آیین‌نامه. در کاربرگ‌های دیگر به کار نرفته‌اند',
  },
  lifeFactors: { en: 'Factor on each load', fa: 'ضریب هر بار' },

  mark: { en: 'Mark', fa: 'نام عضو' },
  memberType: { en: 'Member type', fa: 'نوع عضو' },
  occupancy: { en: 'Occupancy', fa: 'کاربری' },
  floors: { en: 'Floors', fa: 'تعداد طبقات' },
  slope: { en: 'Slope (%)', fa: 'شیب (درصد)' },
  factor: { en: 'Factor', fa: 'ضریب کاهش' },
  partition: { en: 'Partition', fa: 'جداکننده' },
  dead: { en: 'Dead load', fa: 'بار مرده' },
  selfWeight: { en: 'Self weight', fa: 'وزن خود عضو' },
  storey: { en: 'Storey', fa: 'طبقه' },
  life: { en: 'Life (years)', fa: 'عمر (سال)' },
  returnPeriod: { en: 'Earthquake return period (years)', fa: 'دورهٔ بازگشت زلزله (سال)' },
  roofLevel: { en: 'Roof', fa: 'بام' },
  typicalLevels: { en: '2 to 5', fa: 'دوم تا پنجم' },
  groundLevel: { en: 'Ground', fa: 'همکف' },
} as const satisfies Record<string, Text>;

/** Names as a user would type them. */
export const EXAMPLE_NAMES = {
  interiorBeam: { en: 'interior beam', fa: 'تیر داخلی' },
  edgeBeam: { en: 'edge beam', fa: 'تیر کناری بدون دال طره‌ای' },
  interiorColumn: { en: 'interior column', fa: 'ستون داخلی' },
  exteriorColumn: { en: 'exterior column', fa: 'ستون خارجی بدون دال طره‌ای' },
  residential: { en: 'residential', fa: 'مسکونی' },
  office: { en: 'office', fa: 'اداری' },
  parking: { en: 'parking', fa: 'پارکینگ' },
  restaurant: { en: 'restaurant', fa: 'رستوران' },
  roof: { en: 'roof', fa: 'بام' },
  live: { en: 'live', fa: 'زنده' },
  wind: { en: 'wind', fa: 'باد' },
  snow: { en: 'snow', fa: 'برف' },
  earthquake: { en: 'earthquake', fa: 'زلزله' },
} as const satisfies Record<string, Text>;
