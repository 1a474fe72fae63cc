import type { Style } from './port';

const BRAND = '#0c5f32';

/** The look of every sheet that LLR adds to a workbook. */
export const SHEET_STYLES = {
  title: { bold: true, size: 16, color: BRAND },
  note: { color: '#616161', size: 10 },
  caption: { bold: true, color: BRAND },
  heading: { bold: true, color: '#ffffff', fill: BRAND, wrap: true, size: 10 },
  answer: { bold: true, fill: '#e7f4ec' },
  fault: { color: '#b42318', size: 10 },
} as const satisfies Record<string, Style>;
