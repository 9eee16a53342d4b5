import type { PullRequestText } from '../../model/write.js'
import { printable, quote } from '../../util/text.js'
import { inline } from '../markup.js'
import type { Page } from '../page.js'

/** With `target`, the page is the plan to open the pull request there. */
export function pullRequestPage(
  { title, description }: PullRequestText,
  target?: Record<'owner' | 'repo' | 'head' | 'base', string>,
): Page {
  return {
    json: { title, description },
    blocks: [
      target &&
        `Open a pull request from ${quote(target.head)} into ${quote(target.base)} of ${quote(`${target.owner}/${target.repo}`)}:`,
      { document: `${printable(title)}\n\n${description}`, markdown: `# ${inline(title)}\n\n${description}` },
    ],
    spaced: true,
  }
}

export function openedPage({ title, description }: PullRequestText, url: string): Page {
  return { json: { title, description, url }, blocks: [`Opened ${url}`] }
}
