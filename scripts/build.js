// node scripts/build.js [TARGET...] [--url https://example.com/llr/] [--out FOLDER] [--watch]
// With --out it builds only the add-in and llr.html: a folder for a static host.
const { parseArgs } = require('node:util');
const { ADDIN, PACKAGE, build } = require('./build/targets');
const { watch } = require('./build/watch');
const { run } = require('./run');

run(async () => {
  const options = { url: { type: 'string' }, out: { type: 'string' }, watch: { type: 'boolean' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.watch) return watch(process.argv.slice(1).filter((argument) => argument !== '--watch'));
  const everything = values.out ? ADDIN : PACKAGE;
  await build(positionals.length > 0 ? positionals : everything, values);
});
