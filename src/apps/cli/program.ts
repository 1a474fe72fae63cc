import { Argument, Command, CommanderError, Option } from 'commander';
import manifest from '../../../package.json';
import { LANGUAGES, type Language } from '../../i18n/text';
import type { ScheduleKind } from '../../schedule/layout';
import { FileError } from '../../spreadsheet/files/file-error';
import { DEFAULT_PORT } from '../addin/manifest';
import type { AuditFlags } from './audit';
import { AUDIT_HELP } from './audit-text';
import type { ScheduleOptions } from './schedule';
import { SERVE_HELP } from './serve-text';
import { EXIT, type ExitStatus, UsageError, languageOf, tell } from './terminal';
import { CLI, HELP, HELP_TITLES } from './text';

// Each command's code is in a file of its own and is loaded only when it runs, so that `llr calc` starts at once.

type Finish = (status: ExitStatus) => void;

function addCalc(program: Command, language: Language, finish: Finish): void {
  program
    .command('calc')
    .summary(HELP.calc[language])
    .description(HELP.calcInFull[language])
    .argument('[function]', HELP.function[language])
    .argument('[arguments...]', HELP.arguments[language])
    .option('--explain', HELP.explain[language])
    // So that -1e3 and -2,5 are arguments. `calc` itself refuses a misspelt option.
    .allowUnknownOption()
    .addHelpText(
      'after',
      examples(language, [
        'llr calc REDUCE 2 4 100 4 --explain',
        'llr calc REDUCE office "interior column" 100 4 _ "1398 kgf"',
        'llr calc ENVELOPE 1398 120 -45 _ _ _ 30',
        'llr calc TAKEDOWN "{1.5;2;2}" 4 25 "{roof;residential;residential}"',
      ]),
    )
    .action(async (name: string | undefined, args: string[], options: { explain?: boolean }) => {
      const { calc } = await import('./calc');
      finish(await calc(name, args, { ...options, language }));
    });
}

function addSchedule(program: Command, kind: ScheduleKind, language: Language, finish: Finish): void {
  const file = kind === 'schedule' ? 'members' : 'columns';
  program
    .command(kind)
    .summary(HELP[kind][language])
    .description(HELP[`${kind}InFull`][language])
    .argument('<file>', HELP.file[language])
    .option('--basis <words>', HELP.basis[language])
    .option('--sheet <name>', HELP.sheet[language])
    .addOption(new Option('--format <format>', HELP.format[language]).choices(['table', 'csv', 'json']))
    .option('--out <file>', HELP.out[language])
    .option('--force', HELP.force[language])
    .addHelpText(
      'after',
      examples(language, [
        `llr ${kind} ${file}.csv`,
        `llr ${kind} ${file}.csv --basis "ASCE7-22 psf" --format json`,
        `llr ${kind} ${file}.xlsx --basis "1398 kgf fa" --out loads.xlsx`,
      ]),
    )
    .action(async (path: string, options: ScheduleOptions) => {
      const { runFile } = await import('./schedule');
      finish(await runFile(kind, path, options));
    });
}

function addAudit(program: Command, language: Language, finish: Finish): void {
  program
    .command('audit')
    .description(AUDIT_HELP.audit[language])
    .argument('<file>', AUDIT_HELP.file[language])
    .addArgument(new Argument('[language]', AUDIT_HELP.language[language]).choices(LANGUAGES))
    .addOption(new Option('--format <format>', AUDIT_HELP.format[language]).choices(['table', 'json']).default('table'))
    .option('--out <file>', AUDIT_HELP.out[language])
    .option('--force', HELP.force[language])
    .action(async (file: string, chosen: Language = 'en', flags: AuditFlags) => {
      const { audit } = await import('./audit');
      finish(await audit(file, flags, chosen));
    });
}

function addServe(program: Command, language: Language, finish: Finish): void {
  program
    .command('serve')
    .description(SERVE_HELP.serve[language])
    .addArgument(new Argument('[language]', SERVE_HELP.language[language]).choices(LANGUAGES))
    .option('--port <number>', SERVE_HELP.port[language], String(DEFAULT_PORT))
    .option('--register', SERVE_HELP.register[language])
    .option('--cert <file>', SERVE_HELP.cert[language])
    .option('--key <file>', SERVE_HELP.key[language])
    .action(async (_language: unknown, options: { port: string }) => {
      const { serve } = await import('./serve');
      finish(await serve({ ...options, language }));
    });
}

function examples(language: Language, lines: readonly string[]): string {
  return ['', HELP.examples[language], ...lines.map((line) => `  ${line}`)].join('\n');
}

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
    const known = error instanceof FileError || error instanceof UsageError;
    tell(`llr: ${(known ? error.text : CLI.failed(error instanceof Error ? error.message : String(error)))[language]}`);
    return EXIT.nothingRead;
  }
}
