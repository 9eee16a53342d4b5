import type { Habits } from '../../../draft/habits.js'
import type { Repository } from '../../../git/repository.js'
import type { PendingCommit, ReviewedCommit, Suggestion } from '../../../model/write.js'
import { unique } from '../../../util/values.js'
import { readHabits } from '../habits.js'
import type { DraftCommand } from '../draft-command.js'
import { draftByCommand, draftMessages, presetByHabit, type Choices } from '../suggest.js'
import { review } from './review.js'
import { applyChoices, tidy, withTrailers } from './wording.js'

/** What the author has said about a commit's message. */
export interface MessageRequest {
  pending: PendingCommit
  /** The author's own message. Without one, it is drafted. */
  given: string | null
  choices: Choices
  trailers: readonly string[]
}

const MOST_SCOPES = 5
const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1) || path

/** Writes messages for commits on one head. It reads the history once, and only if a draft needs it. */
export class Composer {
  private habits: Promise<Habits> | undefined

  constructor(private readonly repository: Repository) {}

  /** The message without asking anything: the author's own, or the best draft. */
  async compose(request: MessageRequest): Promise<ReviewedCommit> {
    const { pending, given, choices, trailers } = request
    const [best] = given === null ? await this.drafts(pending, choices) : []
    const message =
      given === null ? (best?.message ?? '') : applyChoices(tidy(given), choices, pending.config)
    return {
      ...(await review(pending, withTrailers(message, trailers))),
      lacksWhy: best?.missing.includes('why'),
    }
  }

  /** Best first. Where the history has no prefixes and the config wants them, the config wins. */
  async drafts(pending: PendingCommit, choices: Choices): Promise<Suggestion[]> {
    const input = {
      ...pending,
      ...choices,
      repository: this.repository,
      habits: await this.readHabits(pending),
    }
    const drafts = await draftMessages(input)
    const lacksType = choices.type === undefined && presetByHabit(pending.config, input.habits) !== null
    return lacksType ? draftMessages({ ...input, type: drafts[0]?.type }) : drafts
  }

  /** The message of the user's drafting program. It lacks the choices, as any given message does. */
  async draftBy(command: DraftCommand, pending: PendingCommit, choices: Choices): Promise<string> {
    const [[best], habits] = [await this.drafts(pending, choices), await this.readHabits(pending)]
    return draftByCommand(command, { ...pending, ...choices, repository: this.repository, habits }, best)
  }

  /** The scopes of earlier commits in the same folders, the latest first. */
  async usualScopes(pending: PendingCommit): Promise<string[]> {
    const folders = new Set(pending.change.files.map(({ path }) => folderOf(path)))
    const { commits } = await this.readHabits(pending)
    const near = commits.filter(({ paths }) => paths.some(path => folders.has(folderOf(path))))
    return unique(near.flatMap(({ scope }) => scope ?? [])).slice(0, MOST_SCOPES)
  }

  readHabits({ head, config }: PendingCommit): Promise<Habits> {
    return (this.habits ??= readHabits(this.repository, head, config.grammar))
  }
}
