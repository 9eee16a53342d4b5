import type { Rule } from '../rule.js'
import { breakingUnmarked } from './breaking-unmarked.js'
import { mixedConcerns } from './mixed-concerns.js'
import { scopeMismatch } from './scope-mismatch.js'
import { typeMismatch } from './type-mismatch.js'

export const diffRules: readonly Rule[] = [typeMismatch, scopeMismatch, breakingUnmarked, mixedConcerns]
