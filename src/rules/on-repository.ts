import { conflictMarker } from './content/conflict-marker.js'
import { debugCode } from './content/debug-code.js'
import { largeFile } from './content/large-file.js'
import { sensitiveFile } from './content/sensitive-file.js'
import { bodyMismatch } from './diff/body-mismatch.js'
import { breakingUnmarked } from './diff/breaking-unmarked.js'
import { mixedConcerns } from './diff/mixed-concerns.js'
import { scopeMismatch } from './diff/scope-mismatch.js'
import { subjectMismatch } from './diff/subject-mismatch.js'
import { typeMismatch } from './diff/type-mismatch.js'
import { branchName, protectedBranch } from './policy/branches.js'
import { milestone } from './policy/milestone.js'
import type { RuleTable } from './rule.js'
import { configChanged, releaseSurprise, tagMismatch } from './run.js'

/** The rules that need a diff, a branch or a release. A hook does not load them. */
export const ON_REPOSITORY: RuleTable = {
  diff: [typeMismatch, scopeMismatch, subjectMismatch, bodyMismatch, breakingUnmarked, mixedConcerns],
  content: [sensitiveFile, conflictMarker, largeFile, debugCode],
  policy: [branchName, protectedBranch, milestone],
  run: [releaseSurprise, tagMismatch, configChanged],
}
