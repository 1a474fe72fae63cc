import type { RequestListener } from 'node:http';
import type { AddressInfo, Server } from 'node:net';
import sirv from 'sirv';

export const LOOPBACK = '127.0.0.1';

/** Serves a folder of the build as Excel needs it. */
export function staticFiles(folder: string): RequestListener {
  const serve = sirv(folder, {
    // Read at each request, so that a new build needs no restart.
    dev: true,
    etag: true,
    setHeaders(response, path) {
      // Excel shows a stock icon in place of one that it may not cache.
      if (path.endsWith('.png')) response.setHeader('Cache-Control', 'public, max-age=86400');
    },
  });
  return (request, response) => {
    // Nothing here asks for a part of a file, and sirv throws on a range that runs backwards.
    delete request.headers.range;
    serve(request, response);
  };
}

/** Listens on this machine only, and gives the port. Port 0 asks for any free one. */
export function listenOnLoopback(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once('error', reject);
    server.listen(port, LOOPBACK, () => resolve((server.address() as AddressInfo).port));
  });
}
