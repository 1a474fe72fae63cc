import model from '../../../examples/building.e2k?base64';
import takedownInPersian from '../../../examples/columns-fa.csv?base64';
import takedown from '../../../examples/columns.csv?base64';
import scheduleInPersian from '../../../examples/members-fa.csv?base64';
import schedule from '../../../examples/members.csv?base64';
import workbook from '../../../examples/office-sheet.xlsx?base64';
import type { Language } from '../../i18n/text';
import type { IconName } from '../taskpane/controls/icon';
import type { FileKind } from '../taskpane/files/text';

interface Example {
  readonly kind: FileKind;
  readonly icon: IconName;
  readonly file: (language: Language) => File;
}

const fileOf = (name: string, base64: string): File =>
  new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name);

export const EXAMPLES: readonly Example[] = [
  {
    kind: 'schedule',
    icon: 'table',
    file: (language) =>
      language === 'fa' ? fileOf('members-fa.csv', scheduleInPersian) : fileOf('members.csv', schedule),
  },
  {
    kind: 'takedown',
    icon: 'steps',
    file: (language) =>
      language === 'fa' ? fileOf('columns-fa.csv', takedownInPersian) : fileOf('columns.csv', takedown),
  },
  { kind: 'model', icon: 'plan', file: () => fileOf('building.e2k', model) },
  { kind: 'audit', icon: 'shield', file: () => fileOf('office-sheet.xlsx', workbook) },
];
