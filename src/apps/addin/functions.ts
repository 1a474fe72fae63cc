// The entry of functions.js. Excel may call as soon as the page loads, so all is associated at the top level.
import { FUNCTIONS } from '../../functions';
import { bind } from './bind';
import { sharedRuntime } from './shared-runtime';

/** The manifest names this for "Trace" in a cell's menu. */
const TRACE_ACTION = 'traceCell';

function traceCell(event: Office.AddinCommands.Event): void {
  sharedRuntime().traceRequests.request();
  const finish = (): void => event.completed();
  Office.addin.showAsTaskpane().then(finish, finish);
}

// Both are missing where Office.js could not be fetched. The pane then says what is off.
if (typeof CustomFunctions !== 'undefined') {
  for (const declared of FUNCTIONS) CustomFunctions.associate(declared.name, bind(declared));
}
if (typeof Office !== 'undefined') Office.actions?.associate(TRACE_ACTION, traceCell);
