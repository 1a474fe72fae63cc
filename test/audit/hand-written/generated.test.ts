import { auditWorkbook, isFault } from '../../../src/audit';
import { fullAddress } from '../../../src/spreadsheet/address';
import { MemoryWorkbook } from '../../support/memory-workbook';
import { seeded } from '../../support/seeded';
import { MISTAKES, type Mistake, officeSheet } from './office-sheets';

/** The sheets round to two places at the coarsest. Between rounding and this, either verdict is fair. */
const CLEARLY = { share: 0.002, amount: 0.011 };

async function audited(seed: number, mistake?: Mistake) {
  const sheet = officeSheet(seeded(seed), mistake);
  const book = new MemoryWorkbook(sheet);
  const { findings, checked, unchecked } = await auditWorkbook(book);
  const faults = findings.filter(isFault).map(({ cell }) => fullAddress(cell));
  const shortfall = ({ cell, right }) => right - Number(book.valueAt(cell));
  const low = sheet.members.filter((member) => shortfall(member) > CLEARLY.share * member.right + CLEARLY.amount);
  const mayBeLow = sheet.members.filter((member) => shortfall(member) > 1e-9).map(({ cell }) => cell);
  return { sheet, findings, checked, unchecked, faults, low: low.map(({ cell }) => cell), mayBeLow };
}

test('right sheets are checked in full, and get no finding', async () => {
  for (let seed = 1; seed <= 120; seed++) {
    const { sheet, findings, checked, unchecked } = await audited(seed);
    expect({ seed, findings, checked, unchecked }).toEqual({
      seed,
      findings: [],
      checked: sheet.members.length,
      unchecked: 0,
    });
  }
});

test.each(MISTAKES)('the mistake "%s" is found in each member that it lowers, and in no other', async (mistake) => {
  let planted = 0;
  for (let seed = 1; seed <= 20; seed++) {
    const { faults, low, mayBeLow } = await audited(1000 + seed, mistake);
    planted += low.length;
    const [missed, needless] = [
      low.filter((cell) => !faults.includes(cell)),
      faults.filter((cell) => !mayBeLow.includes(cell)),
    ];
    expect({ seed, missed, needless }).toEqual({ seed, missed: [], needless: [] });
  }
  expect(planted).toBeGreaterThan(0);
});
