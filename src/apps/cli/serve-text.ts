import { type Text, ltr } from '../../i18n/text';

/** The help of `llr serve`. */
export const SERVE_HELP = {
  serve: { en: 'serve the add-in to Excel on this computer', fa: 'ارائهٔ افزونه به اکسل روی همین رایانه' },
  language: { en: 'fa for Persian', fa: `${ltr('fa')} برای فارسی` },
  port: { en: 'the port on localhost', fa: `درگاه روی ${ltr('localhost')}` },
  register: { en: 'also add it to Excel for Windows or Mac', fa: 'افزودن آن به اکسل ویندوز یا مک' },
  unregister: { en: 'remove it from Excel, and serve nothing', fa: 'برداشتن آن از اکسل، بدون ارائه' },
  cert: { en: 'your own certificate for localhost (PEM)', fa: `گواهی خودتان برای ${ltr('localhost')}` },
  key: { en: "that certificate's private key (PEM)", fa: 'کلید خصوصی همان گواهی' },
} as const satisfies Record<string, Text>;

/** What `llr serve` says. */
export const SERVE = {
  serving: (url: string): Text => ({ en: `The add-in is at ${url}`, fa: `نشانی افزونه: ${ltr(url)}` }),
  manifest: (file: string): Text => ({ en: `Its manifest is ${file}`, fa: `فایل مانیفست: ${ltr(file)}` }),
  onDesktop: {
    en: 'Excel for Windows or Mac: run "llr serve --register" once, restart Excel, then choose Home > Add-ins > LLR.',
    fa: `اکسل ویندوز یا مک: یک بار ${ltr('llr serve --register')} را اجرا کنید، اکسل را دوباره باز کنید و ${ltr('Home > Add-ins > LLR')} را بزنید.`,
  },
  registered: {
    en: 'It is registered with Excel. Restart Excel, then choose Home > Add-ins > LLR (in Excel 2021, Insert > My Add-ins).',
    fa: `افزونه در اکسل ثبت شد. اکسل را دوباره باز کنید و ${ltr('Home > Add-ins > LLR')} را بزنید (در اکسل ۲۰۲۱: ${ltr('Insert > My Add-ins')}).`,
  },
  unregistered: {
    en: "LLR is no longer registered. Close Excel, and clear Office's cache if it still shows: see docs/install.md.",
    fa: `ثبت افزونه برداشته شد. اکسل را ببندید و اگر افزونه هنوز دیده می‌شود، حافظه نهان آفیس را پاک کنید: ${ltr('docs/install.md')}`,
  },
  wasNotRegistered: {
    en: 'LLR was not registered with Excel on this computer.',
    fa: 'افزونه در اکسل این رایانه ثبت نشده بود.',
  },
  registerAndUnregister: {
    en: 'Give --register or --unregister, not both.',
    fa: `تنها یکی از ${ltr('--register')} و ${ltr('--unregister')} را بدهید.`,
  },
  noDesktopExcel: {
    en: 'Nothing was registered: desktop Excel runs only on Windows and Mac.',
    fa: 'چیزی ثبت نشد: اکسل رومیزی فقط روی ویندوز و مک اجرا می‌شود.',
  },
  onTheWeb: {
    en: 'Excel on the web: choose Home > Add-ins > More Settings > Upload My Add-in, and pick the manifest.',
    fa: `اکسل تحت وب: ${ltr('Home > Add-ins > More Settings > Upload My Add-in')} را بزنید و مانیفست را برگزینید.`,
  },
  keepRunning: {
    en: 'LLR formulas calculate only while this runs. Press Ctrl+C to stop.',
    fa: `فرمول‌های افزونه فقط تا وقتی این فرمان در حال اجراست محاسبه می‌شوند. برای پایان ${ltr('Ctrl+C')} را بزنید.`,
  },
  mayAskToTrust: {
    en: 'Excel needs a trusted certificate for localhost. Your system may ask before it trusts one.',
    fa: `اکسل به گواهی معتبر برای ${ltr('localhost')} نیاز دارد. ممکن است سیستم پیش از پذیرفتن آن از شما بپرسد.`,
  },
  trustInBrowser: (file: string): Text => ({
    en: `First add this certificate authority to your browser: ${file}`,
    fa: `نخست این مرجع گواهی را به مرورگر خود بیفزایید: ${ltr(file)}`,
  }),
  badPort: (port: string): Text => ({
    en: `--port must be a whole number from 0 to 65535, not "${port}".`,
    fa: `${ltr('--port')} باید عددی صحیح از ۰ تا ۶۵۵۳۵ باشد، نه «${ltr(port)}».`,
  }),
  portTaken: (port: number): Text => ({
    en: `Port ${port} is in use. Stop what is using it, or choose another with --port.`,
    fa: `درگاه ${ltr(port)} اشغال است. برنامهٔ دیگر را ببندید یا با ${ltr('--port')} درگاه دیگری بدهید.`,
  }),
  certAndKey: { en: '--cert and --key go together.', fa: `${ltr('--cert')} و ${ltr('--key')} باید با هم بیایند.` },
  badCertificate: (detail: string): Text => ({
    en: `The certificate or its key cannot be used: ${detail}`,
    fa: `گواهی یا کلید آن قابل استفاده نیست: ${ltr(detail)}`,
  }),
} as const;
