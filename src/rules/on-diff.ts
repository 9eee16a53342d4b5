import { contentRules } from './content/index.js'
import { diffRules } from './diff/index.js'
import type { Rule } from './rule.js'

/** What is loaded when there is a diff to judge. */
export const rulesOnDiff: readonly Rule[] = [...diffRules, ...contentRules]
