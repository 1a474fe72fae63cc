/** Where manifest.xml expects the add-in, until it is built or served for another address. */
export const DEFAULT_PORT = 3000;
export const DEFAULT_BASE_URL = `https://localhost:${DEFAULT_PORT}/`;

/** The manifest for an add-in hosted at `baseUrl`, whatever address it named before. */
export function manifestAt(manifest: string, baseUrl: string): string {
  const before = /<SourceLocation DefaultValue="([^"]*)taskpane\.html"/.exec(manifest)?.[1];
  if (!before) throw new Error('The manifest names no taskpane.html.');
  return manifest.split(before).join(folderUrl(baseUrl).replace(/&/g, '&amp;'));
}

/** Excel reloads its ribbon only when this number rises. It has four parts and no pre-release tag. */
export function withVersion(manifest: string, packageVersion: string): string {
  return manifest.replace(/<Version>[^<]*/, `<Version>${packageVersion.replace(/[-+].*/, '')}.0`);
}

export function folderUrl(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== 'https:' || url.search || url.hash || url.username || url.password) {
    throw new Error(`Excel needs the HTTPS address of a folder, such as https://example.com/llr/, not "${address}".`);
  }
  return `${url.origin}${url.pathname.replace(/\/?$/, '/')}`;
}
