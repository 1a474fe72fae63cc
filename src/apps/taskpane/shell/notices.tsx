import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Text } from '../../../i18n/text';
import type { Host } from '../../addin/host';
import { Button } from '../controls/button';
import { MessageBar } from '../controls/message-bar';
import { type Notice, usePane } from './context';
import { HOST_LIMITS, PANE } from './text';

const SUCCESS_SHOWN_MS = 6000;

function hostLimit({ workbook, missing }: Host): Text | undefined {
  if (!workbook) return missing && HOST_LIMITS[missing];
  return workbook.hasCustomFunctions ? undefined : HOST_LIMITS.noFunctions;
}

/** Says what is off in this host. */
export function HostNotice(): VNode | null {
  const { t, host } = usePane();
  const [dismissed, setDismissed] = useState<Text | undefined>(undefined);
  const limit = hostLimit(host);
  if (!limit || limit === dismissed) return null;
  const isStalled = host.missing === 'officeJs' || host.missing === 'notReady';
  return (
    <div class="host-notice">
      <MessageBar intent={host.missing === 'notInExcel' ? 'info' : 'warning'} onDismiss={() => setDismissed(limit)}>
        <p>{t(limit)}</p>
        {isStalled && (
          <>
            <p>
              <a href="llr.html" download>
                llr.html
              </a>{' '}
              {t(PANE.offline)}
            </p>
            {/* A shared runtime lasts as long as its workbook, so reopening the pane would load nothing afresh. */}
            <Button onClick={() => location.reload()}>{t(PANE.reload)}</Button>
          </>
        )}
      </MessageBar>
    </div>
  );
}

/** How the last action ended. The live region stays in the page, or screen readers would miss its first message. */
export function ActionNotice({ notice }: { notice: Notice | undefined }): VNode {
  const { t, notify } = usePane();
  useEffect(() => {
    if (notice?.intent !== 'success') return undefined;
    const timer = setTimeout(() => notify(undefined), SUCCESS_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);

  return (
    <div class="action-notice" role="status">
      {notice && (
        <MessageBar intent={notice.intent} onDismiss={() => notify(undefined)}>
          <p>{t(notice.text)}</p>
          {notice.retry && <Button onClick={notice.retry}>{t(PANE.tryAgain)}</Button>}
        </MessageBar>
      )}
    </div>
  );
}
