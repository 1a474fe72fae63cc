// Buildings drawn in metres and kilonewtons, and written out as ETABS would: turned, mirrored or in other units.
import { parseBasis } from '../../src/input/basis';
import { openModel } from '../../src/model/open-model';
import { reduceModel } from '../../src/model/reduce-model';
import type { Choices } from '../../src/model/result';

/** x, y, and how far below its storey. */
export type At = readonly [number, number, number?];

export interface View {
  readonly turn?: number;
  readonly mirror?: boolean;
  readonly shift?: At;
  readonly units?: keyof typeof UNITS;
}

/** A kilonewton and a metre in each. */
const UNITS = {
  'KN M': [1, 1],
  'N MM': [1000, 1000],
  'KGF CM': [1000 / 9.80665, 100],
  'KIP IN': [1 / 4.4482216152605, 1 / 0.0254],
};
const PATTERNS = { D: 'Dead', LRED: 'Reducible Live', L: 'Live', LROOF: 'Roof Live', EX: 'Seismic' };

export const rectangle = (x0: number, y0: number, x1: number, y1: number): At[] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

interface Pen {
  point(at: At): string;
  angle(degrees: number): number;
  force: number;
  length: number;
}

interface AreaOptions {
  /** Degrees. Without it the floor is two-way. */
  span?: number;
  loads?: Record<string, number>;
  down?: number[];
  assign?: string;
}

export class Sketch {
  private readonly strokes: ((pen: Pen) => string[])[] = [];

  /** Storeys are named S1, S2… from the bottom, over `Base`. */
  constructor(
    readonly storeys = 1,
    readonly height = 3,
  ) {}

  /** Lines of the file as they stand, or made with the pen. */
  write(stroke: string | ((pen: Pen) => string)) {
    this.strokes.push((pen) => [typeof stroke === 'string' ? stroke : stroke(pen)]);
    return this;
  }

  line(kind: string, label: string, storey: number, i: At, j: At, down = 0, assign = 'SECTION "S"') {
    this.write(({ point }) => `LINE "${label}" ${kind} ${point(i)} ${point(j)} ${down}`);
    return this.write(`LINEASSIGN "${label}" "S${storey}" ${assign}`);
  }

  beam(label: string, storey: number, i: At, j: At, release?: string) {
    return this.line('BEAM', label, storey, i, j, 0, `SECTION "S"${release ? ` RELEASE "${release}"` : ''}`);
  }

  /** Labelled C1, C2… or with another letter. */
  columns(storey: number, places: readonly At[], letter = 'C') {
    places.forEach((at, n) => this.line('COLUMN', `${letter}${n + 1}`, storey, at, at, 1));
    return this;
  }

  /** Columns at the corners, and beams B1, B2… from each to the next. */
  frame(storey: number, corners: readonly At[]) {
    corners.forEach((at, n) => this.beam(`B${n + 1}`, storey, at, corners[(n + 1) % corners.length]));
    return this.columns(storey, corners);
  }

  private area(label: string, storey: number, corners: readonly At[], down: number[], assign: (pen: Pen) => string) {
    const offsets = corners.map((_, n) => down[n] ?? 0).join(' ');
    this.write(({ point }) => `AREA "${label}" FLOOR ${corners.length} ${corners.map(point).join(' ')} ${offsets}`);
    return this.write((pen) => `AREAASSIGN "${label}" "S${storey}" ${assign(pen)}`);
  }

  floor(label: string, storey: number, corners: readonly At[], options: AreaOptions = {}) {
    const { span, loads = { LRED: 2 }, down = [], assign } = options;
    const section = ({ angle }: Pen) => (span === undefined ? 'SECTION "SLAB"' : `SECTION "DECK" ANG ${angle(span)}`);
    for (const [pattern, load] of Object.entries(loads))
      this.write(
        ({ force, length }) =>
          `AREALOAD "${label}" "S${storey}" TYPE "UNIFF" DIR "GRAV" LC "${pattern}" FVAL ${(load * force) / length ** 2}`,
      );
    return this.area(label, storey, corners, down, (pen) => assign ?? section(pen));
  }

