import { escapeXml } from './xml';

export interface CellStyle {
  readonly bold?: boolean;
  readonly size?: number;
  /** `rrggbb` */
  readonly colour?: string;
  readonly fill?: string;
  readonly numberFormat?: string;
  readonly align?: 'center' | 'left' | 'right';
  readonly wrap?: boolean;
  readonly ruled?: boolean;
}

/** Forced text stays text even when its cell is edited. Right to left is set by the cell, or -1 would show as 1-. */
const VARIANTS = ['plain', 'forcedText', 'rightToLeft'] as const;
export type Variant = (typeof VARIANTS)[number];

export const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const FIRST_CUSTOM_FORMAT = 164;
/** Every workbook must begin its fills with these two. */
const RESERVED_FILLS = ['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`);
const RULES = ['left', 'right', 'top', 'bottom'].map(
  (side) => `<${side} style="thin"><color rgb="FFD0D5DD"/></${side}>`,
);

/** Numbers the styles as cells use them, and then writes `styles.xml`. */
export class StyleSheet {
  private readonly styles: CellStyle[] = [{}];

  constructor(readonly rightToLeft: boolean) {}

  indexOf(style: CellStyle | undefined, variant: Variant): number {
    let index = style ? this.styles.indexOf(style) : 0;
    if (style && index < 0) index = this.styles.push(style) - 1;
    return VARIANTS.length * index + VARIANTS.indexOf(variant);
  }

  xml(): string {
    const list = (name: string, items: readonly string[]): string =>
      `<${name} count="${items.length}">${items.join('')}</${name}>`;
    const fonts = this.styles.map(
      ({ bold, size = 10, colour = '000000' }) =>
        `<font>${bold ? '<b/>' : ''}<sz val="${size}"/><color rgb="FF${colour}"/><name val="${this.rightToLeft ? 'Tahoma' : 'Arial'}"/></font>`,
    );
    const fills = this.styles.map(
      ({ fill = 'FFFFFF' }) => `<fill><patternFill patternType="solid"><fgColor rgb="FF${fill}"/></patternFill></fill>`,
    );
    const formats = this.styles.flatMap(({ numberFormat }, index) =>
      numberFormat ? `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${escapeXml(numberFormat)}"/>` : [],
    );
    const entries = this.styles.flatMap((style, index) => VARIANTS.map((variant) => entry(style, index, variant)));
    return [
      `<styleSheet xmlns="${MAIN_NAMESPACE}">`,
      formats.length > 0 ? list('numFmts', formats) : '',
      list('fonts', fonts),
      list('fills', [...RESERVED_FILLS, ...fills]),
      list('borders', ['<border><left/><right/><top/><bottom/></border>', `<border>${RULES.join('')}</border>`]),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', entries),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      '</styleSheet>',
    ].join('');
  }
}

function entry({ numberFormat, fill, ruled, align, wrap }: CellStyle, index: number, variant: Variant): string {
  const parts = `numFmtId="${numberFormat ? FIRST_CUSTOM_FORMAT + index : 0}" fontId="${index}" fillId="${fill ? RESERVED_FILLS.length + index : 0}" borderId="${ruled ? 1 : 0}"`;
  const applied = ['NumberFormat', 'Font', 'Fill', 'Border', 'Alignment'].map((part) => `apply${part}="1"`).join(' ');
  const order = variant === 'rightToLeft' ? ' readingOrder="2"' : '';
  const alignment = `<alignment${align ? ` horizontal="${align}"` : ''} vertical="center"${wrap ? ' wrapText="1"' : ''}${order}/>`;
  return `<xf ${parts} xfId="0" ${applied}${variant === 'forcedText' ? ' quotePrefix="1"' : ''}>${alignment}</xf>`;
}
