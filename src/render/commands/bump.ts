import type { Config } from '../../model/config.js'
import type { Release } from '../../model/release.js'
import { inline } from '../markup.js'
import type { Page } from '../page.js'
import { releaseExplanation, releasePhrase } from '../wording.js'

/** Text is the bare version, for scripts. */
export function bumpPage(release: Release, { preset }: Config, gaps: readonly string[]): Page {
  const markdown = [
    `**${release.tag === null ? 'No release' : 'Next version'}:** ${releasePhrase(release)}.\n`,
    ...releaseExplanation(release, preset).map(line => `- ${inline(line)}`),
  ].join('\n')
  return { json: { ...release, gaps }, blocks: [{ document: release.next ?? '', markdown }] }
}
