import type { Rule } from '../rule.js'
import { scopeMismatch } from './scope-mismatch.js'

export const diffRules: readonly Rule[] = [scopeMismatch]
