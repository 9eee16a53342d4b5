import { anyOf, anyWord, regex } from '../../util/regex.js'

// These match text in lower case. Joined into one pattern, they would take far longer to compile.

const PROMPT = anyOf(
  anyWord('describe explain summari[sz]e outline mention'),
  /tell us|fill (?:in|out)|enter (?:a|the|your)/,
)
/** What is left of a template that nobody filled in. */
const TEMPLATE = [
  regex`^(?:please |briefly |todo:? |tbd:? )*${PROMPT}\b`,
  /^please (?:include|provide|list|add|delete|check|review|read|make sure|let|note any|link)/,
  /^(?:list|note) any\b/,
  /^(?:provide|include|give|write|add|insert) an? (?:brief|short|clear|detailed|summary|description)/,
  /go(?:es)? here|your (?:change|pull request|commit|approach|description)|clear and concise/,
  /to be (?:written|filled)|fill (?:this|it) in|replace this (?:text|line|with)/,
]

const LOOK_AT = /see|refer to|ask|ping|contact|talk to|requested by|(?:explained|described|discussed) in/
const AGREED = anyWord('discussed agreed requested per described mentioned explained decided our')
const REASONS = /what happened|why|the (?:motivation|reason|rationale|details|background)/
/** Sends the reader somewhere else for the explanation. */
const POINTER = [
  regex`^(?:please |just )?${LOOK_AT} `,
  /^(?:per|following) (?:the|our|my) (?:\w+ )?(?:conversation|call|chat|discussion|meeting)/,
  /^address\w* (?:\w+ ){0,2}(?:feedback|comments)/,
  regex`^(?:as|per|like) (?:we )?${AGREED}\b`,
  regex`(?:explain|cover|describe|ha)s ${REASONS}`,
  /(?:read|check|look at) the (?:diff|ticket|issue|pr)\b/,
  /speaks? for (?:itself|themselves)|self.explanatory|\bhere:$/,
]
const EXPLANATION =
  /details|context|background|explanation|reason|rationale|story|information|everything|discussion/
const OTHER_PLACE = anyOf(
  anyWord('ticket issue tracker wiki doc document thread pr adr rfc spec'),
  anyWord('slack jira confluence notion chat e-?mail notes channel'),
  /pull request/,
)
const ELSEWHERE = regex` (?:is|are|be \w+|written up|\w+ed) (?:all )?(?:in|on|at) (?:\S+ ){0,3}${OTHER_PLACE}\b`

const STATUS_REPORT = [
  /^(?:thanks|thank you|sorry|apologies|(?:manually )?(?:tested|verified|reviewed|approved))\b/,
  /(?:all|the|existing|unit) tests (?:still )?(?:pass|are (?:green|passing))\b/,
  /on my machine|ci is green|ready (?:for review|to merge)|let me know/,
  /^this (?:pr|pull request|commit) (?:was|is|has been) (?:\w+ |auto-?)?(?:generated|created) /,
  /\bi (?:spent|worked|plan to|had lunch)\b/,
]

const THIS_TEXT = /this (?:message|text|sentence|paragraph|line)/
const PADDING = [
  /this (?:commit message|body)|long enough to (?:pass|get|satisfy)/,
  /(?:satisfy|please|appease) the (?:commit|length|minimum|word count)/,
  regex`${THIS_TEXT} (?:is|exists|was) (?:only |just )?(?:here|padding|filler|added to|to make)`,
  /quick brown fox|\bhereby|all rights reserved|licensed under/,
]

const OFF_TOPIC = [...TEMPLATE, ...POINTER, ...STATUS_REPORT, ...PADDING]

/** Whether a sentence is about something other than the change, however many facts it holds. */
export function isOffTopic(sentence: string): boolean {
  const text = sentence.toLowerCase()
  return OFF_TOPIC.some(pattern => pattern.test(text)) || (EXPLANATION.test(text) && ELSEWHERE.test(text))
}
