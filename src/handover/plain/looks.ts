import type { CellStyle } from '../../spreadsheet/files/xlsx/styles';
import type { Look } from './plan';

const NAVY = '1F3A5F';
const SLATE = '475467';

const heading = { bold: true, colour: 'FFFFFF', align: 'center', wrap: true, ruled: true } as const;
const cell = { align: 'center', ruled: true } as const;
const unit = { ...cell, colour: SLATE, fill: 'E4EAF2' } as const;

export const STYLES = {
  title: { bold: true, size: 14, colour: NAVY },
  note: { colour: SLATE },
  heading: { ...heading, fill: NAVY },
  stepHeading: { ...heading, fill: SLATE, size: 9 },
  unit,
  input: { ...cell, colour: '0B3FA8', fill: 'FFFBE6' },
  plain: cell,
  label: { ruled: true, wrap: true },
  aside: { ...cell, colour: '667085', fill: 'F5F6F8' },
  asideLabel: { ruled: true, colour: '667085', fill: 'F5F6F8' },
} as const satisfies Record<string, CellStyle>;

function looksFrom(base: CellStyle): Readonly<Record<Look, CellStyle>> {
  return {
    general: base,
    decimal: { ...base, numberFormat: '[>=100]0.0;[>=10]0.00;0.000' },
    force: { ...base, numberFormat: '[>=1000]#,##0;0.0' },
    text: { ...base, bold: false },
    message: { ruled: true, colour: 'B42318', size: 9, wrap: true },
  };
}

export const RESULT_STYLES = looksFrom({ ...cell, bold: true });
export const STEP_STYLES = looksFrom({ ...STYLES.aside, colour: SLATE });

/** In letters. */
export const WIDTHS: Readonly<Record<Look, number>> = { general: 12, decimal: 12, force: 14, text: 20, message: 60 };
export const CONSTANT_WIDTHS = [52, 18, 20, 18, 22, 16, 16, 16];

/** In points. */
export const HEIGHTS = { title: 30, heading: 42, messageLine: 13 } as const;
