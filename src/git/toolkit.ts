import { exec } from '@actions/exec'
import { which } from '@actions/io'

/** Where git is on the PATH, or nothing. */
export function locateGit(): Promise<string> {
  return which('git')
}

/** Runs a program to its end, silently. It must not read: the toolkit crashes if a child ends before its input does. */
export async function runToEnd(
  program: string,
  args: string[],
  { cwd, env }: { cwd: string; env: Readonly<Record<string, string | undefined>> },
): Promise<{ status: number | null; stdout: Buffer; stderr: string }> {
  const [output, errors]: [Buffer[], Buffer[]] = [[], []]
  const status = await exec(`"${program}"`, args, {
    cwd,
    env: env as Record<string, string>,
    silent: true,
    ignoreReturnCode: true,
    listeners: { stdout: chunk => output.push(chunk), stderr: chunk => errors.push(chunk) },
  })
  return { status, stdout: Buffer.concat(output), stderr: Buffer.concat(errors).toString() }
}
