import { bodyQuality } from './body/body-quality.js'
import { breakingExplained } from './body/breaking-explained.js'
import { secret } from './content/secret.js'
import { breakingFormat, releaseAs } from './message/footers.js'
import { autosquash, headerFormat, headerMaxLength, wip } from './message/header.js'
import { bodyLeadingBlank, bodyMaxLineLength } from './message/layout.js'
import { scopeEmpty, scopeEnum, typeCase, typeEnum } from './message/prefix.js'
import { subjectCase, subjectFullStop, subjectImperative, subjectVague } from './message/subject.js'
import { aiAttribution } from './policy/ai-attribution.js'
import { forbiddenPattern } from './policy/forbidden-pattern.js'
import { securityReference } from './policy/security-reference.js'
import { signedOffBy } from './policy/signed-off-by.js'
import { ticket } from './policy/ticket.js'
import { rulesIn, type RuleTable } from './rule.js'

/** The rules that have something to say of a message alone. A hook loads them, so their imports must be light. */
export const ON_MESSAGE: RuleTable = {
  message: [
    headerFormat,
    typeEnum,
    typeCase,
    scopeEnum,
    scopeEmpty,
    headerMaxLength,
    autosquash,
    wip,
    subjectCase,
    subjectFullStop,
    subjectImperative,
    subjectVague,
    bodyLeadingBlank,
    bodyMaxLineLength,
    breakingFormat,
    releaseAs,
  ],
  body: [bodyQuality, breakingExplained],
  content: [secret],
  policy: [securityReference, aiAttribution, ticket, forbiddenPattern, signedOffBy],
}

export const messageRules = rulesIn(ON_MESSAGE)
