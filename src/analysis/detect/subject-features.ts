import { stem, groupOfEachWord } from '../../util/words.js'
import type { Features } from './model.js'

export const SUBJECT_READ = 200
/** A name in camel case is one word, so that `addListener` does not read as "add". */
const WORD = /[a-z][\w']*/g

/**
 * Words that say the same about a change. The model has too few rows to learn each word, so it
 * learns the class, and a word that it never saw still counts.
 */
const WORD_CLASSES = {
  adding: 'add create introduce implement new provide expose offer register export include extend',
  enabling:
    'support allow enable ability able let option optional feature accept configurable custom customize',
  fixing:
    'fix fixup hotfix bugfix correct correctly repair patch resolve solve workaround hack proper properly',
  guarding: 'prevent avoid ensure guard handle protect respect preserve restore keep honor honour sure',
  fault:
    'bug wrong incorrect incorrectly broken invalid crash issue problem fail failure regression mistake bad unexpected npe leak race deadlock overflow hang loop infinite corrupt stale flicker',
  absence: 'null nil undefined empty missing none pointer nan',
  condition: 'when if only before after unless while until instead case',
  negation: "not don't dont never no doesn't can't cannot isn't won't without should",
  removing: 'remove delete drop eliminate rid strip prune cancel',
  needless:
    'unused unnecessary unneeded redundant dead obsolete duplicate useless deprecated legacy outdated old',
  restructuring:
    'refactor simplify extract move rename inline reorganize reorganise restructure rework rewrite split merge consolidate unify dedup dedupe deduplicate reuse cleanup clean tidy reorder rearrange migrate convert decouple encapsulate',
  swapping: 'replace use switch prefer swap',
  altering: 'change modify update adjust set tweak increase reduce decrease',
  improving: 'improve better enhance optimize optimise improvement',
  structure:
    'import variable modifier final static private public protected constant annotation declaration statement helper util code field name naming lambda',
  callable: 'method function constructor class interface api getter setter endpoint command',
  logging: 'log logger logging print debug warn warning message output trace',
  checking: 'check validate validation verify condition',
  testing:
    'test spec e2e coverage assert assertion mock fixture snapshot flaky flake jest vitest cypress playwright junit pytest benchmark unit',
  documenting:
    'doc docs document documentation readme javadoc jsdoc docstring comment guide tutorial changelog license licence copyright example explain describe clarify mention note link typo spelling grammar wording',
  building:
    'build compile bundle makefile cmake gradle maven pom webpack rollup bazel docker dockerfile dist publish package toolchain script',
  depending: 'bump upgrade downgrade dependency dep deps version lockfile pin',
  integrating:
    'ci cicd workflow pipeline job runner travis circleci jenkins appveyor gitlab github action matrix deploy deployment codecov nightly',
}

let classes: Map<string, string> | undefined

/** The subject's words and their classes. The first word, mostly the verb, counts again by itself. */
export function addWording(features: Features, subject: string): Features {
  const words = subject.slice(0, SUBJECT_READ).toLowerCase().match(WORD) ?? []
  classes ??= groupOfEachWord(WORD_CLASSES, stem)
  for (const [at, word] of words.entries()) {
    const stemmed = stem(word)
    const group = classes.get(stemmed)
    features.set(`word:${stemmed}`, 1)
    if (group) features.set(`says:${group}`, 1)
    if (at === 0) features.set(`verb:${stemmed}`, 1).set(`opens:${group ?? 'other'}`, 1)
  }
  return features
}
