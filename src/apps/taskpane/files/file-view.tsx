import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Refused } from '../../../i18n/refused';
import { asLetters } from '../../../spreadsheet/files/bytes';
import { FILES } from '../../../spreadsheet/files/text';
import { LIMITS, MEGABYTE } from '../../../spreadsheet/limits';
import { IconButton } from '../controls/button';
import { Choice, Select } from '../controls/choice';
import { Awaited } from '../jobs/awaited';
import type { OpenedFile } from '../jobs/opened-file';
import { usePane } from '../shell/context';
import { lazy } from '../shell/lazy';
import { FileChooser } from './file-chooser';
import { TableFile } from './table-file';
import { FileWork, type SheetFound, workbookIn } from './file-work';
import { FILE_KINDS, FILE_VIEW, type FileKind } from './text';

interface Props {
  readonly file: File;
  /** Gives whatever works on the file, until the signal comes. By default the page does it. */
  readonly startWork?: (signal: AbortSignal) => FileWork;
  /** Given another file, or none when this one is closed. */
  readonly onChoose: (file: File | undefined) => void;
}

const ModelFile = lazy(async () => (await import('../model/model-file')).ModelFile);
const AuditFile = lazy(async () => (await import('../audit/audit-file')).AuditFile);

const MODEL = { name: /\.(e2k|\$et|edb)$/i, start: /^\s*(PROGRAM\s+"ETABS|\$ (File|PROGRAM))/m, startBytes: 2048 };

/** Leaves out a byte-order mark, and the zeros of UTF-16. */
const isAscii = (byte: number): boolean => byte > 0 && byte < 128;

const isModel = ({ name, bytes }: OpenedFile): boolean =>
  MODEL.name.test(name) || MODEL.start.test(asLetters(bytes.subarray(0, MODEL.startBytes).filter(isAscii)));

interface Found {
  readonly kind: FileKind;
  readonly sheets: readonly SheetFound[];
  readonly sheet?: string;
}

async function identify(file: OpenedFile, work: FileWork): Promise<Found> {
  const { sheets, isToAudit } = await work.open(file.bytes);
  // A hidden sheet is often an old revision.
  const visible = sheets.filter(({ hidden }) => !hidden);
  const sheet = visible.find(({ kind }) => kind) ?? visible[0] ?? sheets[0];
  return { kind: isToAudit ? 'audit' : (sheet?.kind ?? 'schedule'), sheets, sheet: sheet?.name };
}

/** Any file that LLR reads, as what it seems to be until the user says otherwise. Give each file its own `key`. */
export function FileView({ file, startWork = () => new FileWork(), onChoose }: Props): VNode {
  const { t } = usePane();
  const [chosen, choose] = useState<Partial<Found>>({});
  const [found, setFound] = useState<Found | undefined>(undefined);
  // A model and a table have different readers. Between the other kinds, the file need not be read again.
  const [asModel, setAsModel] = useState<boolean | undefined>(undefined);
  const title = useRef<HTMLHeadingElement>(null);
  // The control that chose the file has gone.
  useLayoutEffect(() => title.current?.focus(), []);

  const { kind, sheet = '', sheets = [] } = { ...found, ...chosen };
  const isTable = kind === 'schedule' || kind === 'takedown';
  const chooseSheet = (name: string): void =>
    choose({ sheet: name, kind: sheets.find((each) => each.name === name)?.kind ?? kind });

  function chooseKind(other: FileKind): void {
    choose({ ...chosen, kind: other });
    if (other === 'model' || kind === 'model') setAsModel(other === 'model');
  }

  async function open({ signal }: { signal: AbortSignal }): Promise<[OpenedFile, FileWork]> {
    if (file.size > LIMITS.fileBytes) throw new Refused(FILES.tooLarge(LIMITS.fileBytes / MEGABYTE));
    const [opened, work] = [{ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }, startWork(signal)];
    setFound((asModel ?? isModel(opened)) ? { kind: 'model', sheets: [] } : await identify(opened, work));
    return [opened, work];
  }

  function view([opened, work]: [OpenedFile, FileWork]): VNode {
    if (kind === 'audit') return <AuditFile file={opened} stored={workbookIn(work)} />;
    if (!isTable) return <ModelFile file={opened} />;
    return <TableFile key={kind + sheet} work={work} name={file.name} sheet={sheet} kind={kind} />;
  }

  return (
    <>
      <div class="file-bar">
        <div class="file-name">
          <IconButton icon="back" label={t(FILE_VIEW.close)} onClick={() => onChoose(undefined)} />
          <h2 ref={title} tabIndex={-1}>
            <bdi>{file.name}</bdi>
          </h2>
          <FileChooser label={FILE_VIEW.another} onChoose={onChoose} />
        </div>
        {sheets.length > 1 && isTable && (
          <div class="sheet-choice">
            <strong>{t(FILE_VIEW.sheet)}</strong>
            <Select
              label={t(FILE_VIEW.sheet)}
              value={sheet}
              options={sheets.map(({ name, hidden }) => ({
                value: name,
                label: hidden ? t(FILE_VIEW.hidden(name)) : name,
              }))}
              onChange={chooseSheet}
            />
          </div>
        )}
        <Choice
          label={t(FILE_VIEW.readAs)}
          value={kind ?? ''}
          options={Object.entries(FILE_KINDS).map(([value, label]) => ({ value, label: t(label) }))}
          onChange={(value) => chooseKind(value as FileKind)}
        />
      </div>
      <Awaited work={open} inputs={[asModel]}>
        {view}
      </Awaited>
    </>
  );
}
