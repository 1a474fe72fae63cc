import type { Text } from '../../../i18n/text';
import { WorkbookError } from '../../../spreadsheet/port';
import { FAULTS } from './text';

/** Thrown by an action that will not go on, with the reason for the user. */
export class Refused extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

/** The layers below the pane refuse too, with errors of their own that carry the words for the user. */
export const saysWhy = (error: unknown): error is { text: Text } => error instanceof Error && 'text' in error;

export function failureText(error: unknown): Text {
  if (saysWhy(error)) return error.text;
  const detail = error instanceof Error ? error.message : String(error);
  return FAULTS[error instanceof WorkbookError ? error.fault : 'other'](detail);
}
