import type { Area, Style } from '../../../spreadsheet/port';
import { rangeAt, request } from './request';

const ALIGNMENTS = { left: 'Left', center: 'Center', right: 'Right' } as const;

export function applyStyle(range: Excel.Range, { bold, fill, numberFormat, color, size, align, wrap }: Style): void {
  const { format } = range;
  if (bold !== undefined) format.font.bold = bold;
  if (color !== undefined) format.font.color = color;
  if (size !== undefined) format.font.size = size;
  if (fill !== undefined) format.fill.color = fill;
  if (align !== undefined) format.horizontalAlignment = ALIGNMENTS[align];
  if (wrap !== undefined) format.wrapText = wrap;
  if (numberFormat !== undefined) range.numberFormat = [[numberFormat]];
}

/** Styles that are asked for together go to Excel as one request, since it refuses a long queue of them. */
export function styler(): (area: Area, style: Style) => Promise<void> {
  const waiting: [Area, Style][] = [];
  let sent = Promise.resolve();

  const send = (): Promise<void> => {
    const styles = waiting.splice(0);
    return request(async (context) => {
      for (const [area, style] of styles) applyStyle(rangeAt(context, area), style);
      await context.sync();
    });
  };

  return (area, style) => {
    if (waiting.push([area, style]) === 1) sent = Promise.resolve().then(send);
    return sent;
  };
}
