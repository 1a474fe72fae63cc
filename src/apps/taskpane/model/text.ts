import { type Text, count, counted, ltr } from '../../../i18n/text';

export const MODEL_VIEW = {
  following: { en: 'Following the load down…', fa: 'در حال دنبال کردن مسیر بار…' },
  summary: (members: number, storeys: number): Text => ({
    en: `${counted(members, 'member')} on ${counted(storeys, 'storey')}, and no fault found. Confirm each pattern's class before you use the factors.`,
    fa: `${count(members)} عضو در ${count(storeys)} طبقه؛ خطایی یافت نشد. پیش از به‌کار بردن ضریب‌ها، گروه هر الگوی بار را تأیید کنید.`,
  }),
  zoomIn: { en: 'Zoom in', fa: 'بزرگ‌نمایی' },
  zoomOut: { en: 'Zoom out', fa: 'کوچک‌نمایی' },
  choose: { en: 'Click a member, or pick one here', fa: 'روی عضوی کلیک کنید یا از اینجا برگزینید' },
  fromGeometry: { en: 'From the geometry', fa: 'از روی هندسه' },
  everyStorey: { en: 'The same on every storey', fa: 'یکسان در همه طبقات' },
  path: { en: 'Load path', fa: 'مسیر بار' },
  orange: {
    en: 'Its own floor is orange on the plan. Paler floor is that of members that pass it a share.',
    fa: 'کف خود عضو در پلان نارنجی است. کف کم‌رنگ‌تر از آنِ اعضایی است که سهمی از بارشان را به آن می‌دهند.',
  },
  ownFloor: { en: 'Straight from the floor', fa: 'مستقیم از کف' },
  from: { en: 'From', fa: 'از' },
  to: { en: 'To', fa: 'به' },
  toBase: { en: 'To the base', fa: 'به پی' },
  unloaded: { en: 'It carries no live load.', fa: 'این عضو بار زنده ندارد.' },
  classes: { en: 'Class of each pattern', fa: 'گروه هر الگوی بار' },
  classesAbout: {
    en: 'ETABS has no garage or assembly type, and names can mislead. Each class starts from the type in the model.',
    fa: `در ${ltr('ETABS')} نوع پارکینگ یا محل ازدحام نیست و نام‌ها هم ممکن است گمراه کنند. گروه آغازین هر الگو از نوع آن در مدل می‌آید.`,
  },
  byStorey: { en: 'By storey', fa: 'به تفکیک طبقه' },
  differing: (storeys: number): Text => ({
    en: `By storey (${count(storeys)} changed)`,
    fa: `به تفکیک طبقه (${count(storeys)} تغییر)`,
  }),
  unused: { en: 'on no storey', fa: 'در هیچ طبقه‌ای نیست' },
  write: { en: 'Write to a new sheet', fa: 'نوشتن در کاربرگ تازه' },
  written: (sheet: string): Text => ({
    en: `The results are on the new sheet "${sheet}".`,
    fa: `نتایج در کاربرگ تازه «${sheet}» نوشته شد.`,
  }),
  values: (source: string, basis: string): Text => ({
    en: `From ${source}, on the basis "${basis}". These are values: they do not follow later changes to the model.`,
    fa: `از ${ltr(source)} با مبنای ${ltr(basis)}. این‌ها مقدارند و با تغییر مدل عوض نمی‌شوند.`,
  }),
} as const;
