import { Refusal } from '../engine';
import { refusalText } from '../i18n/refusals';
import type { Language, Text } from '../i18n/text';
import type { ErrorCell } from '../spreadsheet/cells';

/** Why a cell cannot be calculated. Only these two of Excel's errors can carry a message. */
export class Problem {
  constructor(
    readonly text: Text,
    readonly code: '#VALUE!' | '#N/A' = '#VALUE!',
  ) {}

  asCell(language: Language): ErrorCell {
    return { code: this.code, message: this.text[language] };
  }
}

export type Failure = Problem | Refusal;

export function isFailure(value: unknown): value is Failure {
  return value instanceof Problem || value instanceof Refusal;
}

export function asProblem(failure: Failure): Problem {
  return failure instanceof Problem ? failure : new Problem(refusalText(failure.reason));
}
