import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json';
import { Refused } from '../../i18n/refused';
import type { Language } from '../../i18n/text';
import { addAudit } from './commands/audit';
import { addCalc } from './commands/calc';
import { type Finish, examples } from './commands/command';
import { addModel } from './commands/model';
import { addCombinations } from './commands/combinations';
import { addSchedule } from './commands/schedule';
import { addServe } from './commands/serve';
import { EXIT, type ExitStatus, languageOf, tell } from './terminal';
import { CLI, HELP, HELP_TITLES } from './text';

function buildProgram(language: Language, finish: Finish): Command {
  const program = new Command('llr')
    .description(HELP.llr[language])
    .version(manifest.version, '-v, --version', HELP.version[language])
    .helpOption('-h, --help', HELP.help[language])
    .helpCommand(false)
    .configureHelp({ styleTitle: (title) => HELP_TITLES[title]?.[language] ?? title })
    .showHelpAfterError(CLI.seeHelp[language])
    .exitOverride()
    .addHelpText(
      'after',
      examples(language, [
        'llr calc REDUCE 2 4 100 4',
        'llr schedule members.csv',
        'llr takedown columns.xlsx --basis "1398 kgf fa" --out loads.xlsx',
      ]),
    )
    .addHelpText('afterAll', `\n${HELP.exitStatus[language]}`);
  addCalc(program, language, finish);
  addSchedule(program, 'schedule', language, finish);
  addSchedule(program, 'takedown', language, finish);
  addModel(program, language, finish);
  addCombinations(program, language, finish);
  addAudit(program, language, finish);
  addServe(program, language, finish);
  return program;
}

/** Runs a command line, and gives its exit status. It never throws. */
export async function run(args: readonly string[]): Promise<ExitStatus> {
  const language = languageOf(args);
  let status: ExitStatus = EXIT.clean;
  try {
    await buildProgram(language, (result) => (status = result)).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    // Commander has already said what was wrong.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.nothingRead;
    const known = error instanceof Refused;
    tell(`llr: ${(known ? error.text : CLI.failed(error instanceof Error ? error.message : String(error)))[language]}`);
    return EXIT.nothingRead;
  }
}
