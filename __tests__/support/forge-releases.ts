const NOT_FOUND = [404, { message: 'Not Found' }]
const invalid = (field, code) => [422, { message: 'Validation Failed', errors: [{ field, code }] }]

function tagsOf({ origin }) {
  const format = '--format=%(refname) %(objecttype) %(objectname) %(*objectname)'
  const lines = origin.git('for-each-ref', format, 'refs/tags').split('\n').filter(Boolean)
  return lines
    .map(line => line.split(' '))
    .map(([ref, type, sha, peeled]) => ({ ref, object: { type, sha }, peeled }))
}

const findTag = (forge, name) => tagsOf(forge).find(({ ref }) => ref === `refs/tags/${name}`)
const findRelease = (forge, tag) => forge.releases.find(each => each.tag_name === tag && !each.draft)

function read(forge, route, { pathname, searchParams }) {
  const [, what, name] = /^GET \/(\w+(?:\/\w+)*?\/tags)\/(.+)$/.exec(decodeURIComponent(route)) ?? []
  const found = value => (value ? [200, value] : NOT_FOUND)
  if (what === 'releases/tags') return found(findRelease(forge, name))
  if (what === 'git/ref/tags') return found(findTag(forge, name))
  if (what === 'git/refs/tags') {
    const matches = tagsOf(forge).filter(({ ref }) => ref.startsWith(`refs/tags/${name}`))
    return found(matches.length > 0 && matches)
  }
  if (what === 'git/tags') {
    const sha = tagsOf(forge).find(({ object }) => object.sha === name)?.peeled
    return found(sha && { object: { type: 'commit', sha } })
  }
  const page = Number(searchParams.get('page') ?? 1)
  const next = { link: `<${forge.url}${pathname}?page=${page + 1}>; rel="next"` }
  return [
    200,
    forge.releases.slice((page - 1) * 100, page * 100),
    page * 100 < forge.releases.length ? next : {},
  ]
}

/** Tags and releases as GitHub serves them, or under /api/v1 as Gitea does. Returns the status, JSON and headers. */
export function serveReleases(forge, route, url, body) {
  if (route.startsWith('GET')) return read(forge, route, url)
  if (forge.readOnly) return [403, { message: 'Resource not accessible by integration' }]
  const isGitea = url.pathname.startsWith('/api/v1/')
  const sent = JSON.parse(body)
  if (route === 'POST /git/refs') {
    if (isGitea) return [405, {}]
    if (tagsOf(forge).some(({ ref }) => ref === sent.ref))
      return [422, { message: 'Reference already exists' }]
    forge.origin.git('update-ref', sent.ref, sent.sha)
    return [201, { ref: sent.ref }]
  }
  const { tag_name: tag, make_latest: latest = isGitea ? 'false' : 'true' } = sent
  if (typeof latest !== 'string' || (sent.prerelease && latest === 'true'))
    return invalid('make_latest', 'invalid')
  if (sent.body.length > 125_000) return invalid('body', 'custom')
  if (findRelease(forge, tag)) return isGitea ? [409, {}] : invalid('tag_name', 'already_exists')
  if (!findTag(forge, tag)) forge.origin.git('tag', tag, sent.target_commitish ?? 'main')
  forge.releases.push({ ...sent, html_url: `${forge.url}/acme/shop/releases/tag/${tag}` })
  return [201, forge.releases.at(-1)]
}
