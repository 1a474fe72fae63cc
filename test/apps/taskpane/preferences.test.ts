import {
  chosenBasis,
  loadPreferences,
  preferencesInAddress,
  savePreferences,
} from '../../../src/apps/taskpane/shell/preferences';
import { basisText } from '../../../src/input/basis';

function useStorage(get: () => unknown) {
  Object.defineProperty(globalThis, 'localStorage', { get, configurable: true });
}

function storageHolding(text: string | null) {
  const storage = { getItem: () => text, setItem: (_: string, value: string) => (text = value) };
  useStorage(() => storage);
}

test('choices add up, and come back', () => {
  storageHolding(null);
  savePreferences({ language: 'fa' });
  savePreferences({ units: 'kgf' });
  expect(loadPreferences()).toEqual({ language: 'fa', units: 'kgf' });
});

test.each(['', '{', 'null', '7', '"fa"', '[]', '{"language":["fa"],"edition":1398,"units":"constructor"}'])(
  'storage that holds %j gives no preferences, and can be written again',
  (junk) => {
    storageHolding(junk);
    expect(loadPreferences()).toEqual({});
    savePreferences({ theme: 'dark' });
    expect(loadPreferences()).toEqual({ theme: 'dark' });
  },
);

test('what the first release stored still loads', () => {
  const stored = { language: 'fa', theme: 'dark', edition: '1392', units: 'kgf', method: 'ASD' };
  storageHolding(JSON.stringify(stored));
  expect(loadPreferences()).toEqual(stored);
});

test('a good choice survives beside a bad one', () => {
  storageHolding('{"edition":"1392","method":"LSD","extra":1}');
  expect(loadPreferences()).toEqual({ edition: '1392' });
});

test('blocked storage is passed over', () => {
  useStorage(() => {
    throw new Error('SecurityError');
  });
  savePreferences({ theme: 'dark' });
  expect(loadPreferences()).toEqual({});
});

test('the address may set the language and the theme, and nothing else', () => {
  expect(preferencesInAddress('?_host_Info=Excel&lang=fa&theme=pink&edition=1392')).toEqual({ language: 'fa' });
});

test.each([
  [{}, 'en', '1398 kN'],
  [{ units: 'kgf', method: 'LRFD' }, 'fa', '1398 kgf fa'],
  [{ edition: 'ASCE7-22', units: 'psf', method: 'ASD' }, 'en', 'ASCE7-22 psf ASD'],
  [{ edition: 'ASCE7-16', units: 'kgf' }, 'en', 'ASCE7-16 kN'],
  [{ edition: '1392', units: 'psf' }, 'en', '1392 kN'],
  [{ part9: true }, 'en', '1398 kN part9'],
  [{ edition: 'ASCE7-22', part9: true }, 'en', 'ASCE7-22 kN'],
] as const)('%j in %s is the basis "%s"', (preferences, language, words) => {
  expect(basisText(chosenBasis(preferences, language))).toBe(words);
});
