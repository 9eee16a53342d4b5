import type { Rule } from '../rule.js'
import { breakingFormat, releaseAs } from './footers.js'
import { autosquash, headerFormat, headerMaxLength, wip } from './header.js'
import { bodyLeadingBlank, bodyMaxLineLength } from './layout.js'
import { scopeEmpty, scopeEnum, typeCase, typeEnum } from './prefix.js'
import { subjectCase, subjectFullStop, subjectImperative, subjectVague } from './subject.js'

export const messageRules: readonly Rule[] = [
  headerFormat,
  typeEnum,
  typeCase,
  scopeEnum,
  scopeEmpty,
  headerMaxLength,
  autosquash,
  wip,
  subjectCase,
  subjectFullStop,
  subjectImperative,
  subjectVague,
  bodyLeadingBlank,
  bodyMaxLineLength,
  breakingFormat,
  releaseAs,
]
