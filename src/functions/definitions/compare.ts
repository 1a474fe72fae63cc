import { ROUTES, ROUTE_NAMES, Refusal, compareRoutes } from '../../engine';
import { HEADINGS } from '../../i18n/tables';
import { AT, BASIS_WITH_EDITION, FLOORS, KLL, L0, USE, positional } from '../../input/parameters';
import { perMember } from '../declare';
import { EFFECTS, LIFE, SOIL_AND_FLUID, VERTICAL } from './load-effects';

const [dead, live, ...otherEffects] = EFFECTS;
const unreducedLive = {
  ...live,
  help: { en: 'The effect of the unreduced floor live load.', fa: 'اثر بار زنده کاهش‌نیافته طبقات.' },
};

export const COMPARE = perMember({
  name: 'COMPARE',
  help: {
    en: 'Reduce the live load, or give it the 0.5 factor? The governing magnitude by each allowed route, then the best route and its saving.',
    fa: 'کاهش بار زنده یا ضریب نیم؟ اثر حاکم در هر روش مجاز، سپس بهترین روش و صرفه‌جویی آن.',
  },
  parameters: [
    BASIS_WITH_EDITION,
    L0,
    KLL,
    AT,
    positional(FLOORS),
    positional(USE),
    dead,
    unreducedLive,
    ...otherEffects,
    LIFE,
    VERTICAL,
    ...SOIL_AND_FLUID,
  ],
  columns: [...ROUTES.map((route) => HEADINGS[route]), HEADINGS.best, HEADINGS.saving],
  examples: [
    {
      args: ['1398', 2, 4, 100, 4, 'residential', 600, 200, 0, 0, 0, 0, 300],
      about: { en: 'A column with an earthquake effect', fa: 'ستونی با اثر زلزله' },
    },
  ],
  calculate([basis, L0, KLL, AT, floors, use, D, L, Lr, S, R, W, E, T, life, v, H, F], trace) {
    const comparison = compareRoutes(
      { L0, KLL, AT, floors, use },
      { D, L, Lr, S, R, W, E, T, life, v, H, F },
      basis,
      trace,
    );
    if (comparison instanceof Refusal) return comparison;
    const { magnitudes, best, saving } = comparison;
    const { none = '', reduced = '', half = '', both = '' } = magnitudes;
    return [none, reduced, half, both, ROUTE_NAMES[best][basis.language], saving];
  },
});
