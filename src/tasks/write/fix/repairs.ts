import { HeaderMentions } from '../../../message/mentions.js'
import { normalise } from '../../../message/parse.js'
import { bringsOutType, repairMessage } from '../../../message/repair.js'
import type { StoredCommit } from '../../../model/commit.js'
import type { Config } from '../../../model/config.js'
import type { Detected } from '../../../model/report.js'
import type { RewordPlan } from '../../../model/write.js'
import { effectOn } from './effect.js'

/** The commits that may be repaired, each with the type to give it if it lacks one. */
export type Repairable = ReadonlyMap<string, Detected | null>

/** Whether writing the message back would damage it, because it was cut or is in no known encoding. */
const isUnreadable = ({ text, cut }: StoredCommit): boolean => cut === true || text.includes('\ufffd')

/** The new messages: those that are repaired, and those that quote a header that is. */
function reword(commits: readonly StoredCommit[], config: Config, chosen: Repairable): Map<string, string> {
  const [messages, mentions] = [new Map<string, string>(), new HeaderMentions()]
  for (const { hash, text } of commits) {
    const before = normalise(text)
    const followed = mentions.follow(before)
    const after = chosen.has(hash) ? repairMessage(followed, config, chosen.get(hash)) : followed
    if (after !== before) messages.set(hash, after)
    mentions.add(hash, before, after)
  }
  return messages
}

/**
 * Makes as many repairs as it can without parting a revert from its commit. Unless `mayBump`, it also leaves
 * out every repair that would release what no author declared. `commits` are parents first.
 */
export function chooseRepairs(
  commits: readonly StoredCommit[],
  config: Config,
  repairable: Repairable,
  mayBump: boolean,
): Pick<RewordPlan, 'messages' | 'bumps'> {
  const effectOf = effectOn(commits, config)
  const unreadable = commits.filter(isUnreadable).map(({ hash }) => hash)
  function attempt(repairs: Iterable<readonly [string, Detected | null]>) {
    const messages = reword(commits, config, new Map(repairs))
    const { bumps, damaged } = effectOf(messages)
    const guessed = commits.filter(
      ({ hash, text }) => bumps.has(hash) && !bringsOutType(text, messages.get(hash) ?? text, config),
    )
    const harmed = new Set([
      ...damaged,
      ...(mayBump ? [] : guessed.map(({ hash }) => hash)),
      ...unreadable.filter(hash => messages.has(hash)),
    ])
    return { messages, bumps, harmed }
  }

  const all = [...repairable].filter(([hash]) => !unreadable.includes(hash))
  const first = attempt(all)
  if (first.harmed.size === 0) return first
  const rest = all.filter(([hash]) => first.messages.has(hash) && !first.harmed.has(hash))
  const second = attempt(rest)
  if (second.harmed.size === 0) return second
  // A repair harms some other commit than its own. Trying them one by one finds it.
  const chosen: typeof all = []
  for (const repair of rest) if (attempt([...chosen, repair]).harmed.size === 0) chosen.push(repair)
  return attempt(chosen)
}
