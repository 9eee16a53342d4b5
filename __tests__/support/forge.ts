import { spawn } from 'node:child_process'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { serveReleases } from './forge-releases.js'
import { env } from './repository.js'

export const TOKEN = ['made', 'up', 'token'].join('-')
export const BASIC = Buffer.from(`x-access-token:${TOKEN}`).toString('base64')
export const BOT = { login: 'github-actions[bot]' }

const json = (status, value, headers = {}) => ({
  status,
  headers: { 'content-type': 'application/json', ...headers },
  body: Buffer.from(JSON.stringify(value)),
})

/** What `Forge.fail` can do to a request. `answer()` does the real work and gives the real reply. */
export const FAULTS = {
  drop: response => response.destroy(),
  stall: () => undefined,
  status:
    (status, headers = {}, message = 'No') =>
    response =>
      send(response, json(status, { message }, headers)),
  redirect: origin => response => response.writeHead(307, { location: origin + response.req.url }).end(),
  withHeaders: headers => async (response, answer) => {
    const reply = await answer()
    send(response, { ...reply, headers: { ...reply.headers, ...headers } })
  },
  loseReply: async (response, answer) => {
    await answer()
    response.destroy()
  },
  breakOff: async (response, answer) => {
    const { status, headers, body } = await answer()
    response.writeHead(status, { ...headers, 'content-length': body.length })
    response.write(body.subarray(0, body.length >> 1), () => response.destroy())
  },
}

function send(response, { status, headers, body }) {
  response.writeHead(status, headers).end(body)
}

/**
 * GitHub on loopback, laid out like an Enterprise Server: `git http-backend` behind a token, and the API
 * routes that the action uses. It serves `origin` as acme/shop, with pull request 7.
 */
export class Forge {
  /** Each as "METHOD path", with the command after it for git's POSTs. */
  requests = []
  comments = []
  pull = null
  releases = []
  /** Whose token it is. */
  user = BOT
  /** Each request's Authorization header. */
  credentials = []
  /** The server that `Link` headers name, if not this one. */
  linkBase = null
  readOnly = false
  isPublic = false
  canFilter = true
  faults = []

  constructor(public origin) {}

  static async start(origin) {
    const forge = new Forge(origin)
    forge.server = createServer((request, response) => forge.handle(request, response))
    await new Promise(listening => forge.server.listen(0, '127.0.0.1', listening))
    forge.port = forge.server.address().port
    forge.url = `http://127.0.0.1:${forge.port}`
    return forge
  }

  /** Forgets what tests did to it. */
  reset() {
    Object.assign(this, new Forge(this.origin))
  }

  stop() {
    this.server.closeAllConnections()
    return new Promise(closed => this.server.close(closed))
  }

  /** The next `times` requests that match meet `fault`, once `after` of them have been spared. */
  fail(pattern, fault, { times = 1, after = 0 } = {}) {
    this.faults.push({ pattern, fault, times, after })
  }

  count(pattern) {
    return this.requests.filter(line => pattern.test(line)).length
  }

  async handle(request, response) {
    const body = Buffer.concat(await request.toArray())
    const url = new URL(request.url, this.url)
    // git 2.31 sends the object format before the command.
    const command = /[0-9a-f]{4}command=([a-z-]+)/.exec(body.toString('latin1', 0, 200))?.[1]
    const line = [request.method, url.pathname, command].filter(Boolean).join(' ')
    this.requests.push(line)
    this.credentials.push(request.headers.authorization)
    const answer = async () => this.refusal(request) ?? this.serve(url, request, body)
    const planned = this.faults.find(each => each.times > 0 && each.pattern.test(line) && each.after-- <= 0)
    if (!planned) return send(response, await answer())
    planned.times--
    return planned.fault(response, answer)
  }

  refusal({ headersDistinct: { authorization = [] } }) {
    if (authorization.length > 1) return json(400, { message: 'Duplicate header: "Authorization"' })
    const credential = authorization[0]?.split(' ')[1]
    if ([TOKEN, BASIC].includes(credential) || (this.isPublic && !credential)) return null
    return json(401, { message: 'Bad credentials' }, { 'www-authenticate': 'Basic' })
  }

  serve(url, request, body) {
    if (url.pathname.startsWith('/api/')) return this.serveApi(url, request.method, body)
    return url.pathname.startsWith('/acme/shop/') ? this.serveGit(url, request, body) : json(404, {})
  }

  async serveGit(url, { method, headers }, body) {
    const backend = spawn('git', ['-c', `uploadpack.allowFilter=${this.canFilter}`, 'http-backend'], {
      env: {
        ...env,
        GIT_PROJECT_ROOT: join(this.origin.path, '.git'),
        GIT_HTTP_EXPORT_ALL: '1',
        PATH_INFO: url.pathname.replace('/acme/shop', ''),
        QUERY_STRING: url.search.slice(1),
        REQUEST_METHOD: method,
        CONTENT_TYPE: headers['content-type'] ?? '',
        HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '',
        GIT_PROTOCOL: headers['git-protocol'] ?? '',
      },
      stdio: ['pipe', 'pipe', 'ignore'],
    })
    backend.stdin.on('error', () => undefined).end(body)
    const output = Buffer.concat(await backend.stdout.toArray())
    const end = output.indexOf('\r\n\r\n')
    const lines = output.toString('latin1', 0, end).split('\r\n')
    const { Status = '200', ...rest } = Object.fromEntries(lines.map(line => line.split(': ')))
    return { status: parseInt(Status), headers: rest, body: output.subarray(end + 4) }
  }

  serveApi(url, method, body) {
    const route = `${method} ${url.pathname.replace(/^\/api\/v\d\/repos\/acme\/shop/, '')}`
    if (/^\w+ \/(?:git|releases)\b/.test(route)) return json(...serveReleases(this, route, url, body))
    if (route === 'POST /api/graphql') return json(200, { data: { viewer: this.user } })
    if (route === 'GET /api/v3/user' && this.user.id > 0) return json(200, this.user)
    if (route === 'GET /pulls/7' && this.pull) return json(200, this.pull)
    if (route === 'GET /issues/7/comments') return this.listComments(url)
    const id = /^PATCH \/issues\/comments\/(\d+)$/.exec(route)?.[1]
    const edited = this.comments.find(comment => comment.id === Number(id))
    if (!edited && route !== 'POST /issues/7/comments') return json(404, { message: 'Not Found' })
    if (this.readOnly) return json(403, { message: 'Resource not accessible by integration' })
    const text = JSON.parse(body).body
    if (text.length > 65_536) return json(422, { message: 'Body is too long' })
    if (edited) return json(200, Object.assign(edited, { body: text }))
    this.comments.push({ id: this.comments.length + 1, user: this.user, body: text })
    return json(201, this.comments.at(-1))
  }

  listComments({ pathname, searchParams }) {
    const size = Math.min(100, Number(searchParams.get('per_page') ?? 30))
    const page = Number(searchParams.get('page') ?? 1)
    const link = `<${this.linkBase ?? this.url}${pathname}?per_page=${size}&page=${page + 1}>; rel="next"`
    const more = page * size < this.comments.length
    return json(200, this.comments.slice((page - 1) * size, page * size), more ? { link } : {})
  }
}
