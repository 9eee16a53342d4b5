import { stem } from '../../util/words.js'
import type { Features } from './model.js'
import { classOfStem } from './vocabulary.js'

export const SUBJECT_READ = 200
/** A name in camel case is one word, so that `addListener` does not read as "add". */
const WORD = /[a-z][\w']*/g

/** The subject's words and their classes. The first word, mostly the verb, counts again by itself. */
export function addWording(features: Features, subject: string): Features {
  const words = subject.slice(0, SUBJECT_READ).toLowerCase().match(WORD) ?? []
  words.forEach((word, at) => {
    const stemmed = stem(word)
    const group = classOfStem(stemmed)
    features.set(`word:${stemmed}`, 1)
    if (group) features.set(`says:${group}`, 1)
    if (at === 0) features.set(`verb:${stemmed}`, 1).set(`opens:${group ?? 'other'}`, 1)
  })
  return features
}
