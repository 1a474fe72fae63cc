import type { Language } from '../../../i18n/text';
import type { ExitStatus } from '../terminal';
import { HELP } from '../text';

// This folder declares the commands. Their work is loaded only when one runs, so that `llr calc` starts at once.

export type Finish = (status: ExitStatus) => void;

export function examples(language: Language, lines: readonly string[]): string {
  return ['', HELP.examples[language], ...lines.map((line) => `  ${line}`)].join('\n');
}
