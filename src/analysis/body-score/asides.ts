// These match text in lower case. Joined into one pattern, they would take far longer to compile.

const TEMPLATE = [
  /^(?:please |briefly |todo:? |tbd:? )*(?:describe|explain|summari[sz]e|outline|mention|tell us|fill (?:in|out)|enter (?:a|the|your))\b/,
  /^please (?:include|provide|list|add|delete|check|review|read|make sure|let|note any|link)|^(?:list|note) any\b/,
  /^(?:provide|include|give|write|add|insert) an? (?:brief|short|clear|detailed|summary|description)/,
  /go(?:es)? here|your (?:change|pull request|commit|approach|description)|clear and concise/,
  /to be (?:written|filled)|fill (?:this|it) in|replace this (?:text|line|with)/,
]

const POINTER = [
  /^(?:please |just )?(?:see|refer to|ask|ping|contact|talk to|requested by|(?:explained|described|discussed) in) /,
  /^(?:per|following) (?:the|our|my) (?:\w+ )?(?:conversation|call|chat|discussion|meeting)|^address\w* (?:\w+ ){0,2}(?:feedback|comments)/,
  /^(?:as|per|like) (?:we )?(?:discussed|agreed|requested|per|described|mentioned|explained|decided|our)\b/,
  /(?:explain|cover|describe|ha)s (?:what happened|why|the (?:motivation|reason|rationale|details|background))/,
  /(?:read|check|look at) the (?:diff|ticket|issue|pr)\b|speaks? for (?:itself|themselves)|self.explanatory/,
]
const EXPLANATION =
  /details|context|background|explanation|reason|rationale|story|information|everything|discussion/
const ELSEWHERE =
  / (?:is|are|be \w+|written up|\w+ed) (?:all )?(?:in|on|at) (?:\S+ ){0,3}(?:ticket|issue|tracker|wiki|doc|document|thread|pull request|pr|adr|rfc|spec|slack|jira|confluence|notion|chat|e-?mail|notes|channel)\b/

const NEWS_OF_THE_WORK = [
  /^(?:thanks|thank you|sorry|apologies|(?:manually )?(?:tested|verified|reviewed|approved))\b/,
  /(?:all|the|existing|unit) tests (?:still )?(?:pass|are (?:green|passing))\b/,
  /on my machine|ci is green|ready (?:for review|to merge)|let me know|\bi (?:spent|worked|plan to|had lunch)\b/,
]

const PADDING = [
  /this (?:commit message|body)|long enough to (?:pass|get|satisfy)|(?:satisfy|please|appease) the (?:commit|length|minimum|word count)/,
  /this (?:message|text|sentence|paragraph|line) (?:is|exists|was) (?:only |just )?(?:here|padding|filler|added to|to make)/,
  /quick brown fox|hereby|all rights reserved|licensed under/,
]

const ASIDES = [...TEMPLATE, ...POINTER, ...NEWS_OF_THE_WORK, ...PADDING]

/** Whether a sentence is about something other than the change, however many facts it holds. */
export function isAside(sentence: string): boolean {
  const text = sentence.toLowerCase()
  return ASIDES.some(pattern => pattern.test(text)) || (EXPLANATION.test(text) && ELSEWHERE.test(text))
}
