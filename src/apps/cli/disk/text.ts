import { type Text, ltr, untranslated } from '../../../i18n/text';

/** Why the disk refuses. */
export const DISK = {
  cannotRead: (path: string, cause: Text): Text => ({
    en: `Cannot read ${path}: ${cause.en}.`,
    fa: `خواندن ${ltr(path)} ممکن نیست: ${cause.fa}.`,
  }),
  cannotWrite: (path: string, cause: Text): Text => ({
    en: `Cannot write ${path}: ${cause.en}.`,
    fa: `نوشتن ${ltr(path)} ممکن نیست: ${cause.fa}.`,
  }),
  notFound: { en: 'there is no such file or folder', fa: 'چنین فایل یا پوشه‌ای وجود ندارد' },
  isFolder: { en: 'it is a folder', fa: 'این مسیر یک پوشه است' },
  notAFile: { en: 'it is not an ordinary file', fa: 'این مسیر یک فایل معمولی نیست' },
  noPermission: { en: 'permission is denied', fa: 'اجازه دسترسی ندارید' },
  inUse: {
    en: 'it is locked. If it is open in Excel, close it first',
    fa: 'فایل قفل است. اگر در اکسل باز است، نخست آن را ببندید',
  },
  diskFull: { en: 'the disk is full', fa: 'دیسک پر است' },
  systemError: (code: string): Text => untranslated(code),
  isTheInput: { en: 'it is the input file. Choose another name', fa: 'همان فایل ورودی است. نام دیگری انتخاب کنید' },
  exists: {
    en: 'it already exists. Choose another name, or add --force to replace it',
    fa: `این فایل وجود دارد. نام دیگری انتخاب کنید یا برای جایگزینی ${ltr('--force')} را بیفزایید`,
  },
} as const;
