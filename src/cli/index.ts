#!/usr/bin/env node
import { fstatSync, readSync, statSync, writeSync } from 'node:fs'
import { codeOf, EXIT, messageOf } from '../util/errors.js'
import { startCache } from './code-cache.js'
import type { Io } from './io.js'

// Node's stream objects for the three descriptors take longer to set up than a message takes to lint,
// so they are touched only on a terminal, which needs them.

const [INPUT, OUTPUT, ERROR] = [0, 1, 2]
const CHUNK = 65_536
let outputFault: unknown

function isTerminal(descriptor: number, stream: () => { isTTY?: boolean }): boolean {
  const stats = fstatSync(descriptor)
  // Git gives a hook /dev/null for its input.
  const isNull = (): boolean => process.platform !== 'win32' && stats.rdev === statSync('/dev/null').rdev
  return stats.isCharacterDevice() && !isNull() && stream().isTTY === true
}

/** Repeats a read or write while a non-blocking pipe is empty or full. */
function retrying(transfer: () => number): number {
  for (;;)
    try {
      return transfer()
    } catch (error) {
      if (codeOf(error) === 'EOF') return 0
      if (codeOf(error) !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
    }
}

function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text)
  try {
    for (let done = 0; done < bytes.length;) done += retrying(() => writeSync(descriptor, bytes, done))
  } catch (error) {
    // A reader that closes the pipe early, such as `head`, is no fault.
    if (descriptor === OUTPUT && codeOf(error) !== 'EPIPE') outputFault ??= error
  }
}

function readInput(limit: number): Promise<Buffer> {
  const chunks: Buffer[] = []
  for (let total = 0, count = 1; count > 0 && total <= limit; total += count) {
    const chunk = Buffer.allocUnsafe(CHUNK)
    count = retrying(() => readSync(INPUT, chunk))
    chunks.push(chunk.subarray(0, count))
  }
  return Promise.resolve(Buffer.concat(chunks))
}

const args = process.argv.slice(2)
const terminal = {
  input: isTerminal(INPUT, () => process.stdin),
  output: isTerminal(OUTPUT, () => process.stdout),
  error: isTerminal(ERROR, () => process.stderr),
}
const io: Io = {
  cwd: '.',
  env: process.env,
  terminal,
  readInput,
  cache: args[0] === 'lint' ? startCache() : undefined,
  stdout: text => {
    if (terminal.output) process.stdout.write(text)
    else write(OUTPUT, text)
  },
  stderr: text => {
    if (terminal.error) process.stderr.write(text)
    else write(ERROR, text)
  },
}

// The rest is loaded only now, so that it can come from the cache.
void import('./main.js').then(async ({ main }) => {
  const code = await main(args, io)
  if (outputFault !== undefined)
    io.stderr(
      `gitwise: The output is not whole: ${messageOf(outputFault)}. Free some space, or write it elsewhere.\n`,
    )
  const status = outputFault === undefined ? code : EXIT.cannot
  process.exitCode = status
  // Only writes to a terminal can still be pending. After a failure, an unfinished git process could keep Node alive.
  if (!terminal.output && !terminal.error) process.exit()
  if (status > EXIT.invalid) setTimeout(() => process.exit(), 100).unref()
})
