import { type BrandVariants, createDarkTheme, createLightTheme } from '@fluentui/tokens';
import type { Language } from '../../../i18n/text';
import type { Theme } from '../../addin/host';

/** Shades around Excel's green, which is 80. */
const GREENS: BrandVariants = {
  10: '#03160b',
  20: '#052912',
  30: '#073a1d',
  40: '#094624',
  50: '#0a5325',
  60: '#0c5f32',
  70: '#0f703b',
  80: '#107c41',
  90: '#218d51',
  100: '#37a660',
  110: '#55bd7e',
  120: '#72cb95',
  130: '#9fd5b3',
  140: '#b7e3c7',
  150: '#caead8',
  160: '#e9f6ee',
};

/** Sets Fluent's tokens as custom properties, such as `--colorNeutralBackground1`, for every style sheet to use. */
export function applyTheme(theme: Theme): void {
  const root = document.documentElement;
  const tokens = theme === 'dark' ? createDarkTheme(GREENS) : createLightTheme(GREENS);
  for (const [name, value] of Object.entries(tokens)) root.style.setProperty(`--${name}`, String(value));
  root.dataset.theme = theme;
}

export function applyLanguage(language: Language): void {
  document.documentElement.lang = language;
  document.documentElement.dir = language === 'fa' ? 'rtl' : 'ltr';
}

export function browserTheme(): Theme {
  return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
}

export function browserLanguage(): Language {
  return /^fa\b/i.test(navigator.language) ? 'fa' : 'en';
}
