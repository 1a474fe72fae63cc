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

type Choose = (file: File | undefined, hasOwnBasis?: boolean) => void;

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
            <button key={kind} type="button" class="card" onClick={() => onChoose(file(language), kind !== 'model')}>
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
  const [{ file, hasOwnBasis }, setOpen] = useState<{ file?: File; hasOwnBasis?: boolean }>({});
  const choose: Choose = (file, hasOwnBasis) => setOpen({ file, hasOwnBasis });
  const hovers = useDrop((dropped) => (choose(dropped), show()));
  // An example table states its units and names Part 6's occupancies, so another basis would refuse it.
  const forExample = useMemo(() => {
    const { words, edition } = pane.basis;
    const own = edition.occupancyTable ? { ...words, units: undefined } : { language: words.language };
    return { ...pane, basis: basisFrom(own) as Basis };
  }, [pane]);

  if (!file) return <Start hovers={hovers} onChoose={choose} />;
  return (
    <PaneContext.Provider value={hasOwnBasis ? forExample : pane}>
      <FileView key={file} file={file} startWork={workApart} onChoose={choose} />
    </PaneContext.Provider>
  );
}
