import type { VNode } from 'preact';
import { classesUsed } from '../../../handover/model/summary';
import { MODEL_WORDS } from '../../../handover/model/text';
import { ltr, untranslated } from '../../../i18n/text';
import { basisText } from '../../../input/basis';
import type { ModelResult } from '../../../model/result';
import { MEMBER_COLUMNS, headingOf, memberCells, memberHeadings } from '../../../model/table';
import { afterMark, csvLines } from '../../../spreadsheet/files/csv/write-csv';
import { JobButton } from '../jobs/job-button';
import { type NewSheet, writeNewSheet } from '../jobs/new-sheet';
import { type OpenedFile, resultName } from '../jobs/opened-file';
import { type FileToSave, SaveFiles } from '../jobs/save-files';
import { sheetFile } from '../jobs/save-sheet';
import { JOBS } from '../jobs/text';
import { useJob } from '../jobs/use-job';
import { usePane } from '../shell/context';
import { MODEL_VIEW } from './text';

const WIDTHS: Readonly<Record<string, number>> = { type: 28, KLL: 6, message: 60 };

function resultSheet(result: ModelResult, source: string): NewSheet {
  const { basis, members, findings } = result;
  const { language } = basis;
  const classes = classesUsed(result)
    .rows.filter(([, , , storeys]) => storeys)
    .map(([pattern, , used, storeys]) => `${ltr(`${pattern} (${storeys})`)}: ${used}`);
  return {
    language,
    name: MODEL_WORDS.members,
    title: MODEL_WORDS.title,
    notes: [MODEL_VIEW.values(source, basisText(basis)), untranslated(classes.join('  |  '))],
    warnings: findings.filter(({ kind }) => kind !== 'note').map(({ message }) => message),
    columns: MEMBER_COLUMNS.map(({ key, title, unit }) => ({
      heading: headingOf(title, unit, basis),
      width: WIDTHS[key] ?? 11,
      style: unit ? { numberFormat: '#,##0.0' } : /factor/i.test(key) ? { numberFormat: '0.000' } : {},
    })),
    rows: members.map((member) => memberCells(member, language)),
  };
}

function* csvOf({ basis, members }: ModelResult): Generator<string> {
  yield csvLines([memberHeadings(basis)]);
  for (const member of members) yield csvLines([memberCells(member, basis.language)]);
}

export function ModelActions({ file, result }: { file: OpenedFile; result: ModelResult }): VNode {
  const { t, workbook, notify } = usePane();
  const job = useJob();
  const write = (): void =>
    job.start(async (book, reporter) => {
      const { sheet } = await writeNewSheet(book, resultSheet(result, file.name), reporter);
      notify({ intent: 'success', text: MODEL_VIEW.written(sheet) });
    });
  const files: FileToSave[] = [
    {
      label: JOBS.saveWorkbook,
      name: resultName(file, 'xlsx'),
      make: async () => (await import('../../../handover/model/model-workbook')).modelWorkbook(result, file.name),
    },
    { label: JOBS.saveCsv, name: resultName(file, 'csv'), make: async () => afterMark(csvOf(result)) },
    sheetFile(resultName(file, 'html'), async (pace) =>
      (await import('../../../handover/model/model-sheet')).modelSheet(result, file.name, pace),
    ),
  ];
  return (
    <div class="action-bar model-actions">
      {workbook && (
        <JobButton job={job} appearance="primary" onStart={write}>
          {t(MODEL_VIEW.write)}
        </JobButton>
      )}
      <SaveFiles files={files} />
    </div>
  );
}
