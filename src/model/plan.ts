import { closed, covered } from './geometry/shapes';
import { SNAP } from './geometry/space';
import { groupBy } from './group';
import type { Carrier } from './path/carrier';
import type { LoadPath } from './path/load-path';
import type { Link, StoreyPlan } from './result';

/** In metres. Rounding opens cracks between cells, none as wide as this. */
const CRACK = 0.002;

/** Joins the cells that each member took on a storey into whole shapes, for drawing. */
export function planOf(
  { model, taken, lost }: LoadPath,
  storey: string,
  memberOf: (carrier: Carrier) => Link['member'],
): StoreyPlan {
  const [floors = [], openings = []] = [model.floors, model.openings].map((panels) =>
    panels.filter((panel) => panel.storey === storey).map(({ corners }) => corners),
  );
  const byMember = groupBy(taken.get(storey) ?? [], ([carrier]) => memberOf(carrier));
  return {
    floors: closed(covered(floors, openings), SNAP),
    openings: covered(openings),
    regions: Array.from(byMember, ([member, parts]) => ({
      member,
      shape: closed(covered(parts.flatMap(([, cells]) => cells)), CRACK),
    })),
    losses: lost
      .filter(({ place, ownArea, total }) => place.storey === storey && ownArea === 0 && total.size > 0)
      .map(({ place }) => place),
  };
}
