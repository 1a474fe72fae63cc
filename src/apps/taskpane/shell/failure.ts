import type { Text } from '../../../i18n/text';
import { WorkbookError } from '../../../spreadsheet/port';
import { FAULTS } from './text';

/** Whether an error is a refusal. By its shape, since the workbench and the pane each have their own copy of the class. */
export const saysWhy = (error: unknown): error is { text: Text } => error instanceof Error && 'text' in error;

export function failureText(error: unknown): Text {
  if (saysWhy(error)) return error.text;
  const detail = error instanceof Error ? error.message : String(error);
  return FAULTS[error instanceof WorkbookError ? error.fault : 'other'](detail);
}
