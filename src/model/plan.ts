import { covered, seamless } from './geometry/shapes';
import { groupBy } from './group';
import type { Carrier } from './path/carrier';
import type { LoadPath } from './path/load-path';
import type { Link, StoreyPlan } from './result';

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
    floors: covered(floors, openings),
    openings: covered(openings),
    regions: Array.from(byMember, ([member, parts]) => ({
      member,
      shape: seamless(parts.flatMap(([, cells]) => cells)),
    })),
    losses: lost
      .filter(({ place, ownArea, total }) => place.storey === storey && ownArea === 0 && total.size > 0)
      .map(({ place }) => place),
  };
}
