import './audit.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { AuditResult } from '../../../audit';
import { traceCell } from '../../../audit/tracing/trace-cell';
import { basisText } from '../../../input/basis';
import type { CellAddress, WorkbookReader } from '../../../spreadsheet/port';
import { Button, IconButton } from '../controls/button';
import { Address } from '../controls/cell-link';
import { Awaited } from '../jobs/awaited';
import { type OpenedFile, resultName } from '../jobs/opened-file';
import { PaneContext, usePane } from '../shell/context';
import { Traced } from '../trace/traced';
import { Findings } from './findings';
import { useHandBasis } from './hand-basis';
import { runAudit } from './run-audit';
import { AUDIT_TAB } from './text';

interface Props {
  readonly file: OpenedFile;
  readonly stored: WorkbookReader;
  readonly audit: AuditResult;
}

/** The findings beside the trace of one of them. In a narrow pane the trace takes their place. */
function Audited({ file, stored, audit }: Props): VNode {
  const { t } = usePane();
  const [cell, setCell] = useState<CellAddress | undefined>(undefined);
  const heading = useRef<HTMLHeadingElement>(null);
  const opener = useRef<Element | null>(null);
  useLayoutEffect(() => (cell ? heading.current : (opener.current as HTMLElement | null))?.focus(), [cell]);

  function open(place: CellAddress): void {
    opener.current = document.activeElement;
    setCell(place);
  }
  const link = (place: CellAddress): VNode => (
    <Button appearance="link" onClick={() => open(place)}>
      <Address place={place} />
    </Button>
  );

  return (
    <div class={cell ? 'page audit-file tracing' : 'page audit-file'}>
      <div class="stack">
        <Findings audit={audit} source={file.name} fileName={resultName(file, 'html')} link={link} />
      </div>
      {cell ? (
        <aside class="stack">
          <div class="row">
            <IconButton icon="back" label={t(AUDIT_TAB.back)} onClick={() => setCell(undefined)} />
            <h2 ref={heading} tabIndex={-1}>
              <Address place={cell} />
            </h2>
          </div>
          <Awaited work={() => traceCell(stored, cell, { audit })} inputs={[cell]}>
            {(traced) => <Traced traced={traced} />}
          </Awaited>
        </aside>
      ) : (
        audit.findings.length + audit.unchecked > 0 && <aside class="caption">{t(AUDIT_TAB.chooseFinding)}</aside>
      )}
    </div>
  );
}

/** The audit of a saved workbook, run at once. */
export function AuditFile({ file, stored }: Omit<Props, 'audit'>): VNode {
  const pane = usePane();
  const { language } = pane;
  const [basis, basisSwitch] = useHandBasis();
  return (
    // The addresses are the file's, so none may select a cell of the host's workbook.
    <PaneContext.Provider value={{ ...pane, workbook: undefined }}>
      <div class="page audit-basis">{basisSwitch}</div>
      <Awaited
        work={(reporter) => runAudit(stored, { language, basis }, reporter)}
        inputs={[file, language, basis && basisText(basis)]}
      >
        {(audit) => <Audited file={file} stored={stored} audit={audit} />}
      </Awaited>
    </PaneContext.Provider>
  );
}
