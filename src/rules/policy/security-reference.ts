import { advisories } from '../../message/references.js'
import { defineRule } from '../rule.js'

export const securityReference = defineRule({
  name: 'security-reference',
  reason:
    'A CVE, GHSA or CWE identifier lets users and scanners match a security fix to the weakness that it closes.',
  cure: 'Name the advisory, or the class of weakness where there is none.',
  examples: {
    bad: 'security: escape names in the order list',
    good: 'security: escape names in the order list\n\nRefs: CWE-79',
  },
  check({ message: { type, scope, text } }) {
    const isSecurity = type === 'security' || (type === 'fix' && scope?.toLowerCase() === 'security')
    if (!isSecurity || advisories(text).length > 0) return []
    return 'The security fix names no CVE, GHSA or CWE. Add its advisory or its class of weakness, as in `Refs: CWE-79`.'
  },
})
