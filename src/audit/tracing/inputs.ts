import { fullAddress } from '../../spreadsheet/address';
import { Reference } from '../../spreadsheet/formula/references';
import { asTyped } from '../../spreadsheet/formula/rewrite';
import { Unresolved } from '../../spreadsheet/formula/unresolved';
import { type Link, OMITTED, type Part, isSingle, walk } from '../../spreadsheet/formula/value';
import type { Area } from '../../spreadsheet/port';
import type { TracedInput } from './cell-trace';
import { LlrCall } from './llr-call';

/** An expression such as SUMIF may draw on thousands of single cells. Past this many, its ranges are named whole. */
const MOST_SOURCES = 12;

/** The cells that an argument draws on, without going into the LLR calls within it. */
function sourcesOf(link: Link): Area[] {
  const parts = new Map<string, Area>();
  const wholes = new Map<string, Area>();
  walk(link, ({ value, part }) => {
    if (value instanceof Reference) {
      parts.set(fullAddress(value.areaOf(part)), value.areaOf(part));
      wholes.set(fullAddress(value.area), value.area);
    }
    return !(value instanceof LlrCall);
  });
  return [...(parts.size > MOST_SOURCES ? wholes : parts).values()];
}

/** The arguments of a call as they bear on one part of its result. */
export function inputsOf(call: LlrCall, position: Part): TracedInput[] {
  const names = call.names();
  return call.args.flatMap(({ text, value }, index): TracedInput[] => {
    if (value === OMITTED) return [];
    const grid = call.inputs[index];
    const part = call.partOf(index, position);
    const input = { name: names[index] ?? `#${index + 1}`, text: asTyped(text), from: sourcesOf({ value, part }) };
    if (grid instanceof Unresolved) return [{ ...input, unresolved: grid.why }];
    return [isSingle(part) ? { ...input, value: grid?.[part.row]?.[part.column] ?? null } : input];
  });
}
