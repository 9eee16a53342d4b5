import { asId } from '../../git/records.js'
import type { PullRequest } from '../../model/request.js'
import { isRecord } from '../../util/values.js'

/** The value at a dotted path. Any part of a payload may be missing or null. */
export function valueAt(json: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (isRecord(value) ? value[key] : undefined), json)
}

export function textAt(json: unknown, path: string): string | null {
  const value = valueAt(json, path)
  return typeof value === 'string' && value !== '' ? value : null
}

export function idAt(json: unknown, path: string): string | null {
  return asId(textAt(json, path))
}

export function labelsOf(pull: unknown): string[] {
  const labels = valueAt(pull, 'labels')
  return Array.isArray(labels) ? labels.flatMap(label => textAt(label, 'name') ?? []) : []
}

/** A pull request as an event or the API gives it. */
export function readPullRequest(json: unknown): PullRequest | null {
  const number = valueAt(json, 'number')
  if (typeof number !== 'number') return null
  return {
    number,
    title: textAt(json, 'title') ?? '',
    description: textAt(json, 'body') ?? '',
    draft: valueAt(json, 'draft') === true,
    merged: valueAt(json, 'merged') === true,
    author: textAt(json, 'user.login') ?? '',
    labels: labelsOf(json),
  }
}
