import regular from '@fontsource/vazirmatn/files/vazirmatn-arabic-400-normal.woff2?inline';
import bold from '@fontsource/vazirmatn/files/vazirmatn-arabic-700-normal.woff2?inline';

const face = (dataUrl: string, weight: number): string =>
  `@font-face { font-family: Vazirmatn; font-weight: ${weight}; unicode-range: U+600-6FF, U+200C; src: url(${dataUrl}); }`;

/** Vazirmatn (SIL Open Font License), held in the sheet itself so that it prints alike on every machine. */
export const PERSIAN_FONT = face(regular, 400) + face(bold, 700);
