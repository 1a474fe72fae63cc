import { findFunction } from '../../src/functions';
import { lineAsText, traceLine } from '../../src/i18n/trace-lines';

/** Arguments as a formula would give them: an array is a range, and null is left out. */
export const asArguments = (args) => args.map((arg) => (arg === null || Array.isArray(arg) ? arg : [[arg]]));

export const column = (...cells) => cells.map((cell) => [cell]);

export const spill = (name, ...args) => findFunction(name)!.evaluate(asArguments(args));

export const llr = (name, ...args) => spill(name, ...args)[0][0];

export const traceAt = (row, column, name, ...args) => findFunction(name)!.tracer(asArguments(args))({ row, column })!;

export const asLines = ({ entries, basis }) =>
  entries.map((entry) => lineAsText(traceLine(entry, basis, basis.language)));

/** The trace of the formula's own cell, in words. */
export const explained = (name, ...args) => asLines(traceAt(0, 0, name, ...args));

/** The notes of that trace, as `kind id`. */
export const notes = (name, ...args) =>
  traceAt(0, 0, name, ...args).entries.flatMap((entry) => (entry.kind === 'step' ? [] : `${entry.kind} ${entry.id}`));

/** Matches an error cell whose message holds the given text. */
export const refusal = (text, code = '#VALUE!') => ({ code, message: expect.stringContaining(text) });

/** Matches a number, or each number of a row or a range, to nine decimals. */
export const near = (value) => {
  if (Array.isArray(value)) return value.map(near);
  return typeof value === 'number' ? expect.closeTo(value, 9) : value;
};

export const SEEDED = { seed: 1398, numRuns: 200 };
