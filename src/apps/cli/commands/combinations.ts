import { type Command, Option } from 'commander';
import type { Language } from '../../../i18n/text';
import type { ListOptions } from '../combinations';
import { LIST_FORMATS, LIST_HELP } from '../combinations-text';
import { HELP } from '../text';
import { type Finish, collect, examples } from './command';

export function addCombinations(program: Command, language: Language, finish: Finish): void {
  program
    .command('combinations')
    .summary(LIST_HELP.combinations[language])
    .description(LIST_HELP.inFull[language])
    .argument('<file>', LIST_HELP.file[language])
    .option('--basis <words>', LIST_HELP.basis[language])
    .option('--role <pattern=role>', LIST_HELP.role[language], collect)
    .option('--v, --vertical <share>', LIST_HELP.vertical[language])
    .option('--rho-x <factor>', LIST_HELP.rho('x')[language])
    .option('--rho-y <factor>', LIST_HELP.rho('y')[language])
    .option('--sheet <name>', HELP.sheet[language])
    .addOption(new Option('--format <format>', LIST_HELP.format[language]).choices(LIST_FORMATS))
    .option('--out <file>', LIST_HELP.out[language])
    .option('--force', HELP.force[language])
    .addHelpText(
      'after',
      examples(language, [
        'llr combinations patterns.csv --basis 1398',
        'llr combinations building.e2k --basis "1398 orthogonal" --vertical 0.21 --role WALL=none',
        'llr combinations building.e2k --basis "1398 ASD foundation" --out soil.xlsx',
      ]),
    )
    .action(async (path: string, options: ListOptions) => {
      const { combinations } = await import('../combinations');
      finish(await combinations(path, options));
    });
}
