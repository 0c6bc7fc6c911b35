// Compiles kernels/ into the file that the core imports. The result is committed, so that only a change to
// a kernel needs the compiler; with --check this fails if it is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const TARGET = 'src/core/geometry/kernels.json';
const FLAGS =
  '--outFile kernels.wasm -O3 --runtime stub --enable simd --uncheckedBehavior always --noAssert --runPasses inlining-optimizing';

let wasm;
const { error } = await asc.main(['kernels/index.ts', ...FLAGS.split(' ')], {
  stderr: process.stderr,
  writeFile: (_, bytes) => void (wasm = bytes),
});
if (error) throw error;
const text = `${JSON.stringify({ wasm: Buffer.from(wasm).toString('base64') })}\n`;
if (!process.argv.includes('--check')) writeFileSync(TARGET, text);
else if (readFileSync(TARGET, 'utf8') !== text)
  throw new Error(`${TARGET} is out of date; run npm run kernels`);
