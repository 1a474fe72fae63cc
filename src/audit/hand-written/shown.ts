import { figure } from '../../i18n/text';
import { classesNamedIn } from '../../input/class-words';
import { fullAddress } from '../../spreadsheet/address';
import type { Report } from '../result';
import { AUDIT } from '../text';
import type { Site } from './expression';
import { type Reading, isAbout } from './factors';
import { HAND } from './text';

/** Under "precision as displayed" the rounding of each helper cell adds up, and a typed number is rounded too. */
const WITHIN = { exact: 1e-6, asShown: 0.05, typed: 0.01 };

/** Results that do not show what their formula gives: stale ones, and lower numbers typed over a copy of it. */
export function shownFaults(
  results: readonly Site[],
  { calculator, labels }: Reading,
  roundsAsShown = false,
): Parameters<Report>[] {
  const { snapshot } = calculator.sites;
  const faults: Parameters<Report>[] = [];
  const filledDown = new Set(results.filter(({ down }) => down > 0).map(({ root }) => root));
  for (const site of results) {
    const [shown, fresh] = [snapshot.valueAt(site), calculator.number(site, site.root)];
    if (
      typeof shown === 'number' &&
      !isNaN(fresh) &&
      !isAbout(shown, fresh, roundsAsShown ? WITHIN.asShown : WITHIN.exact)
    ) {
      const spell = figure(shown) === figure(fresh) ? String : figure;
      faults.push([site, 'stale', AUDIT.stale(spell(shown), spell(fresh))]);
    }
    for (const step of filledDown.has(site.root) ? [-1, 1] : [])
      for (let down = step; ; down += step) {
        const copy = { ...site, row: site.row + down, down: site.down + down };
        const typed = snapshot.valueAt(copy);
        if (typeof typed !== 'number' || snapshot.fillerOf(copy) || !labels.isInTable(copy)) break;
        const given = calculator.number(copy, copy.root);
        // A roof among floors has a rule of its own.
        const isOfRoof = snapshot
          .rowAt(copy)
          .some((text) => typeof text === 'string' && classesNamedIn(text).includes('roof'));
        if (typed > 0 && typed < given * (1 - WITHIN.typed) && !isOfRoof)
          faults.push([copy, 'overtyped', HAND.overtyped(typed, fullAddress(site), given)]);
      }
  }
  return faults;
}
