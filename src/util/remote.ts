import type { ForgeName } from '../model/release-config.js'
import { regex } from './regex.js'

/** A remote's address in parts, without credentials. */
interface Remote {
  /** The scheme, host and port of its web pages. An SSH port says nothing about those. */
  origin: string
  host: string
  /** Without `.git`. */
  path: string
  isSsh: boolean
}

const PATH = /[\w.%/~-]+/
const URL_FORM = regex`^(https?|(?:git\+)?ssh|git):\/\/(?:[^/]*@)?([\w.-]+)(:\d+)?\/(${PATH})$`
const SCP_FORM = regex`^()(?:[\w.-]+@)?([\w.-]{2,}):()(?!\/)(${PATH})$`
/** The hosts that the big forges keep for SSH, and aliases such as `github.com-work`, with the web host in the middle. */
const SSH_HOST = /^(?:[\w-]+\.)?(github\.com|gitlab\.com|bitbucket\.org|dev\.azure\.com)(?:[-_][\w-]+)?$/

function readRemote(url: string | null): Remote | null {
  const [, scheme = '', given, port = '', path] = URL_FORM.exec(url ?? '') ?? SCP_FORM.exec(url ?? '') ?? []
  if (!given || !path) return null
  const isSsh = !scheme.startsWith('http')
  const name = given.toLowerCase().replace(/^vs-ssh\.visualstudio\.com$/, 'dev.azure.com')
  const host = (isSsh ? SSH_HOST.exec(name)?.[1] : undefined) ?? name
  const origin = isSsh ? `https://${host}` : `${scheme}://${host}${port}`
  return { origin, host, path: path.replace(/(?:\.git)?\/?$/, ''), isSsh }
}

/** The remote's address on the web host. Null for a path on disk. Credentials are dropped. */
export function webAddress(remoteUrl: string | null): string | null {
  const remote = readRemote(remoteUrl)
  return remote && `${remote.origin}/${remote.path}`
}

/** The addresses of a repository's pages. Each is null where the forge has no such page. */
export interface ForgeLinks {
  home: string
  commit: (hash: string) => string
  /** `reference` is `#12` or `!12`. Where it has not the forge's sign, it means something else there. */
  pull: (reference: string) => string | null
  issue: (number: string) => string | null
  /** Each end is a tag or a commit's full hash, already encoded for an address. */
  compare: (from: string, to: string) => string
}

/** Whether an end of a comparison is a commit, and not a tag. */
export const isHash = (name: string): boolean => /^[0-9a-f]{40,64}$/.test(name)

const numbered =
  (sign: string, start: string) =>
  (reference: string): string | null =>
    reference.startsWith(sign) ? start + reference.slice(1) : null

/** GitHub, GitLab and Gitea differ only in a few words. */
const likeGitHub =
  (pages: string, sign: string, pulls: string) =>
  ({ origin, path }: Remote): ForgeLinks => {
    const start = `${origin}/${path}${pages}`
    return {
      home: `${origin}/${path}`,
      commit: hash => `${start}/commit/${hash}`,
      pull: numbered(sign, `${start}/${pulls}/`),
      issue: number => `${start}/issues/${number}`,
      compare: (from, to) => `${start}/compare/${from}...${to}`,
    }
  }

