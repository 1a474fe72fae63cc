import type { Language } from '../../i18n/text';
import { type Basis, basisFrom } from '../../input/basis';
import { SHEET_COLUMNS, SHEET_ROWS } from '../../spreadsheet/address';
import type { Cell } from '../../spreadsheet/cells';
import { WorkbookView } from '../../spreadsheet/formula/view';
import type { Area, CellAddress } from '../../spreadsheet/port';
import { type Code, codeSheet } from '../plain/formulas/code-sheet';
import { type NamedSheet, type References, type SheetRow, fixedAddress } from '../plain/formulas/named-sheet';
import { type rpfFormula, serviceLifeSheet } from '../plain/formulas/service-life';

type Paper = Parameters<typeof rpfFormula>[1];

/** The sheet that plain formulas read. Each design basis adds its constants under the last, when it is first needed. */
export class Constants {
  readonly rows: SheetRow[] = [];
  private readonly codes = new Map<string, Code>();
  private lifeConstants: Paper | undefined;

  /** `spellings` are the texts in the user's cells, so that each name is found as it is spelt there. */
  constructor(
    readonly sheet: string,
    private readonly language: Language,
    private readonly spellings: readonly string[],
  ) {}

  code({ edition, units }: Basis): Code {
    const key = `${edition.id} ${units}`;
    const basis = (): Basis => basisFrom({ edition: edition.id, units, language: this.language }) as Basis;
    const code = this.codes.get(key) ?? this.add(codeSheet(basis(), this.spellings));
    this.codes.set(key, code);
    return code;
  }

  /** For KLL, which takes no basis. */
  anyCode(otherwise: Basis): Code {
    return [...this.codes.values()][0] ?? this.code(otherwise);
  }

  paper(): Paper {
    return (this.lifeConstants ??= this.add(serviceLifeSheet(this.language, this.spellings)));
  }

  private add<Name extends string>({ rows, places }: NamedSheet<Name>): References<Name> {
    if (this.rows.length > 0) this.rows.push({ kind: 'data', cells: [] });
    const top = this.rows.length;
    this.rows.push(...rows);
    const addresses = (Object.keys(places) as Name[]).map((name) => {
      return [name, fixedAddress(this.sheet, { ...places[name], row: top + places[name].row })];
    });
    return Object.fromEntries(addresses) as References<Name>;
  }
}

/** A workbook as it will be once the constants are in it, so that a plain formula can be tried before it is written. */
export class WithConstants extends WorkbookView {
  constructor(
    private readonly workbook: WorkbookView,
    private readonly constants: Constants,
  ) {
    const { outline } = workbook;
    const used = { sheet: constants.sheet, row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
    super({ ...outline, sheets: [...outline.sheets, { name: constants.sheet, used }] });
    Object.assign(this.reach, workbook.reach);
  }

  cellsOf(area: Area): (row: number, column: number) => Cell {
    if (area.sheet !== this.constants.sheet) return this.workbook.cellsOf(area);
    return (row, column) => this.constants.rows[area.row + row]?.cells[area.column + column] ?? null;
  }

  spillAt(cell: CellAddress): Area | undefined {
    return this.workbook.spillAt(cell);
  }
}
