import type { Entry } from '../../engine';
import type { SheetMember } from './worked-steps';

/** What two entries share when they apply one rule, whatever their numbers. Several like floors are a rule of their own. */
function ruleOf(entry: Entry): string {
  const what = entry.kind === 'step' ? [entry.title, entry.formula?.includes('floors')] : [entry.id];
  return JSON.stringify([what, entry.clause]);
}

/** Runs of entries that can be read alone. Each ends where a force is reached. */
function passagesOf(entries: readonly Entry[]): Entry[][] {
  const passages: Entry[][] = [[]];
  for (const entry of entries) {
    passages.at(-1)?.push(entry);
    if (entry.kind === 'step' && entry.quantity === 'force') passages.push([]);
  }
  return passages;
}

/**
 * A few members that between them use every rule that any member uses, in their own order. The one that uses most is
 * whole, and each other keeps only the passages that add a rule. Warnings are left to the sheet's findings.
 */
export function eachRuleOnce(members: Iterable<SheetMember>): SheetMember[] {
  const kinds = new Map<string, { readonly member: SheetMember; readonly rules: readonly string[] }>();
  for (const member of members) {
    const entries = member.entries.filter(({ kind }) => kind !== 'warning');
    const rules = [...new Set(entries.map(ruleOf))];
    if (!kinds.has(rules.join())) kinds.set(rules.join(), { member: { ...member, entries }, rules });
  }

  const shown = new Set<string>();
  const isNew = (rule: string): boolean => !shown.has(rule);
  const chosen = new Map<SheetMember, Entry[]>();
  for (;;) {
    const gains = Array.from(kinds.values(), ({ member, rules }) => ({ member, gain: rules.filter(isNew).length }));
    const [best] = gains.sort((a, b) => b.gain - a.gain);
    if (!best?.gain) break;
    const passages = passagesOf(best.member.entries).filter((passage) => passage.map(ruleOf).some(isNew));
    chosen.set(best.member, passages.flat());
    for (const entry of best.member.entries) shown.add(ruleOf(entry));
  }
  return [...kinds.values()].flatMap(({ member }) => {
    const entries = chosen.get(member);
    return entries ? { ...member, entries } : [];
  });
}
