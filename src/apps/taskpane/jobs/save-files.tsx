import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Text } from '../../../i18n/text';
import { Pace } from '../../../spreadsheet/pace';
import { Button } from '../controls/button';
import { MessageBar } from '../controls/message-bar';
import { usePane } from '../shell/context';
import { useCopy } from '../shell/use-copy';
import { ProgressBar } from './job-button';
import { JOBS } from './text';
import { useJob } from './use-job';

export type Chunk = string | Uint8Array;

export interface FileToSave {
  readonly label: Text;
  /** With its extension. */
  readonly name: string;
  /** The page rests between chunks, so a generator keeps a large file from freezing it. */
  readonly make: (pace: Pace) => Promise<Iterable<Chunk> | AsyncIterable<Chunk>>;
}

/** The host may ask where to save before it reads the file. */
const KEPT_MS = 600_000;

async function gathered(make: FileToSave['make'], pace: Pace): Promise<Chunk[]> {
  const chunks: Chunk[] = [];
  for await (const chunk of await make(pace)) {
    chunks.push(chunk);
    if (pace.isDue) await pace.rest();
  }
  return chunks;
}

function download(name: string, chunks: Chunk[]): void {
  const href = URL.createObjectURL(new Blob(chunks as BlobPart[], { type: 'application/octet-stream' }));
  // A web view that ignores `download` must not load the file in place of the pane, where the functions run.
  Object.assign(document.createElement('a'), { href, download: name, target: '_blank' }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/**
 * A button for each file that can be saved. Office.js has no call for that, and on a Mac a download may fail without
 * a sign (OfficeDev/office-js#3385, #4681), so in Excel a page is offered for the clipboard too.
 */
export function SaveFiles({ files }: { files: readonly FileToSave[] }): VNode {
  const { t, host } = usePane();
  const { run, progress, cancel } = useJob();
  const copy = useCopy();
  const [saved, setSaved] = useState<{ name: string; page?: string } | undefined>(undefined);

  const save = ({ name, make }: FileToSave): void =>
    run(async ({ signal, rest }) => {
      setSaved(undefined);
      await rest({ label: JOBS.saving });
      const cancelled = new Promise<never>((_, reject) => signal.addEventListener('abort', reject));
      const chunks = await Promise.race([gathered(make, new Pace({ signal })), cancelled]);
      download(name, chunks);
      setSaved({ name, page: name.endsWith('.html') ? chunks.join('') : undefined });
    });

  const { name = '', page } = saved ?? {};
  return (
    <div class="save-files stack">
      <div role="status" hidden={!saved}>
        {saved && (
          <MessageBar intent="info" onDismiss={() => setSaved(undefined)}>
            <p>
              {t(JOBS.saved(name))} {page && t(JOBS.print)}
            </p>
            {page && host.workbook && (
              <>
                <p class="caption">{t(JOBS.noFile)}</p>
                <Button icon="copy" onClick={() => copy(page)}>
                  {t(JOBS.copyPage)}
                </Button>
              </>
            )}
          </MessageBar>
        )}
      </div>
      <div class="row">
        {files.map((file) => (
          <Button key={file.name} icon="save" busy={progress !== undefined} onClick={() => save(file)}>
            {t(file.label)}
          </Button>
        ))}
      </div>
      {progress && <ProgressBar progress={progress} onCancel={cancel} />}
    </div>
  );
}
