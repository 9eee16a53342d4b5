import { execFileSync } from 'node:child_process'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

export interface MadeCommit {
  message: string
  files?: Record<string, string>
  tag?: string
}

const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`

/** A new repository under `parent`, with these commits on main. */
export function makeRepository(parent: string, commits: readonly MadeCommit[]): string {
  const cwd = mkdtempSync(join(parent, 'repository-'))
  const git = (args: string[], input = ''): unknown => execFileSync('git', args, { cwd, input })
  const stream = commits.map(({ message, files = {}, tag }, at) =>
    [
      `commit refs/heads/main\ncommitter gitwise <gitwise@example.com> ${1.7e9 + at * 60} +0000\n${data(message)}`,
      ...Object.entries(files).map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`),
      tag ? `reset refs/tags/${tag}\nfrom refs/heads/main\n` : '',
    ].join(''),
  )
  git(['init', '--quiet', '--initial-branch=main'])
  git(['fast-import', '--quiet'], stream.join(''))
  git(['reset', '--quiet', '--hard'])
  return cwd
}

const HEADERS = [
  'fix(cart): round line',
  'feat(search): filter by field',
  'docs: describe step',
  'refactor(mail): extract helper',
  'chore: tidy script',
  'test(cart): cover case',
]

/** One message in three has a body. */
export function sampleMessage(at: number): string {
  const body = `\n\nOrders of kind ${at} were charged twice when the page was reloaded. Keep\nthe first charge's key, so that a repeat is refused.\n\nRefs: #${at}`
  return `${HEADERS[at % HEADERS.length] ?? ''} ${at}${at % 3 === 0 ? body : ''}\n`
}

/** Sixty lines, of which every fourth depends on `version`. */
const sampleSource = (version: number): string =>
  Array.from(
    { length: 60 },
    (_, line) => `export const rate${line} = lookUp('zone ${line}', ${line % 4 === 0 ? version : line})\n`,
  ).join('')

/** `count` commits after v1.0.0. With `diffs`, each changes 60 lines in two files. */
export function sampleHistory(parent: string, count: number, diffs: boolean): string {
  const filesOf = (at: number): MadeCommit['files'] =>
    diffs
      ? {
          [`src/m${at % 9}/a${at % 50}.js`]: sampleSource(at),
          [`src/m${at % 9}/b${at % 7}.js`]: sampleSource(at + 1),
        }
      : {}
  return makeRepository(parent, [
    { message: 'chore: start', tag: 'v1.0.0' },
    ...Array.from({ length: count }, (_, at) => ({ message: sampleMessage(at), files: filesOf(at) })),
  ])
}

/** `count` commits, of which every hundredth is a release, with a remote for the links. */
export function releasedHistory(parent: string, count: number): string {
  const commits = Array.from({ length: count }, (_, at) => ({
    message: sampleMessage(at),
    tag: at % 100 === 99 ? `v1.${Math.floor(at / 100)}.0` : undefined,
  }))
  const cwd = makeRepository(parent, commits)
  execFileSync('git', ['remote', 'add', 'origin', 'https://github.com/acme/shop.git'], { cwd })
  return cwd
}

/** The variables with which a runner would start the action for `event`. Every address is a closed port on loopback. */
export function runnerVariables(
  parent: string,
  workspace: string,
  event: string,
  payload: object,
): Record<string, string> {
  const temp = mkdtempSync(join(parent, 'runner-'))
  const file = (name: string, text = ''): string => {
    writeFileSync(join(temp, name), text)
    return join(temp, name)
  }
  const nowhere = 'http://127.0.0.1:9'
  return {
    GITHUB_WORKSPACE: workspace,
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_SERVER_URL: nowhere,
    GITHUB_API_URL: nowhere,
    GITHUB_GRAPHQL_URL: nowhere,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: file(
      'event.json',
      JSON.stringify({ repository: { default_branch: 'main' }, ...payload }),
    ),
    GITHUB_SHA: commitId(workspace, 'HEAD'),
    GITHUB_REF: 'refs/heads/main',
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
    RUNNER_TEMP: temp,
  }
}

export function commitId(cwd: string, name: string): string {
  return execFileSync('git', ['rev-parse', name], { cwd, encoding: 'utf8' }).trim()
}