function azure({ origin, host, path, isSsh }: Remote): ForgeLinks | null {
  const repository = path.replace(/^v3\/([^/]+\/[^/]+)\//, '$1/_git/')
  const [, above, name] = /^(?:(.*)\/)?_git\/([^/]+)$/.exec(repository) ?? []
  // A team's own server has its pages on a port and under a folder that its SSH address does not tell.
  if (name === undefined || (isSsh && host !== 'dev.azure.com')) return null
  const home = `${origin}/${repository}`
  const hasProject = host === 'dev.azure.com' ? above?.includes('/') : above !== undefined
  const version = (end: string): string => (isHash(end) ? 'GC' : 'GT') + end
  return {
    home,
    commit: hash => `${home}/commit/${hash}`,
    pull: numbered('!', `${home}/pullrequest/`),
    issue: number => (hasProject ? `${origin}/${above ?? ''}/_workitems/edit/${number}` : null),
    compare: (from, to) => `${home}/branchCompare?baseVersion=${version(from)}&targetVersion=${version(to)}`,
  }
}

/** Bitbucket Server's clone addresses and its pages. The server may live in a folder of its host. */
const SERVER_CLONE = /^(.*\/)?scm\/([^/]+)\/([^/]+)$/
const SERVER_SSH = /^()([^/]+)\/([^/]+)$/
const SERVER_PAGE = /^(.*\/)?(?:projects|users)\/[^/]+\/repos\/[^/]+$/

function serverPath({ path, isSsh }: Remote): string | null {
  const [, folder = '', owner, name = ''] = (isSsh ? SERVER_SSH : SERVER_CLONE).exec(path) ?? []
  if (owner === undefined) return SERVER_PAGE.test(path) ? path : null
  const place = owner.startsWith('~') ? `users/${owner.slice(1)}` : `projects/${owner.toUpperCase()}`
  return `${folder}${place}/repos/${name}`
}

/** Teams on Bitbucket keep their issues elsewhere. */
function bitbucket(remote: Remote): ForgeLinks | null {
  const isCloud = remote.host === 'bitbucket.org'
  const path = isCloud ? remote.path : serverPath(remote)
  if (path === null) return null
  const home = `${remote.origin}/${path}`
  const ref = (end: string): string => (isHash(end) ? end : `refs%2Ftags%2F${end}`)
  return {
    home,
    commit: hash => `${home}/commits/${hash}`,
    pull: numbered('#', `${home}/pull-requests/`),
    issue: () => null,
    compare: (from, to) =>
      isCloud
        ? `${home}/branches/compare/${to}%0D${from}`
        : `${home}/compare/commits?sourceBranch=${ref(to)}&targetBranch=${ref(from)}`,
  }
}

/** Each forge's links, and the hosts that are surely its own: the public one, and servers that carry its name. */
const FORGES: Readonly<Record<ForgeName, { hosts: RegExp; links: (remote: Remote) => ForgeLinks | null }>> = {
  github: { hosts: /^(?:www\.)?github\.com$|\.ghe\.com$|^github\..+\./, links: likeGitHub('', '#', 'pull') },
  gitlab: { hosts: /^gitlab\.(?:com$|.+\.)/, links: likeGitHub('/-', '!', 'merge_requests') },
  gitea: {
    hosts: /^(?:codeberg\.org|gitea\.com)$|^(?:gitea|forgejo)\..+\./,
    links: likeGitHub('', '#', 'pulls'),
  },
  bitbucket: { hosts: /^bitbucket\.(?:org$|.+\.)/, links: bitbucket },
  azure: { hosts: /^dev\.azure\.com$|\.visualstudio\.com$/, links: azure },
}

function forgeOf({ host, path }: Remote): ForgeName | undefined {
  if (path.includes('/_git/')) return 'azure'
  const names = Object.keys(FORGES) as ForgeName[]
  return (
    names.find(name => FORGES[name].hosts.test(host)) ?? (SERVER_PAGE.test(path) ? 'bitbucket' : undefined)
  )
}

/**
 * The links of the repository at a remote's or a web address. `forge` is the setting, and `otherwise` the forge to
 * take where neither it nor the address tells. Null where the links could be wrong.
 */
export function forgeLinks(
  url: string | null,
  forge?: ForgeName | null,
  otherwise?: ForgeName,
): ForgeLinks | null {
  const remote = readRemote(url)
  // An alias from the SSH config, or a host that serves SSH alone, has no pages.
  if (!remote || (remote.isSsh && /^[^.]+$|^[\w-]*ssh[.-]/.test(remote.host))) return null
  const name = forge ?? forgeOf(remote) ?? otherwise
  return name ? FORGES[name].links(remote) : null
}
