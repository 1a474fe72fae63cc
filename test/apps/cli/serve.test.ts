import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import type { IncomingMessage } from 'node:http';
import https from 'node:https';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { generateCertificates } from 'office-addin-dev-certs';
import { dist, ensureBuilt } from '../../support/build';

// A home of its own and a certificate of its own, so that nothing on this computer is changed or asked to trust.
const home = fs.mkdtempSync(path.join(os.tmpdir(), 'llr-serve-'));
const env = { ...process.env, HOME: home, USERPROFILE: home };
const [authority, cert, key] = ['ca.crt', 'test.crt', 'test.key'].map((name) => path.join(home, name));
const OWN_CERTIFICATE = ['--cert', cert, '--key', key];
const running: ChildProcess[] = [];

async function start(...args: string[]) {
  const child = spawn(process.execPath, [dist('cli.js'), 'serve', '--port', '0', ...args], { env });
  running.push(child);
  let said = '';
  for await (const chunk of child.stdout) {
    said += chunk;
    const url = /https:\/\/localhost:\d+\//.exec(said)?.[0];
    if (url) return { url, port: new URL(url).port, said };
  }
  throw new Error(await text(child.stderr));
}

async function get(port: string, file: string, { ca = authority, headers = {} } = {}) {
  const request = https.get({
    host: '127.0.0.1',
    servername: 'localhost',
    port,
    path: file,
    headers,
    ca: fs.readFileSync(ca),
  });
  const [response] = (await once(request, 'response')) as IncomingMessage[];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

let server: Awaited<ReturnType<typeof start>>;
beforeAll(async () => {
  ensureBuilt('functions', 'taskpane', 'cli');
  jest.spyOn(console, 'log').mockImplementation();
  await generateCertificates(authority, cert, key);
  server = await start(...OWN_CERTIFICATE);
}, 240_000);
afterAll(() => {
  for (const child of running) child.kill();
  fs.rmSync(home, { recursive: true, force: true });
});

test('its manifest names its own address, and every file in it is served', async () => {
  const { body } = await get(server.port, '/manifest.xml');
  const saved = path.join(home, '.llr', 'manifest.xml');
  expect(fs.readFileSync(saved, 'utf8')).toBe(body);
  expect(server.said).toContain(saved);
  expect(server.said).toContain('Upload My Add-in');

  const addresses = [...new Set(body.match(/(?<=Value=")https?:[^"]*/g))];
  expect(addresses.length).toBeGreaterThan(5);
  for (const address of addresses) {
    expect(address.startsWith(server.url)).toBe(true);
    expect((await get(server.port, new URL(address).pathname)).status).toBe(200);
  }
});

test('metadata is open to Excel on the web, icons may be cached, and scripts may not go stale', async () => {
  const header = async (file: string, name: string) => (await get(server.port, file)).headers[name];
  expect(await header('/functions.json', 'access-control-allow-origin')).toBe('*');
  expect(await header('/assets/icon-32.png', 'cache-control')).toMatch(/^public/);
  expect(await header('/functions.js?1', 'cache-control')).toBe('no-cache');
});

test('it serves nothing outside the add-in, and outlives a malformed request', async () => {
  for (const file of ['/../package.json', '/%2e%2e/package.json', '/%', '/%00']) {
    expect((await get(server.port, file)).status).toBe(404);
  }
  expect((await get(server.port, '/functions.js', { headers: { range: 'bytes=9-1' } })).status).toBe(200);
});

test.each([
  [() => ['--port', '3.5'], '"3.5"'],
  [() => ['--port', '70000'], '0 to 65535'],
  [() => ['--port', server.port, ...OWN_CERTIFICATE], 'in use'],
  [() => ['--port', '0', '--cert', cert], 'go together'],
  [() => ['--port', '0', '--cert', key, '--key', cert], 'cannot be used'],
  [() => ['--port', 'x', 'fa'], 'عددی صحیح'],
])('it names the cause of a refusal (%#)', (args, cause) => {
  const { status, stderr } = spawnSync(process.execPath, [dist('cli.js'), 'serve', ...args()], {
    env,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

// Elsewhere it would ask the system to trust the certificate.
(process.platform === 'linux' ? test : test.skip)(
  'on Linux it makes a certificate once, and registers nothing',
  async () => {
    const ca = path.join(home, '.llr', 'ca.crt');
    const first = await start('--register');
    const made = fs.readFileSync(ca, 'utf8');
    expect(first.said).toContain('Nothing was registered');
    expect((await get((await start()).port, '/taskpane.html', { ca })).status).toBe(200);
    expect(fs.readFileSync(ca, 'utf8')).toBe(made);
  },
);

test("a function's help is at the server's own address", async () => {
  const { helpUrl } = JSON.parse((await get(server.port, '/functions.fa.json')).body).functions[0];
  expect(helpUrl).toBe(`${server.url}help.fa.html#REDUCE`);
  expect((await get(server.port, '/help.fa.html')).body).toMatch(/dir="?rtl/);
});