  opening(label: string, storey: number, corners: readonly At[]) {
    return this.area(label, storey, corners, [], () => 'OPENING "Yes"');
  }

  wall(label: string, storey: number, a: At, b: At, pier?: string) {
    return this.area(label, storey, [a, b, b, a], [1, 1], () => `SECTION "SLAB"${pier ? ` PIER "${pier}"` : ''}`);
  }

  lineLoad(label: string, storey: number, load: number) {
    return this.write(
      ({ force, length }) =>
        `LINELOAD "${label}" "S${storey}" TYPE "UNIFF" DIR "GRAV" LC "LRED" FVAL ${(load * force) / length}`,
    );
  }

  pointLoad(at: At, storey: number, load: number) {
    return this.write(
      ({ point, force }) => `POINTLOAD ${point(at)} "S${storey}" TYPE "FORCE" LC "LRED" FZ ${-load * force}`,
    );
  }

  text({ turn = 0, mirror = false, shift = [0, 0], units = 'KN M' }: View = {}): string {
    const [force, length] = UNITS[units];
    const [cos, sin] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
    const points = new Map<string, string>();
    const point = ([given, y, dz = 0]: At) => {
      const x = mirror ? -given : given;
      // ETABS writes seven digits.
      const place = [x * cos - y * sin, x * sin + y * cos, dz].map(
        (value, axis) => Number((value * length).toPrecision(7)) + (shift[axis] ?? 0) * length,
      );
      if (!points.has(place.join(' '))) points.set(place.join(' '), `"${points.size + 1}"`);
      return points.get(place.join(' '))!;
    };
    const pen = { point, force, length, angle: (degrees: number) => turn + (mirror ? 180 - degrees : degrees) };
    // A shape that several storeys share is defined once.
    const seen = new Set<string>();
    const body = this.strokes
      .flatMap((stroke) => stroke(pen))
      .filter((line) => !/^(LINE|AREA) /.test(line) || (!seen.has(line) && seen.add(line)));
    return [
      'PROGRAM "ETABS" VERSION "19.1.0"',
      `UNITS "${units.replace(' ', '" "')}" "C"`,
      ...Array.from({ length: this.storeys }, (_, n) => `STORY "S${this.storeys - n}" HEIGHT ${this.height * length}`),
      'STORY "Base" ELEV 0',
      'SHELLPROP "SLAB" PROPTYPE "Slab" MODELINGTYPE "Membrane"',
      'SHELLPROP "DECK" PROPTYPE "Deck"',
      ...Object.entries(PATTERNS).map(([name, type]) => `LOADPATTERN "${name}" TYPE "${type}"`),
      ...Array.from(points, ([place, name]) => `POINT ${name} ${place}`),
      ...body,
      'END',
    ].join('\r\n');
  }
}

export const bytesOf = (text: string) => new TextEncoder().encode(text);

export async function run(model: Sketch | string, choices: Choices = {}, words = '1398 kN') {
  const path = await openModel(bytesOf(typeof model === 'string' ? model : model.text()));
  const result = reduceModel(path, parseBasis(words) as never, choices);
  const member = (label: string, storey = 1) =>
    result.members.find((each) => each.label === label && each.storey === `S${storey}`)!;
  return {
    ...result,
    member,
    /** To a thousandth of a square metre. */
    areas: (labels: string, storey = 1) =>
      labels.split(' ').map((label) => Number(member(label, storey).totalArea.toFixed(3))),
    forces: (labels: string, storey = 1) =>
      labels.split(' ').map((label) => Number(member(label, storey).unreducedFloor.toFixed(3))),
    KLLs: (labels: string, storey = 1) => labels.split(' ').map((label) => member(label, storey).type.KLL),
    said: (kind: string) => result.findings.filter((each) => each.kind === kind).map(({ message }) => message.en),
  };
}
