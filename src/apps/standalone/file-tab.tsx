import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { version } from '../../../package.json';
import { type Basis, basisFrom } from '../../input/basis';
import { Icon } from '../taskpane/controls/icon';
import { Scroller } from '../taskpane/controls/scroller';
import { FileChooser, useDrop } from '../taskpane/files/file-chooser';
import { FileView } from '../taskpane/files/file-view';
import { FILE_KINDS, FILE_VIEW } from '../taskpane/files/text';
import { PaneContext, usePane } from '../taskpane/shell/context';
import type { PanelProps } from '../taskpane/shell/tab';
import { EXAMPLES } from './examples';
import { ABOUT_KINDS, STANDALONE } from './text';
import { workApart } from './worker';

type Choose = (file: File | undefined, isExample?: boolean) => void;

function Start({ hovers, onChoose }: { hovers: boolean; onChoose: Choose }): VNode {
  const { t, language } = usePane();
  return (
    <div class="page start">
      <div class="stack">
        <h2>{t(STANDALONE.title)}</h2>
        <p>{t(STANDALONE.codes)}</p>
      </div>
      <div class={`drop-zone ${hovers ? 'hovered' : ''}`}>
        <Icon name="file" />
        <h3>{t(STANDALONE.drop)}</h3>
        <bdi class="caption" dir="ltr">
          .xlsx · .csv · .e2k · .$et
        </bdi>
        <FileChooser label={FILE_VIEW.choose} appearance="primary" onChoose={onChoose} />
        <p class="caption">{t(STANDALONE.private)}</p>
      </div>
      <section class="stack">
        <h3>{t(STANDALONE.examples)}</h3>
        <div class="example-cards">
          {EXAMPLES.map(({ kind, icon, file }) => (
            <button key={kind} type="button" class="card" onClick={() => onChoose(file(language), true)}>
              <Icon name={icon} />
              <strong>{t(FILE_KINDS[kind])}</strong>
              <span class="caption">{t(ABOUT_KINDS[kind])}</span>
            </button>
          ))}
        </div>
      </section>
      <details class="caption">
        <summary>
          <bdi>LLR {version}</bdi> · {t(STANDALONE.licences)}
        </summary>
        <Scroller label={t(STANDALONE.licences)} dir="ltr">
          <pre lang="en">{document.getElementById('licences')?.textContent}</pre>
        </Scroller>
      </details>
    </div>
  );
}

export function FileTab({ show }: PanelProps): VNode {
  const pane = usePane();
  const [{ file, isExample }, setOpen] = useState<{ file?: File; isExample?: boolean }>({});
  const choose: Choose = (file, isExample) => setOpen({ file, isExample });
  const hovers = useDrop((dropped) => (choose(dropped), show()));
  // An example states its units, and would be refused if others had been chosen.
  const inOwnUnits = useMemo(
    () => ({ ...pane, basis: basisFrom({ ...pane.basis.words, units: undefined }) as Basis }),
    [pane],
  );

  if (!file) return <Start hovers={hovers} onChoose={choose} />;
  return (
    <PaneContext.Provider value={isExample ? inOwnUnits : pane}>
      <FileView key={file} file={file} startWork={workApart} onChoose={choose} />
    </PaneContext.Provider>
  );
}
