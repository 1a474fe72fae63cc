import { linkSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { sep } from 'node:path';
import { zipSync } from 'fflate';
import { readBytes } from '../../../src/apps/cli/disk/read-bytes';
import { writeWhole } from '../../../src/apps/cli/disk/write-whole';
import { unpackWorkbook } from '../../../src/spreadsheet/files/open-workbook';
import { storedWorkbook } from '../../../src/spreadsheet/files/stored-workbook';
import { unzip } from '../../../src/spreadsheet/files/unzip';
import { scratchFolder } from '../../support/scratch';

const openWorkbook = (path) => storedWorkbook(unpackWorkbook(readBytes(path)));

const { at, list, save } = scratchFolder();
const textOf = (name: string) => readFileSync(at(name), 'utf8');

describe('opening', () => {
  const SIZE = 100_000;
  const zip = (level: 0 | 6 = 6) => Buffer.from(zipSync({ 'xl/a.xml': new Uint8Array(SIZE).fill(65) }, { level }));
  const declaring = (size: number) => {
    const bytes = zip();
    bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02', 0, 'latin1') + 24);
    return bytes;
  };

  test('the limits are on what is there', () => {
    expect(readBytes(save('a', '12345'), 5)).toHaveLength(5);
    expect(() => readBytes(at('a'), 4)).toThrow('larger than the limit');
    expect(unzip(zip(), SIZE).get('xl/a.xml')).toEqual(new Uint8Array(SIZE).fill(65));
    expect(() => unzip(zip(), SIZE - 1)).toThrow('unpacks to more than');
  });

  test('a zip is not trusted about its sizes', () => {
    expect(() => unzip(declaring(10), 1000)).toThrow('damaged');
    expect(() => unzip(declaring(SIZE + 1))).toThrow('damaged');
    expect(() => unzip(declaring(0xfffffff0))).toThrow('limit of 500 MB');
  });

  test('a zip that is cut short or has a changed byte is refused', () => {
    expect(() => unzip(zip().subarray(0, 100))).toThrow('damaged');
    expect(() => unzip(zip(0).fill(66, 1000, 1001))).toThrow('damaged');
  });

  test('what is not a workbook is named', () => {
    expect(() => openWorkbook(at('none.xlsx'))).toThrow('no such file');
    expect(() => openWorkbook(at())).toThrow('is a folder');
    expect(() => openWorkbook(save('a.xlsx', 'ID,L0'))).toThrow('not an .xlsx workbook');
    expect(() => openWorkbook(save('b.xlsx', zipSync({ 'word/document.xml': new Uint8Array(1) })))).toThrow(
      'not an .xlsx',
    );
    const locked = Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from('EncryptedPackage', 'utf16le')]);
    expect(() => openWorkbook(save('c.xlsx', locked))).toThrow('password');
  });
});

describe('writing', () => {
  test('a failure half way leaves the old file and nothing else', async () => {
    function* failing() {
      yield 'half';
      throw new Error('no more');
    }
    await expect(writeWhole({ path: save('out', 'old'), force: true }, failing())).rejects.toThrow('no more');
    expect([list(), textOf('out')]).toEqual([['out'], 'old']);
  });

  test('an existing file is replaced only by force', async () => {
    const path = save('out', 'old');
    await expect(writeWhole({ path }, ['new'])).rejects.toThrow('--force');
    expect(textOf('out')).toBe('old');
    await writeWhole({ path, force: true }, ['ne', Buffer.from('w')]);
    expect([list(), textOf('out')]).toEqual([['out'], 'new']);
  });

  test('a file that appears during the write is kept', async () => {
    function* slow() {
      save('out', 'theirs');
      yield 'ours';
    }
    await expect(writeWhole({ path: at('out') }, slow())).rejects.toThrow('already exists');
    expect([list(), textOf('out')]).toEqual([['out'], 'theirs']);
  });

  test('the input is never replaced, under any of its names', async () => {
    const input = save('in.csv', 'input');
    mkdirSync(at('sub'));
    linkSync(input, at('hard.csv'));
    symlinkSync(at(), at('linked'), 'junction');
    const names = [input, [at('sub'), '..', 'in.csv'].join(sep), at('hard.csv'), at('linked/in.csv')];
    // Windows lets only administrators link to a file.
    if (process.platform !== 'win32') {
      symlinkSync(input, at('soft.csv'));
      names.push(at('soft.csv'));
    }
    for (const path of names)
      await expect(writeWhole({ path, input, force: true }, ['x'])).rejects.toThrow('is the input');
    expect(textOf('in.csv')).toBe('input');
  });

  test('a folder in the way, or a missing one, is named', async () => {
    await expect(writeWhole({ path: at(), force: true }, ['x'])).rejects.toThrow('is a folder');
    await expect(writeWhole({ path: at('none/out') }, ['x'])).rejects.toThrow('no such file or folder');
  });
});
