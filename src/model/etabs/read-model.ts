import { FileError } from '../../spreadsheet/files/file-error';
import { Pace } from '../../spreadsheet/pace';
import type { Model } from '../model';
import { isVersion9, readCases, readCombinations, readPatterns } from './combinations';
import { Drawing } from './drawing';
import { LoadReader } from './loads';
import { readAreas, readLines, readRestraints } from './objects';
import { Entries } from './records';
import { READER } from './text';

const MOST_OBJECTS = 300_000;
const CURVE_HEAD = /^(LINE|AREA|FRAME|SHELL|WALL|FLOOR).*CURVE/;
/** What a load, or an object's section, looks like under a head word that is not known. */
const ASSIGNMENT = /^\s*(\w+\s+)?"[^"]*"\s+"[^"]*"\s*(SECTION\s|.*\bLC\s)/;
/** Design overwrites name a section too. */
const KNOWN_HEAD = /^((LINE|AREA)ASSIGN|(AREA|LINE|POINT)LOAD|\w+DATA)$/;

function refuseUnreadable(entries: Entries): void {
  if (entries.count('LINEASSIGN') + entries.count('AREAASSIGN') > MOST_OBJECTS)
    throw new FileError(READER.tooManyObjects(MOST_OBJECTS));
  const [tower] = [...entries.of('TOWER'), ...entries.of('STORY', /\sTOWER\s+"/)];
  if (tower) throw tower.fault(READER.towers);
  const [curve] = entries.of(entries.heads.find((head) => CURVE_HEAD.test(head)) ?? '');
  if (curve) throw curve.fault(READER.curved);
}

/** Reads an .e2k or a .$et, of ETABS 9 or later, or throws a `FileError` that names the line at fault. */
export async function readModel(bytes: Uint8Array, pace = new Pace({}), until = 1): Promise<Model> {
  const entries = await Entries.read(bytes, pace, until);
  refuseUnreadable(entries);
  const drawing = new Drawing(entries);
  const breathe = async <T>(work: () => T): Promise<T> => {
    if (pace.isDue) await pace.rest();
    return work();
  };
  const patterns = readPatterns(entries);
  const cases = readCases(entries, patterns);
  const lines = await breathe(() => readLines(drawing));
  const areas = await breathe(() => readAreas(drawing));
  const loads = new LoadReader(drawing, patterns);
  await breathe(() => loads.readAreaLoads(areas));
  await breathe(() => loads.readLineLoads(lines));
  loads.readPointLoads();
  for (const head of entries.heads.filter((head) => !KNOWN_HEAD.test(head)))
    for (const entry of entries.of(head, ASSIGNMENT)) drawing.skip('unknownRecord', entry);

  return {
    units: drawing.units,
    reduces: ![...entries.of('RLLF')].some((entry) => entry.choice('METHOD') === 'NONE'),
    storeys: drawing.storeys,
    patterns,
    cases,
    combinations: readCombinations(entries, cases),
    isVersion9: isVersion9(entries),
    lines: [...lines.values()],
    floors: [...areas.floors.values()].filter(({ isSlab, loads }) => isSlab || loads.size > 0),
    openings: areas.openings,
    walls: areas.walls,
    pointLoads: loads.pointLoads,
    restraints: readRestraints(drawing, lines, areas),
    skipped: drawing.skipped,
  };
}
