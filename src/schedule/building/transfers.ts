import { Problem } from '../../input/problem';
import { labelKey } from '../../input/spelling';
import { anyOf, listed, wordsOf } from '../../input/words';
import { type Place, type Stack, addDoubt } from './place';
import { BUILDING } from './text';

/** What a member may sit on without passing its load to another. F is the usual mark of a footing. */
const THE_GROUND = anyOf(
  listed('foundation|footing|pad|pile|raft|mat|ground|base|none|no|n a|f|fdn|پی|فونداسیون|شالوده|زمین|ندارد'),
);

/** Joins each member to the one that it sits on, and gives the stacks in an order in which they can be added up. */
export function linkTransfers(stacks: readonly Stack[], sitsOn: ReadonlyMap<Place, string>): Stack[] {
  const byMember = new Map(stacks.map((stack) => [stack[0]?.member, stack]));
  const supports = new Map<Stack, Stack>();
  const waiting = new Map<Stack, number>();
  for (const stack of stacks) {
    const support = supportOf(stack, sitsOn, byMember);
    if (!support) continue;
    supports.set(stack, support);
    waiting.set(support, (waiting.get(support) ?? 0) + 1);
  }

  const ready = stacks.filter((stack) => !waiting.has(stack));
  for (const stack of ready) {
    const support = supports.get(stack);
    if (!support) continue;
    join(stack, support);
    waiting.set(support, (waiting.get(support) ?? 0) - 1);
    if (waiting.get(support) === 0) ready.push(support);
  }
  const circle = stacks.filter((stack) => waiting.get(stack));
  for (const stack of circle) {
    const names = [stack, supports.get(stack)].map((member) => member?.[0]?.memberName ?? '') as [string, string];
    spoil(stack, new Problem(BUILDING.circle(...names)));
  }
  return [...ready, ...circle];
}

function spoil(stack: Stack, fault: Problem): void {
  for (const place of stack) place.fault ??= fault;
}

function supportOf(
  stack: Stack,
  sitsOn: ReadonlyMap<Place, string>,
  byMember: ReadonlyMap<string | undefined, Stack>,
): Stack | undefined {
  const last = stack[stack.length - 1];
  const supports = new Map<Stack, Place>();
  for (const place of stack) {
    const name = sitsOn.get(place) ?? '';
    const support = name ? byMember.get(labelKey(name)) : undefined;
    // A storey of a column does sit on the same column, unless it is the last.
    if (support && (support !== stack || place === last)) supports.set(support, place);
    const words = wordsOf(name);
    if (!support && words.trim() && !THE_GROUND.test(words)) addDoubt([place], BUILDING.unknownSupport(name));
  }
  const [[support, place] = [], other] = supports;
  if (!support || !place) return undefined;
  if (other) {
    const fault = new Problem(BUILDING.twoSupports(place.memberName));
    for (const member of [stack, ...supports.keys()]) spoil(member, fault);
  } else if (place.storey !== last?.storey && stack.some(({ index }) => index < place.index))
    addDoubt([place, ...support], BUILDING.goesOnBelow(place.memberName, place.number));
  return support;
}

/** The load joins at the support's next storey down. Where names cannot tell which that is, it joins at the top. */
function join(stack: Stack, support: Stack): void {
  const last = stack[stack.length - 1] as Place;
  const foot = last.level?.low;
  const lastAbove = support.reduce((found, { storey, level }, at) => {
    const isAbove = storey !== undefined && (storey === last.storey || (level?.low ?? NaN) >= (foot ?? NaN));
    return isAbove ? at : found;
  }, -1);
  const place = (support[lastAbove + 1] ?? support[lastAbove]) as Place;
  if (place.joins.length === 0) place.joins = [];
  (place.joins as Place[]).push(last);
  if (lastAbove === support.length - 1 && place.storey !== last.storey)
    addDoubt([last, place], BUILDING.nothingBelow(last.memberName, place.memberName));
}
