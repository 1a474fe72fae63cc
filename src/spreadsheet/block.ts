import type { Area, Block } from './port';

export const GENERAL_FORMAT = 'General';

/** What an area reads as when nothing is in it. */
export function emptyBlock({ rows, columns }: Area, numberFormats: boolean): Block {
  const filled = <T>(value: T): T[][] => Array.from({ length: rows }, () => new Array<T>(columns).fill(value));
  return {
    values: filled(null),
    formulas: filled(null),
    ...(numberFormats && { numberFormats: filled(GENERAL_FORMAT) }),
  };
}

/** The width in pixels that Excel gives a column of so many characters. */
export function columnPixels(characters: number): number {
  return Math.round(7 * characters + 5);
}
