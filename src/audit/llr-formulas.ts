import type { FormulaCell } from '../spreadsheet/formula/snapshot';
import type { DefinedName } from '../spreadsheet/port';
import type { Snapshot } from './tracing/evaluate';
import { mentionsLlr } from './tracing/find-calls';

const wordsOf = (formula: string): string[] => formula.toLowerCase().match(/[\w.\\\u00a1-\uffff]+/g) ?? [];

/** The defined names that call LLR, themselves or through other names. In lower case. */
function namesThatCall(names: readonly DefinedName[]): Set<string> {
  const users = new Map<string, string[]>();
  for (const { name, formula } of names)
    for (const word of wordsOf(formula)) if (!users.get(word)?.push(name)) users.set(word, [name]);
  const calling = new Set(names.filter(({ formula }) => mentionsLlr(formula)).map(({ name }) => name.toLowerCase()));
  // A set's loop also visits what is added to it on the way.
  for (const name of calling) for (const user of users.get(name) ?? []) calling.add(user.toLowerCase());
  return calling;
}

/** Every formula that may call LLR. */
export function llrFormulas({ formulas, outline }: Snapshot): FormulaCell[] {
  const names = namesThatCall(outline.names);
  return formulas.filter(
    ({ formula }) => mentionsLlr(formula) || (names.size > 0 && wordsOf(formula).some((word) => names.has(word))),
  );
}
