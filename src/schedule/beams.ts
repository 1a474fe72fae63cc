import { MEMBERS, type Member } from '../engine';
import { folded } from '../input/spelling';
import { anyOf, listed, wordsOf } from '../input/words';
import type { Cell } from '../spreadsheet/cells';
import { cellText } from './headings';
import type { Layout } from './layout';

const BEAM_TYPES = new Set(MEMBERS.filter(({ name }) => /beam|slab/.test(name.en)));
const MOST_KLL = Math.max(...Array.from(BEAM_TYPES, ({ KLL }) => KLL));

const BEAM = anyOf(listed('beam|girder|joist|slab|تیر|شاهتیر|تیرچه|دال'));
const ONLY_BEAM = new RegExp(`^${BEAM.source} $`);
/** B1, FB-2, 2B1, BX1, G3, J1. */
const BEAM_MARK = /^\d*([a-z]?b[a-z]?|g|j)[\s_-]*\d/;
const UPRIGHT = anyOf(listed('column|col|wall|pier|ستون|دیوار'));

type BeamTest = (KLL: number | Member | undefined, mark: string, cells: readonly Cell[]) => boolean;

/** A beam or a slab carries one floor, so its rows must not add up. Where KLL is a bare number, only words can tell. */
export function beamTest({ account, columns }: Layout): BeamTest {
  const marks = account[columns.id ?? -1];
  const unread = account.filter(({ role, own }) => !role && !own);
  const saysBeam = (cell: Cell | undefined): boolean => ONLY_BEAM.test(wordsOf(cellText(cell)));
  const areUpright = UPRIGHT.test(wordsOf(marks?.heading ?? ''));
  const areBeams = marks ? BEAM.test(wordsOf(marks.heading)) : unread.some(({ heading }) => saysBeam(heading));
  return (KLL, mark, cells) => {
    if (typeof KLL === 'object') return BEAM_TYPES.has(KLL);
    if (KLL === undefined || KLL > MOST_KLL || areUpright) return false;
    const isMarked = BEAM_MARK.test(folded(mark)) || BEAM.test(wordsOf(mark));
    return areBeams || isMarked || unread.some(({ index }) => saysBeam(cells[index]));
  };
}
