// Usage: npx tsx scripts/measure-fetch.ts REPO [COMMITS]
// Serves the git directory REPO on loopback. Then it runs the bundled action without a checkout, for a
// push of the last COMMITS commits (20), beside a full `git clone`, and prints time, bytes and requests.
import { execFile, spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const ROUNDS = 3
const ACTION = fileURLToPath(new URL('../dist/action/index.js', import.meta.url))
const [given, commits = '20'] = process.argv.slice(2)
if (given === undefined) throw new Error('Name a git directory: scripts/measure-fetch.ts REPO [COMMITS]')
const source = resolve(given)
const scratch = mkdtempSync(join(tmpdir(), 'gitwise-measure-'))
const env = { PATH: process.env.PATH, HOME: scratch, GIT_CONFIG_NOSYSTEM: '1' }
const run = promisify(execFile)
const git = async (cwd: string, ...args: string[]): Promise<string> =>
  (await run('git', args, { cwd, env })).stdout.trim()

const traffic = { bytes: 0, requests: 0 }

/** Streams the answer, because a large repository takes longer to pack than the action waits in silence. */
function serve(request: IncomingMessage, response: ServerResponse): void {
  const { pathname, search } = new URL(request.url ?? '', 'http://127.0.0.1')
  const backend = spawn('git', ['-c', 'uploadpack.allowFilter=true', 'http-backend'], {
    env: {
      ...env,
      GIT_PROJECT_ROOT: source,
      GIT_HTTP_EXPORT_ALL: '1',
      PATH_INFO: pathname.replace('/owner/name', ''),
      QUERY_STRING: search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'],
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      GIT_PROTOCOL: String(request.headers['git-protocol']),
    },
  })
  traffic.requests++
  request.pipe(backend.stdin)
  let start = Buffer.alloc(0)
  backend.stdout.on('end', () => response.end())
  backend.stdout.on('data', (chunk: Buffer) => {
    traffic.bytes += chunk.length
    if (response.headersSent) return void response.write(chunk)
    start = Buffer.concat([start, chunk])
    const end = start.indexOf('\r\n\r\n')
    if (end < 0) return
    const headers = start.toString('latin1', 0, end).split(/\r\n|: /)
    response.writeHead(200, headers).write(start.subarray(end + 4))
  })
}

const server = createServer(serve)
await new Promise<void>(listening => server.listen(0, '127.0.0.1', listening))
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
const ref = await git(source, 'symbolic-ref', 'HEAD')
const [after, before] = (await git(source, 'rev-parse', 'HEAD', `HEAD~${commits}`)).split('\n')

async function action(folder: string): Promise<string> {
  const [workspace, event, output] = [join(folder, 'work'), join(folder, 'event'), join(folder, 'output')]
  const repository = { default_branch: ref.replace('refs/heads/', '') }
  mkdirSync(workspace)
  writeFileSync(event, JSON.stringify({ ref, before, after, repository }))
  writeFileSync(output, '')
  await run(process.execPath, [ACTION], {
    env: {
      ...env,
      GITHUB_WORKSPACE: workspace,
      GITHUB_REPOSITORY: 'owner/name',
      GITHUB_SERVER_URL: url,
      GITHUB_API_URL: `${url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${url}/api/graphql`,
      GITHUB_EVENT_NAME: 'push',
      GITHUB_EVENT_PATH: event,
      GITHUB_SHA: after,
      GITHUB_REF: ref,
      GITHUB_OUTPUT: output,
      RUNNER_TEMP: folder,
    },
  })
  return `next version ${/^next-version<<.*\n(.+)/m.exec(readFileSync(output, 'utf8'))?.[1] ?? 'none'}`
}

async function measure(name: string, work: (folder: string) => Promise<string>): Promise<void> {
  let best = Infinity
  let outcome = ''
  for (let round = 0; round < ROUNDS; round++) {
    const folder = mkdtempSync(join(scratch, 'run-'))
    Object.assign(traffic, { bytes: 0, requests: 0 })
    const started = performance.now()
    outcome = await work(folder)
    best = Math.min(best, performance.now() - started)
    rmSync(folder, { recursive: true })
  }
  const cost = `${(best / 1000).toFixed(1)} s, ${(traffic.bytes / 1e6).toFixed(1)} MB, ${traffic.requests} requests`
  console.log(`${name}: ${cost} ${outcome && `(${outcome})`}`)
}

try {
  await measure(`the action on ${commits} commits, no checkout`, action)
  await measure('git clone', folder => git(folder, 'clone', '--quiet', `${url}/owner/name`, '.'))
} finally {
  server.close()
  rmSync(scratch, { recursive: true, force: true })
}
