const flagsSet = new Set<string>()

const spelt = (name: string, value: boolean | number): string =>
  typeof value === 'number' ? `--${name}=${value}` : `--${value ? '' : 'no-'}${name}`

/** Changes one of V8's flags from its `usual` value for the rest of the process. Before Node 20.16 it does nothing. */
export function setV8Flag(
  name: string,
  value: boolean | number = true,
  usual: boolean | number = !value,
): void {
  if (flagsSet.has(name) || !('getBuiltinModule' in process)) return
  flagsSet.add(name)
  // Importing it would slow the start of runs that set no flag.
  const { setFlagsFromString } = process.getBuiltinModule('node:v8')
  setFlagsFromString(spelt(name, value))
  // `lint` saves its compiled code on exit, and V8 takes that back only under the same flags.
  process.prependOnceListener('exit', () => {
    setFlagsFromString(spelt(name, usual))
  })
}
