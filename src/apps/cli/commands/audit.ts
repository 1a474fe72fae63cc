import { Argument, type Command, Option } from 'commander';
import { LANGUAGES, type Language } from '../../../i18n/text';
import type { AuditFlags } from '../audit';
import { AUDIT_HELP } from '../audit-text';
import { HELP } from '../text';
import type { Finish } from './command';

export function addAudit(program: Command, language: Language, finish: Finish): void {
  program
    .command('audit')
    .description(AUDIT_HELP.audit[language])
    .argument('<file>', AUDIT_HELP.file[language])
    .addArgument(new Argument('[language]', AUDIT_HELP.language[language]).choices(LANGUAGES))
    .option('--basis <words>', AUDIT_HELP.basis[language])
    .addOption(new Option('--format <format>', AUDIT_HELP.format[language]).choices(['table', 'json']).default('table'))
    .option('--out <file>', AUDIT_HELP.out[language])
    .option('--force', HELP.force[language])
    .action(async (file: string, chosen: Language | undefined, flags: AuditFlags) => {
      const { audit } = await import('../audit');
      finish(await audit(file, flags, chosen));
    });
}
