import type { Rule } from '../rule.js'
import { signedOffBy } from './signed-off-by.js'

export const policyRules: readonly Rule[] = [signedOffBy]
