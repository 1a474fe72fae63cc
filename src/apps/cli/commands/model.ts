import type { Command } from 'commander';
import type { Language } from '../../../i18n/text';
import type { ModelFlags } from '../model';
import { MODEL_HELP } from '../model-text';
import { type Finish, collect, examples, withOutputs } from './command';

export function addModel(program: Command, language: Language, finish: Finish): void {
  const command = program
    .command('model')
    .summary(MODEL_HELP.model[language])
    .description(MODEL_HELP.modelInFull[language])
    .argument('<file>', MODEL_HELP.file[language])
    .option('--basis <words>', MODEL_HELP.basis[language])
    .option('--class <pattern[@storey]=class>', MODEL_HELP.class[language], collect)
    .option('--kll <label[@storey]=type>', MODEL_HELP.kll[language], collect)
    .option('--against <file>', MODEL_HELP.against[language]);
  withOutputs(command, language)
    .addHelpText(
      'after',
      examples(language, [
        'llr model building.e2k --class PARKING=garage',
        'llr model building.e2k --basis "1398 kgf part9" --kll "C4=corner column with cantilever" --out loads.xlsx',
      ]),
    )
    .action(async (file: string, flags: ModelFlags) => {
      const { runModel } = await import('../model');
      finish(await runModel(file, flags));
    });
}
