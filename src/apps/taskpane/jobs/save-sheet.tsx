import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SheetContent } from '../../../handover/report/calculation-sheet';
import { Button } from '../controls/button';
import { MessageBar } from '../controls/message-bar';
import { usePane } from '../shell/context';
import { useAction } from '../shell/use-action';
import { useCopy } from '../shell/use-copy';
import { JOBS } from './text';

/** The host may ask where to save before it reads the file. */
const KEPT_MS = 600_000;

function download(file: string, html: string): void {
  const href = URL.createObjectURL(new Blob([html], { type: 'text/html;charset=utf-8' }));
  // A web view that ignores `download` must not load the file in place of the pane, where the functions run.
  Object.assign(document.createElement('a'), { href, download: file, target: '_blank' }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/**
 * Saves a calculation sheet. Office.js has no call for that, and on a Mac a download may fail without a sign
 * (OfficeDev/office-js#3385, #4681), so the clipboard is always offered too.
 */
export function SaveSheet({ content }: { content: () => Promise<SheetContent> }): VNode {
  const { t } = usePane();
  const { run, busy } = useAction();
  const copy = useCopy();
  const [saved, setSaved] = useState<{ file: string; html: string } | undefined>(undefined);

  async function save(): Promise<void> {
    const [{ calculationSheet }, sheet] = await Promise.all([
      import('../../../handover/report/calculation-sheet'),
      content(),
    ]);
    const made = { file: `llr-${sheet.kind}.html`, html: calculationSheet(sheet) };
    download(made.file, made.html);
    setSaved(made);
  }

  return (
    <div class="stack">
      <div role="status" hidden={!saved}>
        {saved && (
          <MessageBar intent="info" onDismiss={() => setSaved(undefined)}>
            <p>{t(JOBS.saved(saved.file))}</p>
            <p class="caption">{t(JOBS.noFile)}</p>
            <Button icon="copy" onClick={() => copy(saved.html)}>
              {t(JOBS.copyPage)}
            </Button>
          </MessageBar>
        )}
      </div>
      <div>
        <Button busy={busy} onClick={() => run(save)}>
          {t(JOBS.save)}
        </Button>
      </div>
    </div>
  );
}
