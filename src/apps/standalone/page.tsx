import '../taskpane/styles';
import './standalone.css';
import { type VNode, render } from 'preact';
import icon from '../../../assets/icon.svg?inline';
import { type Host, neverFires } from '../addin/host';
import { REFERENCE_TABS } from '../taskpane/reference-tabs';
import { App } from '../taskpane/shell/app';
import { usePane } from '../taskpane/shell/context';
import type { Tab } from '../taskpane/shell/tab';
import { FileTab } from './file-tab';
import { STANDALONE } from './text';

const HOST: Host = { kind: 'standalone', onTraceRequest: neverFires, onThemeChange: neverFires };
const TABS: readonly Tab[] = [{ id: 'file', label: STANDALONE.file, icon: 'file', Panel: FileTab }, ...REFERENCE_TABS];

function Brand(): VNode {
  const { t } = usePane();
  return (
    <h1 class="brand">
      <img src={icon} alt="" /> LLR <span class="caption">{t(STANDALONE.subject)}</span>
    </h1>
  );
}

document.getElementById('before-start')?.remove();
render(<App host={HOST} tabs={TABS} title={<Brand />} />, document.getElementById('app') ?? document.body);
