import type { Rule } from '../rule.js'
import { bodyQuality } from './body-quality.js'
import { breakingExplained } from './breaking-explained.js'

export const bodyRules: readonly Rule[] = [bodyQuality, breakingExplained]
