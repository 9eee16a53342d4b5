import type { Repository } from '../../../git/repository.js'
import { RELEASE_TRAILER } from '../../../message/generated.js'
import { formatHeader } from '../../../message/header.js'
import { parseMessage } from '../../../message/parse.js'
import { declaredBump } from '../../../message/types.js'
import type { Config } from '../../../model/config.js'
import { CannotError } from '../../../util/errors.js'
import { capitalise, plural, quote } from '../../../util/text.js'
import { unique } from '../../../util/values.js'
import { fails } from '../../../engine/report.js'
import { lintMessage } from '../../check/message.js'
import { faultsOf } from '../../write/header-faults.js'
import { trailersOf } from '../../write/staging/trailers.js'
import { withTrailers } from '../../write/staging/wording.js'

const MOST_TAGS_IN_HEADER = 3

/** The ways to head a release's commit, with the usual one first. */
function headersFor(tags: readonly string[], { grammar, allowedTypes, scopes }: Config): string[] {
  const count = plural(tags.length, 'package')
  const subjects = tags.length > MOST_TAGS_IN_HEADER ? [count] : [tags.join(', '), count]
  if (!grammar.pattern && grammar.form !== 'conventional') {
    const opening = { plain: 'Release ', area: 'release: ', gitmoji: '🔖 Release ' }[grammar.form]
    return subjects.flatMap(subject => [opening + subject, opening.toLowerCase() + subject])
  }
  const types = unique(['chore', 'release', 'build', 'ci', ...allowedTypes])
  const header = (type: string, scope: string | null, subject: string): string =>
    formatHeader({ type, scope, subject, marked: false }, grammar)
  return types.flatMap(type =>
    subjects.flatMap(subject => [
      ...(grammar.pattern ? [] : [header(type, 'release', subject)]),
      ...[null, 'release', ...[...scopes.keys()].slice(0, 1)].flatMap(scope =>
        [`release ${subject}`, capitalise(`release ${subject}`)].map(text => header(type, scope, text)),
      ),
    ]),
  )
}

/** The first header with the fewest faults. One that would call for a release is the last resort. */
function bestHeader(tags: readonly string[], config: Config): string {
  const costs = headersFor(tags, config).map(header => {
    const bumps = declaredBump(parseMessage(header, config.grammar), config.types) !== 'none'
    return { header, cost: faultsOf(header, config) * 2 + Number(bumps) }
  })
  return costs.reduce((best, each) => (each.cost < best.cost ? each : best)).header
}

interface MessageRequest {
  tags: readonly string[]
  /** Whether the repository has other series, for which the commit must not count. */
  hasPackages: boolean
  given?: string
}

/** The message of the release's commit, which passes the project's own lint. */
export async function releaseMessage(
  repository: Repository,
  config: Config,
  { tags, hasPackages, given }: MessageRequest,
): Promise<string> {
  const signoff = (config.rules.get('signed-off-by')?.level ?? 'off') !== 'off'
  const message = withTrailers(given?.replaceAll('{tag}', tags.join(', ')) ?? bestHeader(tags, config), [
    ...(hasPackages ? tags.map(tag => `${RELEASE_TRAILER}${tag}`) : []),
    ...(await trailersOf(repository, { signoff })),
  ])
  const { commits } = await lintMessage(config, message)
  const fault = commits.flatMap(({ findings }) => findings).find(finding => fails(finding, config))
  if (!fault || config.mode === 'warning') return message
  throw new CannotError(
    `The release's commit, ${quote(message.split('\n', 1).join())}, would fail \`${fault.rule}\`: ${fault.message} Give a message that passes with \`--message\`.`,
  )
}
