import { type Command } from 'commander';
import type { Language } from '../../../i18n/text';
import { HELP } from '../text';
import { type Finish, examples } from './command';

export function addCalc(program: Command, language: Language, finish: Finish): void {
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
      const { calc } = await import('../calc');
      finish(await calc(name, args, { ...options, language }));
    });
}
