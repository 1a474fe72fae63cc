import './styles';
import { render } from 'preact';
import { connectHost } from '../addin/host';
import { App } from './shell/app';
import { TABS } from './tabs';

void connectHost().then((host) => {
  document.getElementById('before-start')?.remove();
  render(<App host={host} tabs={TABS} />, document.getElementById('app') ?? document.body);
});
