import type { Note } from '../engine';

/** As `labelKey` spells it. Basements such as B1 and P2 count downwards, so they are left out. */
const NUMBERED = /^(?:l|level|storey|story|floor|طبقه|تراز)?([+-]?\d+(?:\.\d+)?)$/;

/**
 * A column listed from the bottom up would give its lowest storey the least load. This gives a function to call with
 * each row in turn, which warns once for a member whose first two numbered storeys rise.
 */
export function storeyOrderCheck(): (member: string, storey: string | undefined) => Note | undefined {
  const firstStoreys = new Map<string, number | 'judged'>();
  return (member, storey) => {
    const first = firstStoreys.get(member);
    const next = first === 'judged' ? NaN : Number(NUMBERED.exec(storey ?? '')?.[1]);
    if (Number.isNaN(next) || next === first) return undefined;
    firstStoreys.set(member, first === undefined ? next : 'judged');
    return typeof first === 'number' && next > first ? { kind: 'warning', id: 'storeysRise', first, next } : undefined;
  };
}
