import fs from 'node:fs';
import { DOMParser, type Element } from '@xmldom/xmldom';
import { version } from '../../../package.json';
import { DEFAULT_BASE_URL, manifestAt } from '../../../src/apps/addin/manifest';
import { NAMESPACE } from '../../../src/functions/worksheet-function';
import { dist, ensureBuilt } from '../../support/build';

let xml: string;
let elements: Element[];
beforeAll(() => {
  ensureBuilt('functions', 'taskpane');
  xml = fs.readFileSync(dist('manifest.xml'), 'utf8');
  elements = [...new DOMParser().parseFromString(xml, 'text/xml').getElementsByTagName('*')];
}, 180_000);

const all = (name: string) => elements.filter(({ localName }) => localName === name);
const children = (parent: Element) => elements.filter(({ parentNode }) => parentNode === parent);
const childNames = (parent: Element) =>
  children(parent)
    .map(({ localName }) => localName)
    .join(' ');
const resource = (id: string | null) => elements.find((each) => each.prefix === 'bt' && each.getAttribute('id') === id);
const valueOf = (element?: Element) => element?.getAttribute('DefaultValue') ?? element?.getAttribute('Value') ?? '';
const addresses = (text: string) => text.match(/(?<=Value=")https?:[^"]*/g) ?? [];

test('elements come in the order that the schema requires', () => {
  expect(childNames(elements[0])).toBe(
    'Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts DefaultSettings Permissions VersionOverrides',
  );
  expect(childNames(all('VersionOverrides')[0])).toBe('Requirements Hosts Resources');
  expect(childNames(all('Host')[1])).toBe('Runtimes AllFormFactors DesktopFormFactor');
  expect(childNames(all('ExtensionPoint')[0])).toBe('Script Page Metadata Namespace');
  expect(childNames(all('OfficeMenu')[0])).toBe('Control');
});

test("it has the package's version and the functions' namespace", () => {
  expect(all('Version')[0].textContent).toBe(`${version}.0`);
  expect(valueOf(resource(all('Namespace')[0].getAttribute('resid')))).toBe(NAMESPACE);
});

test('every resid resolves to a resource of the right kind, and every resource is used', () => {
  const kinds = {
    Image: 'Images',
    Label: 'ShortStrings',
    Title: 'ShortStrings',
    Namespace: 'ShortStrings',
    Description: 'LongStrings',
  };
  const users = elements.filter((each) => each.hasAttribute('resid'));
  for (const user of users) {
    const group = resource(user.getAttribute('resid'))?.parentNode;
    expect(group?.localName).toBe(kinds[user.localName as keyof typeof kinds] ?? 'Urls');
  }
  const ids = children(all('Resources')[0])
    .flatMap(children)
    .map((each) => each.getAttribute('id'));
  expect(ids.sort()).toEqual([...new Set(users.map((each) => each.getAttribute('resid')))].sort());
  expect(ids.filter((id) => id!.length > 32)).toEqual([]);
});

test('the functions, the commands and the pane share one long-lived runtime', () => {
  const showPane = all('Action').find((each) => each.getAttribute('xsi:type') === 'ShowTaskpane')!;
  const sharers = [all('Runtime')[0], children(all('Page')[0])[0], all('FunctionFile')[0], children(showPane)[0]];
  expect(sharers.map((each) => each.getAttribute('resid'))).toEqual(Array(4).fill('Page.Url'));
  expect(all('Runtime')[0].getAttribute('lifetime')).toBe('long');
  expect(all('TaskpaneId')).toEqual([]);
  expect(fs.readFileSync(dist('functions.js'), 'utf8')).toContain(`"${all('FunctionName')[0].textContent}"`);
});

test('every file that it names is built, and each icon has the size that it claims', () => {
  const built = (address: string) => dist(address.replace(DEFAULT_BASE_URL, ''));
  expect(addresses(xml).filter((address) => !fs.existsSync(built(address)))).toEqual([]);
  const icons = all('Image').filter((each) => each.hasAttribute('size'));
  expect(icons).not.toHaveLength(0);
  for (const icon of icons) {
    const png = fs.readFileSync(built(valueOf(resource(icon.getAttribute('resid')))));
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(Array(2).fill(Number(icon.getAttribute('size'))));
  }
});

test('every string has a Persian form, within the length that Office allows', () => {
  for (const text of all('String')) {
    const forms = [text, ...children(text)].map(valueOf);
    const limit = text.parentNode?.localName === 'ShortStrings' ? 125 : 250;
    expect(forms.filter((form) => form.length > limit)).toEqual([]);
    if (forms[0] !== NAMESPACE) expect(forms[1]).toMatch(/[\u0600-\u06ff]/);
  }
  expect(valueOf(children(resource('Metadata.Url')!)[0])).toMatch(/functions\.fa\.json$/);
});

test("the page loads Microsoft's Office.js, then the functions, both blocking, and only then the interface", () => {
  const scripts = fs.readFileSync(dist('taskpane.html'), 'utf8').match(/<script[^>]*src=[^>]*>/g);
  expect(scripts?.map((tag) => tag.replace(/"|\?\w+|=.?defer/g, ''))).toEqual([
    // It stands first, but a deferred script runs after every blocking one.
    '<script defer src=taskpane.js>',
    '<script src=https://appsforoffice.microsoft.com/lib/1/hosted/office.js>',
    '<script src=functions.js>',
  ]);
});

describe('a manifest for another address', () => {
  test.each(['https://example.com/tools/llr', 'https://example.com/tools/llr/'])('%s', (address) => {
    const moved = addresses(manifestAt(xml, address));
    expect(moved).toEqual(
      addresses(xml).map((each) => each.replace(DEFAULT_BASE_URL, 'https://example.com/tools/llr/')),
    );
  });

  test('stays well-formed XML', () => {
    expect(manifestAt(xml, 'https://example.com/r&d "x"/')).toContain(
      '"https://example.com/r&amp;d%20%22x%22/taskpane.html"',
    );
  });

  test.each(['http://example.com/', 'example.com', 'https://example.com/?a=1', ''])('refuses "%s"', (address) => {
    expect(() => manifestAt(xml, address)).toThrow('HTTPS address of a folder');
  });
});
