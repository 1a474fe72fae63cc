import { type Text, count, ltr } from '../../i18n/text';

export const PLAN = {
  of: (storey: string): Text => ({ en: `Plan of ${storey}`, fa: `پلان ${ltr(storey)}` }),
  factor: { en: 'Factor', fa: 'ضریب کاهش' },
  toBeam: { en: 'To a beam', fa: 'سهم تیر' },
  toSupport: { en: 'To a wall or column', fa: 'سهم دیوار یا ستون' },
  opening: { en: 'Opening', fa: 'بازشو' },
  lost: { en: 'Lost load', fa: 'بار بدون مسیر' },
  about: {
    en: 'A factor covers all the floor load in a member, or its roof load where it has no other, and is rounded up. Columns and walls are those under the floor.',
    fa: 'ضریب هر عضو برای همه بار طبقات آن است (یا بار بام، اگر بار دیگری ندارد) و رو به بالا گرد شده است. ستون‌ها و دیوارها آن‌هایی‌اند که زیر این کف قرار دارند.',
  },
} as const;

/** The words that a model's calculation sheet, its workbook and the pane share. */
export const MODEL_WORDS = {
  pattern: { en: 'Pattern', fa: 'الگوی بار' },
  patternType: { en: 'Type in the model', fa: 'نوع در مدل' },
  classes: { en: 'Classes used', fa: 'گروه‌های به‌کاررفته' },
  heavyInPart: { en: 'heavy where over the limit', fa: 'سنگین، هرجا از حد بگذرد' },
  concentrated: { en: 'line and point loads', fa: 'بارهای خطی و متمرکز' },
  balance: { en: 'Load balance', fa: 'تراز بارها' },
  area: { en: 'Area', fa: 'سطح' },
  floors: { en: 'Floors', fa: 'تعداد طبقات' },
  title: { en: 'Live load in each member of a model', fa: 'بار زنده اعضای مدل' },
  members: { en: 'Members', fa: 'اعضا' },
} as const;

export const MODEL_SHEET = {
  plans: { en: 'Plans', fa: 'پلان‌ها' },
  factorsAt: (storey: string): Text => ({
    en: `The factors of columns and walls are those of ${storey}.`,
    fa: `ضریب ستون‌ها و دیوارها مربوط به ${ltr(storey)} است.`,
  }),
  storeys: { en: 'Unreduced live load on each storey', fa: 'بار زنده کاهش‌نیافته هر طبقه' },
  chosen: { en: 'KLL set by the engineer', fa: 'ضریب موقعیت به انتخاب مهندس' },
  kinds: {
    column: { en: 'Columns', fa: 'ستون‌ها' },
    wall: { en: 'Walls', fa: 'دیوارها' },
    beam: { en: 'Beams', fa: 'تیرها' },
  },
  key: {
    en: 'For each class, A is the area carried, n the number of floors, P₀ the unreduced force and f its factor. Under f = 1 is all the floor load that is never reduced. P is the reduced floor force: the sum of f × P₀ over the floor classes. The model factor covers only the patterns typed as reducible. Members with no live load are left out.',
    fa: `در هر گروه ${ltr('A')} سطح بارگیر، ${ltr('n')} تعداد طبقات، ${ltr('P₀')} نیروی کاهش‌نیافته و ${ltr('f')} ضریب آن است. زیر ${ltr('f = 1')} همه بارهای کاهش‌ناپذیر کف آمده است. ${ltr('P')} نیروی کاهش‌یافته طبقات است: مجموع ${ltr('f × P₀')} گروه‌های کف. ضریب برای مدل تنها الگوهایی را در بر می‌گیرد که در مدل کاهش‌پذیرند. اعضای بدون بار زنده نیامده‌اند.`,
  },
  cutShort: (rows: number): Text => ({
    en: `Only the first ${count(rows)} rows are printed. The workbook and the CSV file have every member.`,
    fa: `تنها ${count(rows)} سطر نخست چاپ شده است. همه اعضا در کارپوشه و فایل ${ltr('CSV')} آمده‌اند.`,
  }),
} as const;

export const MODEL_BOOK = {
  checks: { en: 'Classes and findings', fa: 'گروه‌ها و یافته‌ها' },
  ownRows: {
    en: 'Each row holds all that its member carries, so an edit does not pass to the members below.',
    fa: 'هر سطر همه بار عضو خود را دارد؛ پس تغییر یک سطر به اعضای پایین‌تر نمی‌رسد.',
  },
  faults: (faults: number): Text => ({
    en: `Faults found in the model: ${count(faults)}. See the next sheet.`,
    fa: `${count(faults)} خطا در مدل یافت شد. کاربرگ بعد را ببینید.`,
  }),
  slot: {
    area: MODEL_WORDS.area,
    L0: { en: 'Mean L0', fa: 'میانگین بار' },
    floors: MODEL_WORDS.floors,
    AT: { en: 'Area for R1', fa: `سطح برای ${ltr('R1')}` },
    share: { en: 'Share typed as reducible', fa: 'سهم الگوهای کاهش‌پذیر' },
    force: { en: 'Unreduced force', fa: 'نیروی کاهش‌نیافته' },
    factor: PLAN.factor,
  },
  neverReduced: { en: 'never reduced', fa: 'بدون کاهش' },
  fixed: {
    floor: { en: 'Floor force', fa: 'نیروی طبقات' },
    roof: { en: 'Roof force', fa: 'نیروی بام' },
    reducible: { en: 'Of these, typed as reducible', fa: 'از این دو، الگوهای کاهش‌پذیر' },
  },
} as const;
