import { type DesignBasis, type Entry, type NoteKind, type Quantity, type Step, UNIT_SYMBOLS } from '../engine';
import { citation, clauseText } from './clauses';
import { noteText } from './notes';
import { NOTE_KINDS, STEP_TITLES, YEARS } from './steps';
import { type Language, formatNumber, ltr } from './text';

/** An entry of a trace in words. A part that it lacks is empty. */
export interface TraceLine {
  readonly kind: 'step' | NoteKind;
  readonly language: Language;
  /** A step's name, or the kind of a note. */
  readonly title: string;
  /** A note's sentence. */
  readonly text: string;
  readonly clause: string;
  readonly formula: string;
  readonly withNumbers: string;
  readonly value: number | string;
  readonly unit: string;
}

const SYMBOL = /[A-Za-zα-ω][A-Za-z0-9]*/g;

export function traceLine(entry: Entry, basis: DesignBasis, language: Language): TraceLine {
  const clause = entry.clause ? clauseText(entry.clause, language) : '';
  if (entry.kind !== 'step') {
    const [title, text] = [NOTE_KINDS[entry.kind][language], noteText(entry)[language]];
    return { kind: entry.kind, language, title, text, clause, formula: '', withNumbers: '', value: '', unit: '' };
  }
  const { symbol, formula, values = {}, value, quantity } = entry;
  return {
    kind: 'step',
    language,
    title: titleOf(entry, language),
    text: '',
    clause,
    formula: [symbol, formula && readable(formula, '·')].filter(Boolean).join(' = '),
    withNumbers: formula ? readable(substituted(formula, values), '×') : '',
    value,
    unit: quantity ? unitOf(quantity, basis, language) : '',
  };
}

function titleOf({ title, subject }: Step, language: Language): string {
  const name = STEP_TITLES[title][language];
  if (subject === undefined) return name;
  if (typeof subject !== 'string') return `${name}: ${subject[language]}`;
  return `${name}: ${language === 'fa' ? ltr(subject) : subject}`;
}

function unitOf(quantity: Quantity, { units }: DesignBasis, language: Language): string {
  return quantity === 'years' ? YEARS[language] : UNIT_SYMBOLS[units][quantity];
}

function substituted(formula: string, values: Readonly<Record<string, number>>): string {
  return formula.replace(SYMBOL, (symbol) => {
    const value = values[symbol];
    if (value === undefined) return symbol;
    return value < 0 ? `(${formatNumber(value)})` : formatNumber(value);
  });
}

function readable(formula: string, times: string): string {
  return formula
    .replace(/\*/g, times)
    .replace(/sqrt/g, '√')
    .replace(/gamma/g, 'Γ')
    .replace(/choose/g, 'C');
}

/** A line as one sentence of plain text, for the clipboard and the terminal. */
export function lineAsText(line: TraceLine): string {
  const { kind, language, title, text, clause, formula, withNumbers, value, unit } = line;
  const cited = clause ? ` ${citation(clause, language)}` : '';
  if (kind !== 'step') return `${title}: ${text}${cited}`;
  const shown = typeof value === 'number' ? formatNumber(value) : value;
  const maths = [formula, withNumbers === shown ? '' : withNumbers, shown].filter(Boolean).join(' = ');
  return `${title}: ${maths}${unit ? ` ${unit}` : ''}${cited}`;
}
