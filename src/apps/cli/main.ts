import { run } from './program';

// `print` learns of a closed pipe from its own write. Without a listener, Node would also crash with a stack.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

void run(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
