import { detectTypes } from '../../src/analysis/detect/index.js'
import { readHint } from '../../src/draft/hint.js'
import { draft } from '../../src/draft/index.js'
import { typesOfDiff } from '../../src/draft/types.js'
import { parseAllDefinitions } from '../../src/languages/parsed-definitions.js'
import { parseMessage } from '../../src/message/parse.js'
import { resolveConfig } from '../../src/config/resolve.js'
import { faultsOf } from '../../src/tasks/write/header-faults.js'
import { changed } from '../support/changes.js'

export const configOf = (settings = {}) => resolveConfig([{ origin: 'the test', settings }])
export const edit = (path, before, after) => ({ before: { [path]: before }, files: { [path]: after } })
export const headerOf = ({ message }) => message.split('\n')[0]

/** The drafts for writing `files` over `before`. `history` has a header and its paths for each commit, newest first. */
export async function draftsOf({ before, files = {}, extra, history = [], settings, hint = '', ...options }) {
  const { change, project } = await changed({ before, files, extra })
  const config = configOf(settings)
  const said = readHint(hint, config)
  const commits = history.map(([header, ...paths]) => {
    const { type, scope, generated } = parseMessage(header, config.grammar)
    return { header, type, scope, isRelease: generated === 'release', paths }
  })
  const texts = new Map(Object.entries(files).filter(([, text]) => typeof text === 'string'))
  return draft({
    change,
    project,
    config,
    texts,
    definitions: await parseAllDefinitions(texts),
    habits: { commits },
    detected: said ? detectTypes({ subject: said.subject, lines: [] }, change) : typesOfDiff(change),
    hint: said,
    branch: null,
    trailers: [],
    faultsOf,
    ...options,
  })
}
