import { defuse } from '../render/ci/defuse.js'
import type { Io } from './io.js'

/** Whether an Azure agent reads the output, and obeys the commands in it. */
export const isLogObeyed = ({ env }: Io): boolean => Boolean(env.TF_BUILD)

/** The same process, on whose streams no text can be a command. */
export function defused(io: Io): Io {
  const through = (write: Io['stdout']) => (text: string) => {
    write(defuse(text))
  }
  return isLogObeyed(io) ? { ...io, stdout: through(io.stdout), stderr: through(io.stderr) } : io
}
