/** A text model with nothing but loads: each pattern by its type, each with a case of its own name. */
export function modelText(patterns: Record<string, string>, ...records: string[]): string {
  return [
    'PROGRAM "ETABS" VERSION "19.1.0"',
    'UNITS "KN" "M" "C"',
    'STORY "S1" HEIGHT 3',
    'STORY "Base" ELEV 0',
    ...Object.entries(patterns).flatMap(([name, type]) => [
      `LOADPATTERN "${name}" TYPE "${type}" SELFWEIGHT 0`,
      `LOADCASE "${name}" LOADPAT "${name}" SF 1`,
    ]),
    ...records,
    'END',
  ].join('\r\n');
}

/** From `1.2 D, -1 EX`. */
export function combo(name: string, sum: string, isForDesign = false): string {
  return [
    `COMBO "${name}" TYPE "Linear Add"`,
    ...(isForDesign ? [`COMBO "${name}" DESIGN "Concrete" COMBOTYPE "Strength"`] : []),
    ...sum.split(', ').map((term) => `COMBO "${name}" LOADCASE "${term.split(' ')[1]}" SF ${term.split(' ')[0]}`),
  ].join('\r\n');
}
