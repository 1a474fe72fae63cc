import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Host } from '../../addin/host';
import { ConfirmDialog } from './confirm-dialog';
import { type Notice, type Pane, PaneContext, type Question } from './context';
import { Header } from './header';
import { Boundary } from './lazy';
import { ActionNotice, HostNotice } from './notices';
import { type Preferences, chosenBasis, loadPreferences, preferencesInAddress, savePreferences } from './preferences';
import type { Tab } from './tab';
import { TabStrip } from './tab-strip';
import { applyLanguage, applyTheme, browserLanguage, browserTheme } from './theme';

interface Asking {
  readonly question: Question;
  readonly answer: (proceed: boolean) => void;
}

/** The host as it now stands: Excel may answer late, and may change its theme. */
function useHost(first: Host): Host {
  const [host, setHost] = useState(first);
  useEffect(() => void first.later?.then(setHost), [first]);
  useEffect(() => host.onThemeChange((theme) => setHost({ ...host, theme })), [host]);
  return host;
}

interface Props {
  readonly host: Host;
  readonly tabs: readonly Tab[];
  /** The page's heading, where no host shows the product's name. */
  readonly title?: VNode;
}

export function App({ host: firstHost, tabs, title }: Props): VNode {
  const host = useHost(firstHost);
  const [preferences, setPreferences] = useState(() => ({
    ...loadPreferences(),
    ...preferencesInAddress(location.search),
  }));
  // The tabs opened so far, the current one first.
  const [opened, setOpened] = useState([tabs[0]?.id ?? '']);
  const [notice, notify] = useState<Notice | undefined>(undefined);
  const [asking, setAsking] = useState<Asking | undefined>(undefined);

  const [current = ''] = opened;
  const language = preferences.language ?? host.language ?? browserLanguage();
  const theme = preferences.theme ?? host.theme ?? browserTheme();
  useLayoutEffect(() => applyLanguage(language), [language]);
  useLayoutEffect(() => applyTheme(theme), [theme]);

  // Once the user moves on, "Try again" would repeat an action that the pane no longer shows.
  const clearNotice = (): void => notify(undefined);

  /** Not at once: a render in mid-event would put a field back as it was, and lose the click or the keystroke. */
  function clearNoticeAfterEvent(): void {
    if (notice) setTimeout(() => notify((latest) => (latest === notice ? undefined : latest)));
  }

  function choose(changes: Preferences): void {
    setPreferences((earlier) => ({ ...earlier, ...changes }));
    savePreferences(changes);
    clearNotice();
  }

  function open(id: string): void {
    setOpened((earlier) => [id, ...earlier.filter((other) => other !== id)]);
    clearNotice();
  }
  useEffect(() => host.onTraceRequest(() => open('trace')), [host]);

  // A file is calculated again when the basis changes, so a new theme must not make a new one.
  const chosen = chosenBasis(preferences, language);
  const basis = useMemo(() => chosen, [JSON.stringify(chosen.words)]);
  const pane = useMemo(
    (): Pane => ({
      language,
      t: (text) => text[language],
      basis,
      host,
      workbook: host.workbook,
      notify,
      confirm: (question) => new Promise<boolean>((answer) => setAsking({ question, answer })),
    }),
    [basis, language, host],
  );

  return (
    <PaneContext.Provider value={pane}>
      <div class="pane" data-host={host.kind}>
        <Header title={title} theme={theme} onChoose={choose} />
        <main>
          <TabStrip tabs={tabs} current={current} onOpen={open} />
          <HostNotice />
          {tabs.map(({ id, Panel }) => (
            <div
              key={id}
              id={`panel-${id}`}
              role="tabpanel"
              aria-labelledby={`tab-${id}`}
              hidden={id !== current}
              onClickCapture={clearNoticeAfterEvent}
              onInputCapture={clearNoticeAfterEvent}
            >
              <Boundary>{opened.includes(id) && <Panel active={id === current} show={() => open(id)} />}</Boundary>
            </div>
          ))}
          <ActionNotice notice={notice} />
        </main>
        {asking && (
          <ConfirmDialog
            question={asking.question}
            onAnswer={(proceed) => {
              setAsking(undefined);
              asking.answer(proceed);
            }}
          />
        )}
      </div>
    </PaneContext.Provider>
  );
}
