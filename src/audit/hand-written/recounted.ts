import { FACTOR, REDUCE } from '../../functions/definitions/reduce';
import type { Text } from '../../i18n/text';
import { CHOOSING } from './calculator';
import { type Expression, type Site, callsOf, isApplied } from './expression';
import { type Factor, type Reading, factorsOf, productOf } from './factors';
import { HAND } from './text';
import { WORDS } from './words';

// An area that already holds all its floors, and is multiplied by their number again.

const AT = REDUCE.parameters.findIndex(({ name }) => name === 'AT');

const isFloors = ({ label }: Factor): boolean => label.role === 'floors';

/** Whether an area is that of all the floors: by its label, as a running sum, or as a product with their number. */
function holdsFloors({ label, cell, reading }: Factor): boolean {
  const site = cell && reading.calculator.sites.at(cell);
  if (site && factorsOf(reading, site, site.root).some((each) => each.power === 1 && isFloors(each))) return true;
  if (label.says(WORDS.perFloor)) return false;
  // A total that adds or multiplies the cells of its own row is of one floor's parts.
  if (site && isApplied(site.root, '+', '*', 'SUM') && !reading.sums.runsDown(site)) return false;
  return label.says(WORDS.allFloors) || Boolean(site && reading.sums.runsDown(site));
}

/** Whether one of an area's factors is a count of floors that another holds already. */
export function isRecounted(own: Factor, at: number, factors: readonly Factor[]): boolean {
  const countsToo = (other: Factor, index: number): boolean =>
    isFloors(other) ? index < at && other.power === own.power && other.isSame(own) : holdsFloors(other);
  return isFloors(own) && factors.some(countsToo);
}

/** Why a call of REDUCE or FACTOR in a cell gives too little, if it is given such an area. */
export function recountedInCall(reading: Reading, site: Site): Text | undefined {
  const isTaken = (call: Expression, within: Expression | undefined): boolean => {
    if (within?.kind !== 'apply' || within === call) return within === call;
    const parts = CHOOSING.includes(within.name) ? [reading.calculator.taken(site, within)] : within.args;
    return parts.some((part) => isTaken(call, part));
  };
  for (const call of callsOf(site.root, REDUCE, FACTOR)) {
    const factors = call.args[AT] && !call.hasRange ? factorsOf(reading, site, call.args[AT]) : [];
    const floors = factors.find((each, at) => each.power === 1 && isRecounted(each, at, factors));
    if (!floors || !isTaken(call, site.root)) continue;
    const area = productOf(factors) / floors.value;
    const args = call.args.map((arg, at): Expression => (at === AT ? { kind: 'constant', value: area } : arg));
    const [given = 0, right = 0] = [call, { ...call, args }].map((each) => reading.calculator.number(site, each));
    if (right > given) return HAND.recounted(area, floors.value, given, right);
  }
  return undefined;
}
