/** The web address of a repository, given its remote's. Null for a path on disk. Credentials are dropped. */
export function webAddress(remoteUrl: string | null): string | null {
  const [, scheme, host, port = '', path] =
    /^(https?|ssh|git):\/\/(?:[^/]*@)?([\w.-]+)(:\d+)?\/([\w./~-]+)$/.exec(remoteUrl ?? '') ??
    /^()(?:[\w.-]+@)?([\w.-]{2,}):()(?!\/)([\w./~-]+)$/.exec(remoteUrl ?? '') ??
    []
  if (!host || !path) return null
  return `${scheme?.startsWith('http') ? `${scheme}://${host}${port}` : `https://${host}`}/${path.replace(/(?:\.git)?\/?$/, '')}`
}
