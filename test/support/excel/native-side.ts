// A stand-in for the part of Excel that Office.js talks to. It shows that we use Office.js rightly, not what Excel does.
import { type Cell, isErrorCell } from '../../../src/spreadsheet/cells';
import type { Area, TableInfo } from '../../../src/spreadsheet/port';
import { type Batch, BatchRunner } from './batch';
import { ExcelFault, Grid } from './grid';
import { type ExcelState, workbookObject } from './object-model';

export interface Metadata {
  allowErrorForDataTypeAny: boolean;
  functions: { id: string; parameters: { repeating?: boolean }[]; options?: { requiresAddress?: boolean } }[];
}

/** What a custom function gave: a matrix, or the error that it threw. */
export type Answer = { values: Cell[][] } | { thrown: { code: string; message: string } };

const MESSAGE = { reply: 2, event: 3 };
const EVENT = { selectionChanged: 2, command: 39 };
const COMMAND_COMPLETED = 94;
const [FUNCTIONS_CATEGORY, INVOKE, ERRORS_ALLOWED] = [1, 1000, 4];
const EVENTS_CATEGORY = 65_536;
const THROWN_CODES: Record<number, string> = { 1: '#N/A', 7: '#VALUE!' };
const PAYLOAD_LIMIT = 5 * 1024 * 1024;

type Result = [invocation: number, returned: boolean, value: unknown, code: number];

export class NativeSide implements ExcelState {
  readonly grid = new Grid(async (name, args, address) => {
    const answer = await this.call(name, args, address);
    return 'values' in answer ? answer.values : [[answer.thrown]];
  });
  readonly names: ExcelState['names'] = [];
  readonly tables: TableInfo[] = [];
  readonly refuses = new Set<'freezing' | 'inserting'>();
  selected: Area[] = [{ sheet: 'Sheet1', row: 0, column: 0, rows: 1, columns: 1 }];
  editing = false;
  paneShown = false;
  commandsCompleted = 0;
  /** Every batch that touched the workbook. */
  readonly batches: Batch[] = [];
  /** Settles when Office.js says that functions may be called. */
  readonly functionsReady: Promise<void>;

  private readonly waiting: ((result: Result) => void)[] = [];
  private readonly runner: BatchRunner;

  constructor(
    private readonly metadata: Metadata,
    private readonly deliver: (text: string) => void,
  ) {
    let ready = () => {};
    this.functionsReady = new Promise((resolve) => (ready = resolve));
    this.runner = new BatchRunner(workbookObject(this), {
      _SetOsfControlContainerReadyForCustomFunctions: () => void setTimeout(ready),
      _GetEnabledFeatures: () => [],
      SetInvocationArrayResults: (results: Result[]) => results.forEach((result) => this.waiting[result[0]](result)),
      NotifyActionHandlerReady() {},
      SetAppRuntimeState: () => void (this.paneShown = true),
    });
  }

  /** Takes what the page gave to `toExcel`. */
  receive(text: string) {
    const { id, message, method } = JSON.parse(text);
    if (method === COMMAND_COMPLETED) this.commandsCompleted++;
    if (!message) return;
    setTimeout(() =>
      this.send({
        id,
        type: MESSAGE.reply,
        message: { statusCode: 200, headers: {}, body: this.answer(message.body) },
      }),
    );
  }

  /** Calls a custom function. A blank is sent as 0, as desktop Excel does, and an omitted argument as null. */
  async call(name: string, args: (Cell[][] | null)[], address = 'Sheet1!A1'): Promise<Answer> {
    const declared = this.metadata.functions.find(({ id }) => id === name);
    if (!declared) throw new Error(`functions.json has no ${name}`);
    const toPage = (cell: Cell) => (isErrorCell(cell) ? { type: 'CustomFunctionError', code: cell.code } : (cell ?? 0));
    const sent = args.map((grid) => grid && grid.map((row) => row.map(toPage)));
    const parameters = declared.parameters.map(({ repeating }, i) => (repeating ? sent.slice(i) : (sent[i] ?? null)));
    const flags = this.metadata.allowErrorForDataTypeAny ? ERRORS_ALLOWED : 0;

    const [, returned, value, code] = await new Promise<Result>((resolve) => {
      const invocation = this.waiting.push(resolve) - 1;
      const call = [invocation, name, parameters, declared.options?.requiresAddress ? address : null, flags];
      this.send({
        type: MESSAGE.event,
        message: { entries: [[FUNCTIONS_CATEGORY, INVOKE, '', JSON.stringify(call)]] },
      });
    });
    if (!returned) return { thrown: { code: THROWN_CODES[code] ?? 'an exception', message: value as string } };
    return { values: (value as unknown[][]).map((row) => row.map(fromPage)) };
  }

  selectionChanged() {
    this.send({ type: MESSAGE.event, message: { entries: [[EVENTS_CATEGORY, EVENT.selectionChanged, '', '{}']] } });
  }

  /** A click on a button or menu item whose action is ExecuteFunction. */
  runCommand(functionName: string) {
    this.send({ event: EVENT.command, payload: ['1', functionName, '{}'] });
  }

  private send(message: object) {
    this.deliver(JSON.stringify(message));
  }

  private answer(batch: Batch) {
    const checkSize = (payload: object, code: string) => {
      if (Buffer.byteLength(JSON.stringify(payload)) > PAYLOAD_LIMIT) throw new ExcelFault(code);
      return payload;
    };
    try {
      if (Object.values(batch.ObjectPaths).some((path) => path.ObjectPathType === 1)) {
        if (this.editing) throw new ExcelFault('InvalidOperationInCellEditMode');
        this.batches.push(batch);
      }
      checkSize(batch, 'RequestPayloadSizeLimitExceeded');
      return checkSize(this.runner.run(batch), 'ResponsePayloadSizeLimitExceeded');
    } catch (error) {
      return { Error: { Code: (error as ExcelFault).code ?? 'GeneralException', Message: String(error) } };
    }
  }
}

/** Excel shows an object as an error only if it is a CustomFunctions.Error. */
function fromPage(cell: unknown): Cell {
  if (typeof cell !== 'object' || cell === null) return cell as Cell;
  const { valueType, code, message } = cell as Record<string, string>;
  if (valueType !== 'CustomFunctionError') throw new Error(`Excel cannot show ${JSON.stringify(cell)}`);
  return { code, message };
}
