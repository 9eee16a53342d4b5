import type { Rule } from '../rule.js'
import { breakingRules } from './breaking-rules.js'
import { caseRules } from './case-rules.js'
import { enumRules } from './enum-rules.js'
import { layoutRules } from './layout-rules.js'
import { lengthRules } from './length-rules.js'
import { presenceRules } from './presence-rules.js'
import { withWholeRepair } from './repairs.js'
import { trailerRules } from './trailer-rules.js'

const ON_THE_HEADER = /^(?:header|type|scope|subject)-/

/** Every built-in rule of commitlint. The options' defaults are config-conventional's. */
export const commitlintRules: readonly Rule[] = [
  ...presenceRules,
  ...enumRules,
  ...caseRules,
  ...layoutRules,
  ...lengthRules,
  ...breakingRules,
  ...trailerRules,
].map(rule => (ON_THE_HEADER.test(rule.name) ? withWholeRepair(rule) : rule))
