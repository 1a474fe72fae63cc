import type { Member } from '../engine';
import { folded } from '../input/spelling';

/** Table 6-5-2 gives no beam or slab more. */
const MOST_KLL = 2;
const BEAM_MARK = /^((b|bm|g)[\s_-]*\d|beam|girder|joist|تیر)/;

/** A beam or a slab carries one floor, so its rows must not add up. Where KLL is a bare number, only the mark can tell. */
export function seemsABeam(KLL: number | Member | undefined, mark: string): boolean {
  if (typeof KLL === 'object') return /beam|slab/.test(KLL.name.en);
  return KLL !== undefined && KLL <= MOST_KLL && BEAM_MARK.test(folded(mark));
}
