import { X509Certificate } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createSecureContext } from 'node:tls';
import { generateCertificates, getHttpsServerOptions } from 'office-addin-dev-certs';
import { Refused } from '../../i18n/refused';
import type { Text } from '../../i18n/text';
import { hasDesktopExcel } from './desktop-excel';
import { SERVE } from './serve-text';

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

/** Microsoft's tool gives 30, after which Excel fails without saying why. */
const VALID_DAYS = 365;

export function givenCertificate(certFile: string | undefined, keyFile: string | undefined): Certificate {
  if (certFile === undefined || keyFile === undefined) throw new Refused(SERVE.certAndKey);
  try {
    const certificate = { cert: readFileSync(certFile), key: readFileSync(keyFile) };
    createSecureContext(certificate);
    return certificate;
  } catch (error) {
    throw new Refused(SERVE.badCertificate((error as Error).message));
  }
}

/** A certificate for localhost. Its authority's key is thrown away, so it can never vouch for another site. */
export async function localCertificate(folder: string, say: (text: Text) => void): Promise<Certificate> {
  if (hasDesktopExcel()) {
    say(SERVE.mayAskToTrust);
    return getHttpsServerOptions(VALID_DAYS);
  }
  // On Linux, Microsoft's tool would use sudo to change the system's store, which browsers there do not read.
  const files = [join(folder, 'ca.crt'), join(folder, 'localhost.crt'), join(folder, 'localhost.key')] as const;
  const [authority, cert, key] = files;
  if (!files.every(existsSync) || new Date(new X509Certificate(readFileSync(cert)).validTo) < new Date()) {
    for (const file of files) rmSync(file, { force: true });
    await generateCertificates(authority, cert, key, VALID_DAYS);
  }
  say(SERVE.trustInBrowser(authority));
  return givenCertificate(cert, key);
}
