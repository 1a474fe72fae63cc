import { Argument, type Command } from 'commander';
import { LANGUAGES, type Language } from '../../../i18n/text';
import { DEFAULT_PORT } from '../../addin/manifest';
import { SERVE_HELP } from '../serve-text';
import type { Finish } from './command';

export function addServe(program: Command, language: Language, finish: Finish): void {
  program
    .command('serve')
    .description(SERVE_HELP.serve[language])
    .addArgument(new Argument('[language]', SERVE_HELP.language[language]).choices(LANGUAGES))
    .option('--port <number>', SERVE_HELP.port[language], String(DEFAULT_PORT))
    .option('--register', SERVE_HELP.register[language])
    .option('--unregister', SERVE_HELP.unregister[language])
    .option('--cert <file>', SERVE_HELP.cert[language])
    .option('--key <file>', SERVE_HELP.key[language])
    .action(async (_language: unknown, options: { port: string }) => {
      const { serve } = await import('../serve');
      finish(await serve({ ...options, language }));
    });
}
