// A large table takes seconds to read and to calculate, so all of that is done off the page's thread.
import { Refused } from '../../i18n/refused';
import type { Text } from '../../i18n/text';
import { FileWork } from '../taskpane/files/file-work';
import { failureText } from '../taskpane/shell/failure';

interface Call {
  readonly method: keyof FileWork;
  readonly args: readonly unknown[];
}

type Reply = { readonly result: unknown } | { readonly failure: Text };

const perform = (work: FileWork, { method, args }: Call): Promise<unknown> => Reflect.apply(work[method], work, args);

/** The worker's side. Each call brings the port for its reply. */
export function serve(): void {
  const work = new FileWork();
  onmessage = ({ data, ports: [port] }: MessageEvent<Call>) =>
    perform(work, data)
      .then((result) => port?.postMessage({ result } satisfies Reply))
      .catch((error: unknown) => port?.postMessage({ failure: failureText(error) } satisfies Reply));
}

/** The page's side: a `FileWork` that lives in a worker until the signal comes. */
export function workApart(signal: AbortSignal): FileWork {
  const script = new Blob([document.getElementById('program')?.textContent ?? ''], { type: 'text/javascript' });
  const address = URL.createObjectURL(script);
  // A browser may forbid workers to a page on disk, at once or by an event. The page then does the work itself.
  let worker: Worker;
  try {
    worker = new Worker(address);
  } catch {
    return new FileWork();
  }
  signal.addEventListener('abort', () => (worker.terminate(), URL.revokeObjectURL(address)));
  const fallback = new Promise<FileWork>((resolve) => (worker.onerror = () => resolve(new FileWork())));

  const ask = (call: Call): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }: MessageEvent<Reply>) => {
        port1.close();
        return 'failure' in data ? reject(new Refused(data.failure)) : resolve(data.result);
      };
      worker.postMessage(call, [port2]);
      void fallback.then((here) => resolve(perform(here, call)));
    });
  return new Proxy({} as FileWork, {
    get:
      (_, method: Call['method']) =>
      (...args: unknown[]) =>
        ask({ method, args }),
  });
}
