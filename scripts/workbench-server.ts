import { createServer } from 'node:http';
import path from 'node:path';
import { LOOPBACK, listenOnLoopback, staticFiles } from '../src/apps/cli/static-files';

const ADDIN_PATH = '/addin';

/** Serves the built workbench, and the built add-in under /addin/ for the pane. */
export async function serveWorkbench(port: number) {
  const workbench = staticFiles(path.join(__dirname, '..', 'build', 'workbench'));
  const addin = staticFiles(path.join(__dirname, '..', 'dist'));
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${ADDIN_PATH}/`)) return workbench(request, response);
    request.url = request.url.slice(ADDIN_PATH.length);
    addin(request, response);
  });
  return { server, url: `http://${LOOPBACK}:${await listenOnLoopback(server, port)}/` };
}
