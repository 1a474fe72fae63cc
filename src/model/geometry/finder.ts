import Flatbush from 'flatbush';
import { addTo } from '../group';
import type { Spot } from '../model';
import { SNAP, type Stretch, distanceTo, endsOf } from './space';

type Corner = Spot & { readonly z?: number };

interface Box {
  left: number;
  right: number;
  front: number;
  back: number;
  bottom: number;
  top: number;
}

/** In metres. */
const THINNEST_BAND = 2;
const MOST_BANDS_CROSSED = 20;

function boxOf(corners: readonly Corner[], margin: number): Box {
  const box = { left: Infinity, right: -Infinity, front: Infinity, back: -Infinity, bottom: Infinity, top: -Infinity };
  for (const { x, y, z = 0 } of corners) {
    box.left = Math.min(box.left, x - margin);
    box.right = Math.max(box.right, x + margin);
    box.front = Math.min(box.front, y - margin);
    box.back = Math.max(box.back, y + margin);
    box.bottom = Math.min(box.bottom, z - SNAP / 2);
    box.top = Math.max(box.top, z + SNAP / 2);
  }
  return box;
}

/** Finds things by their bounding boxes. Each band of height has its own index, so a tall building costs no more. */
export class Finder<T> {
  private readonly boxes: Box[];
  private readonly bandHeight: number;
  private readonly bands = new Map<number, { readonly numbers: number[]; readonly index: Flatbush }>();

  constructor(
    readonly items: readonly T[],
    cornersOf: (item: T) => readonly Corner[],
  ) {
    this.boxes = items.map((item) => boxOf(cornersOf(item), 0));
    const tallest = this.boxes.reduce((most, { top, bottom }) => Math.max(most, top - bottom), 0);
    this.bandHeight = Math.max(THINNEST_BAND, tallest / MOST_BANDS_CROSSED);
    const lists = new Map<number, number[]>();
    this.boxes.forEach(({ bottom, top }, number) => {
      for (let band = this.bandAt(bottom); band <= this.bandAt(top); band++) addTo(lists, band, number);
    });
    for (const [band, numbers] of lists) {
      const index = new Flatbush(numbers.length, 8);
      for (const number of numbers) {
        const { left, front, right, back } = this.boxes[number] as Box;
        index.add(left, front, right, back);
      }
      index.finish();
      this.bands.set(band, { numbers, index });
    }
  }

  private bandAt(z: number): number {
    return Math.round(z / this.bandHeight);
  }

  /** Those whose boxes come within a margin of the corners' box on plan and touch it in height, in their own order. */
  near(corners: readonly Corner[], margin = SNAP): T[] {
    const { left, front, right, back, bottom, top } = boxOf(corners, margin);
    const found: number[] = [];
    for (let band = this.bandAt(bottom); band <= this.bandAt(top); band++) {
      const inBand = this.bands.get(band);
      for (const hit of inBand?.index.search(left, front, right, back) ?? []) {
        const number = inBand?.numbers[hit] as number;
        const box = this.boxes[number] as Box;
        const isFirstSight = band === this.bandAt(Math.max(bottom, box.bottom));
        if (isFirstSight && box.bottom <= top && box.top >= bottom) found.push(number);
      }
    }
    return found.sort((a, b) => a - b).map((number) => this.items[number] as T);
  }
}

/** Finds stretches on plan, whatever their height. */
export class Lines<T extends Stretch = Stretch> extends Finder<T> {
  constructor(items: readonly T[]) {
    super(items, endsOf);
  }

  /** Whether one of them passes so near to a spot. */
  pass({ x, y }: Spot, within = SNAP): boolean {
    return this.near([{ x, y }], within).some((line) => distanceTo(line, { x, y }) <= within);
  }
}
