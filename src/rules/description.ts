import { pullNumberOf } from '../message/pull-number.js'
import type { CommitContext } from './rule.js'

/** Whether the body is a pull request's description, or the commit that lands one. Nobody wraps those by hand. */
export function isDescription({ source, config, message }: CommitContext): boolean {
  if (source === 'title') return true
  if (source !== 'range' || config.lint === 'commits') return false
  return pullNumberOf(message.header) !== null || /^See merge request \S*!\d+$/m.test(message.text)
}
