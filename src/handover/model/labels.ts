import type { Spot } from '../../model/model';
import { type Markup, markup } from '../report/markup';

export const FONT_SIZE = 10;
/** Of an average letter, as a share of the size. It errs wide, since the reader's font is not known. */
const LETTER_WIDTH = 0.6;
const CELL = 3;

export const widthOf = (text: string): number => text.length * FONT_SIZE * LETTER_WIDTH;

/** Puts labels on a drawing so that none covers another, a column or the edge. All lengths are pixels. */
export class Labels {
  private readonly taken = new Set<number>();

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {}

  /** Keeps a square clear. */
  reserve(centre: Spot, side: number): void {
    for (const cell of this.cellsUnder(centre, side, side, 0)) this.taken.add(cell);
  }

  /** The text, centred at the first of these places where there is room. `angle` is in radians. */
  place(text: string, places: readonly Spot[], angle = 0): Markup | undefined {
    for (const centre of places) {
      const cells = this.cellsUnder(centre, widthOf(text), FONT_SIZE - 2, angle);
      if (cells.some((cell) => cell < 0 || this.taken.has(cell))) continue;
      for (const cell of cells) this.taken.add(cell);
      const turn = angle !== 0 && ` rotate(${((angle * 180) / Math.PI).toFixed(1)})`;
      return markup`<text transform="translate(${centre.x.toFixed(1)} ${centre.y.toFixed(1)})${turn}" y="3.5">${text}</text>`;
    }
    return undefined;
  }

  /** The cells of a coarse grid that a turned box covers. -1 is off the drawing. */
  private cellsUnder(centre: Spot, length: number, depth: number, angle: number): number[] {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const cells: number[] = [];
    for (let along = -length / 2; along <= length / 2; along += CELL - 1)
      for (let across = -depth / 2; across <= depth / 2; across += CELL - 1) {
        const [x, y] = [centre.x + along * cos - across * sin, centre.y + along * sin + across * cos];
        const isOn = x >= 0 && y >= 0 && x <= this.width && y <= this.height;
        cells.push(isOn ? Math.floor(y / CELL) * Math.ceil(this.width) + Math.floor(x / CELL) : -1);
      }
    return cells;
  }
}
