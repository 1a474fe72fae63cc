import type { Command } from 'commander';
import type { Language } from '../../../i18n/text';
import type { ScheduleKind } from '../../../schedule/headings';
import type { ScheduleOptions } from '../schedule';
import { HELP } from '../text';
import { type Finish, collect, examples, withOutputs } from './command';

export function addSchedule(program: Command, kind: ScheduleKind, language: Language, finish: Finish): void {
  const file = kind === 'schedule' ? 'members' : 'columns';
  const command = program
    .command(kind)
    .summary(HELP[kind][language])
    .description(HELP[`${kind}InFull`][language])
    .argument('<file>', HELP.file[language])
    .option('--basis <words>', HELP.basis[language])
    .option('--sheet <name>', HELP.sheet[language])
    .option('--column <heading=role>', HELP.column[language], collect)
    .option('--strict', HELP.strict[language]);
  withOutputs(command, language)
    .addHelpText(
      'after',
      examples(language, [
        `llr ${kind} ${file}.csv`,
        `llr ${kind} ${file}.csv --basis "ASCE7-22 psf" --format json`,
        `llr ${kind} ${file}.xlsx --basis "1398 kgf fa" --out loads.xlsx`,
      ]),
    )
    .action(async (path: string, options: ScheduleOptions) => {
      const { runFile } = await import('../schedule');
      finish(await runFile(kind, path, options));
    });
}
