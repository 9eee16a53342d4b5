import {
  isAboutOtherChange,
  mayPointElsewhere,
  missingTerms,
  termsOf,
} from '../../analysis/claims/overlap.js'
import { additionsIn } from '../../analysis/claims/read.js'
import { isBorneOut } from '../../analysis/claims/verify.js'
import { wrongVersion } from '../../analysis/claims/version.js'
import { quote, quotedList } from '../../util/text.js'
import { defineRule } from '../rule.js'
import { describedChange, lackOf, mainFiles } from './holdings.js'

const UPGRADE = {
  before: { 'requirements.txt': 'requests==2.31.0\n' },
  files: { 'requirements.txt': 'requests==2.32.3\n' },
}

export const subjectMismatch = defineRule({
  name: 'subject-mismatch',
  needs: ['diff'],
  reason:
    'The subject goes into the log and the release notes. One that describes some other change, or names a version that the diff contradicts, misleads all who read them.',
  cure: 'Describe what the commit changes, or check that the right files were staged. Naming the effect as users see it is fine.',
  examples: {
    bad: { message: 'build: bump requests to 2.32.0', ...UPGRADE },
    good: { message: 'build: bump requests to 2.32.3', ...UPGRADE },
  },
  check(context) {
    const { message, project } = context
    const change = describedChange(context)
    if (!change || !project) return []
    const version = wrongVersion(message.subject, change)
    if (version) {
      const { claimed, written, file, line } = version
      return {
        message: `The subject names the version ${quote(claimed)}, but line ${line} of ${quote(file)} has ${quote(written)}. Correct the one that is wrong.`,
        file,
        line,
      }
    }
    if (message.fromBot) return []
    const lacking = additionsIn(message.subject).find(work => !isBorneOut(work, change, project))
    if (lacking)
      return `The subject says ${quote(message.subject)}, but ${lackOf(lacking)}. The diff holds ${mainFiles(change)}. Commit the missing work, or say what this commit changes.`
    if (!mayPointElsewhere(message, change, project)) return []
    const terms = termsOf(message, change, project)
    if (!isAboutOtherChange(terms, message, change)) return []
    return `The subject ${quote(message.subject)} seems to describe another change. The diff holds ${mainFiles(change)}, with nothing about ${quotedList(missingTerms(terms).slice(0, 3), { last: 'or' })}. Say what this commit changes, or check that it has the right files.`
  },
})
