import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:https';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { Refused } from '../../i18n/refused';
import type { Language, Text } from '../../i18n/text';
import { manifestAt } from '../addin/manifest';
import { METADATA_FILES, metadataAt } from '../addin/metadata';
import { givenCertificate, localCertificate } from './certificate';
import { hasDesktopExcel, registerWithExcel, unregisterFromExcel } from './desktop-excel';
import { SERVE } from './serve-text';
import { listenOnLoopback, staticFiles } from './static-files';
import { EXIT, type ExitStatus, print, tell } from './terminal';

export interface ServeOptions {
  readonly port: string;
  readonly register?: boolean;
  readonly unregister?: boolean;
  readonly cert?: string;
  readonly key?: string;
  readonly language: Language;
}

const HIGHEST_PORT = 65_535;

/** This code runs from dist/cli, and the add-in is dist. */
const ADDIN_FOLDER = join(__dirname, '..');

/** Excel on the web fetches the functions' metadata from its own origin. */
const METADATA_HEADERS = {
  'Content-Type': 'application/json; charset=utf-8',
  'Cache-Control': 'no-cache',
  'Access-Control-Allow-Origin': '*',
};

/** `llr serve`: the built add-in over HTTPS, to this computer only. The server outlives the call. */
export async function serve({ port, register, unregister, cert, key, language }: ServeOptions): Promise<ExitStatus> {
  if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) throw new Refused(SERVE.badPort(port));
  const built = readFileSync(join(ADDIN_FOLDER, 'manifest.xml'), 'utf8');
  if (unregister) {
    if (register) throw new Refused(SERVE.registerAndUnregister);
    const outcome = hasDesktopExcel() && unregisterFromExcel(built) ? SERVE.unregistered : SERVE.wasNotRegistered;
    await print(`${outcome[language]}\n`);
    return EXIT.clean;
  }

  // Excel keeps the manifest's path, so it goes where an update of the package will not move it.
  const home = join(homedir(), '.llr');
  mkdirSync(home, { recursive: true, mode: 0o700 });

  const say = (text: Text): void => tell(text[language]);
  const server = createServer((cert ?? key) ? givenCertificate(cert, key) : await localCertificate(home, say));
  const url = `https://localhost:${await listen(server, Number(port))}/`;
  const manifest = manifestAt(built, url);
  const files = staticFiles(ADDIN_FOLDER);
  server.on('request', (request, response) => {
    // These name the add-in's address, which is known only now.
    const file = request.url?.split('?')[0]?.slice(1) ?? '';
    if (file === 'manifest.xml')
      response.writeHead(200, { 'Content-Type': 'application/xml; charset=utf-8' }).end(manifest);
    else if (Object.values(METADATA_FILES).includes(file))
      response.writeHead(200, METADATA_HEADERS).end(metadataAt(readFileSync(join(ADDIN_FOLDER, file), 'utf8'), url));
    else files(request, response);
  });

  try {
    const manifestFile = join(home, 'manifest.xml');
    writeFileSync(manifestFile, manifest);
    const desktop = register ? registration(manifestFile) : SERVE.onDesktop;
    const lines = [SERVE.serving(url), SERVE.manifest(manifestFile), desktop, SERVE.onTheWeb, SERVE.keepRunning];
    await print(lines.map((line) => `${line[language]}\n`).join(''));
    return EXIT.clean;
  } catch (error) {
    server.close();
    throw error;
  }
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    return await listenOnLoopback(server, port);
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? new Refused(SERVE.portTaken(port)) : error;
  }
}

function registration(manifestFile: string): Text {
  if (!hasDesktopExcel()) return SERVE.noDesktopExcel;
  registerWithExcel(manifestFile);
  return SERVE.registered;
}
