import type { Rule } from '../rule.js'
import { aiAttribution } from './ai-attribution.js'
import { branchName, protectedBranch } from './branches.js'
import { forbiddenPattern } from './forbidden-pattern.js'
import { milestone } from './milestone.js'
import { securityReference } from './security-reference.js'
import { signedOffBy } from './signed-off-by.js'
import { ticket } from './ticket.js'

export const policyRules: readonly Rule[] = [
  securityReference,
  aiAttribution,
  branchName,
  protectedBranch,
  ticket,
  milestone,
  forbiddenPattern,
  signedOffBy,
]
