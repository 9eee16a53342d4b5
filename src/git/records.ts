/** Splits a stream at a separator byte, a batch of records at a time. Bytes past `limit` in a record are dropped. */
export async function* records(
  chunks: AsyncIterable<Buffer>,
  separator: number,
  limit = Infinity,
): AsyncGenerator<string[]> {
  const mark = String.fromCharCode(separator)
  let pending: Buffer[] = []
  let pendingBytes = 0
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(separator)
    if (end < 0) {
      if (pendingBytes <= limit) pending.push(chunk)
      pendingBytes += chunk.length
      continue
    }
    yield Buffer.concat([...pending, chunk.subarray(0, end)])
      .toString()
      .split(mark)
    pending = [chunk.subarray(end + 1)]
    pendingBytes = chunk.length - end - 1
  }
  if (pendingBytes > 0) yield [Buffer.concat(pending).toString()]
}

export const NUL = 0
export const NEWLINE = 10

/** One line for each item, as git's `--stdin` wants them. */
export function asLines(items: readonly string[]): string {
  return items.length === 0 ? '' : `${items.join('\n')}\n`
}

/** The same for `-z`, under which an item may hold a line break. */
export function asFields(items: readonly string[]): string {
  return items.map(item => `${item}\0`).join('')
}

/** The items of what git prints under `-z`. */
export function fieldsOf(output: string): string[] {
  return output.split('\0').filter(Boolean)
}

/** Whether this is the all-zero id that stands for no object. */
export function isNullId(id: string): boolean {
  return /^0+$/.test(id)
}

/** `text` in lower case, if it is the full id of an object. */
export function asId(text: string | null): string | null {
  const isId = text !== null && /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(text) && !isNullId(text)
  return isId ? text.toLowerCase() : null
}

/** The items of several streams as they come. Leaving early ends them all. */
export async function* interleaved<T>(streams: readonly AsyncGenerator<T>[]): AsyncGenerator<T> {
  const arrived: { stream: AsyncGenerator<T>; step: Promise<IteratorResult<T>> }[] = []
  let wake = (): void => undefined
  function pull(stream: AsyncGenerator<T>): void {
    const step = stream.next()
    const arrive = (): void => {
      arrived.push({ stream, step })
      wake()
    }
    step.then(arrive, arrive)
  }
  try {
    streams.forEach(pull)
    for (let open = streams.length; open > 0;) {
      const next = arrived.shift()
      if (!next) {
        await new Promise<void>(resolve => (wake = resolve))
        continue
      }
      const step = await next.step
      if (step.done) open--
      else {
        pull(next.stream)
        yield step.value
      }
    }
  } finally {
    await Promise.allSettled(streams.map(stream => stream.return(undefined)))
  }
}
