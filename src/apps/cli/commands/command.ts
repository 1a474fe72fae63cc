import { type Command, Option } from 'commander';
import type { Language } from '../../../i18n/text';
import type { ExitStatus } from '../terminal';
import { HELP } from '../text';

// This folder declares the commands. Their work is loaded only when one runs, so that `llr calc` starts at once.

export type Finish = (status: ExitStatus) => void;

export function examples(language: Language, lines: readonly string[]): string {
  return ['', HELP.examples[language], ...lines.map((line) => `  ${line}`)].join('\n');
}

/** For an option that may be given several times. */
export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** The options of a command that gives a table of members. */
export function withOutputs(command: Command, language: Language): Command {
  return command
    .addOption(new Option('--format <format>', HELP.format[language]).choices(['table', 'csv', 'json']))
    .option('--out <file>', HELP.out[language])
    .option('--force', HELP.force[language]);
}
