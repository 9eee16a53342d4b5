// Finds the Maven and Gradle modules that are libraries.
import { folderOf, joinPath, nameOf, pathAndFolders } from '../../util/paths.js'
import { anyOf, anyWord, regex } from '../../util/regex.js'
import type { Files, Library } from '../api/reader.js'

export interface JavaModule extends Library {
  /** The folder that holds its packages. */
  sources: string
}

const USUAL_SOURCES = 'src/main/java'
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts']
const ASIDE_WORD = anyWord('benchmarks? buildSrc build-logic demos? e2e examples? it jmh samples? tests?')
const ASIDE = regex`(?:^|[/-])${ASIDE_WORD}(?:$|/)|(?:^|/)(?:examples?|samples?|demo)-`
const SOURCE_DIRECTORY = /<sourceDirectory>(?:\$\{(?:project\.)?basedir\}\/)?([^<$]+)</
const MAVEN_PROGRAM = new RegExp(
  anyOf(
    /<packaging>\s*[we]ar\b/,
    /<artifactId>(?:spring-boot|quarkus|micronaut)-maven-plugin</,
    /<maven\.deploy\.skip>\s*true/,
    /maven-deploy-plugin<(?:(?!<\/plugin>)[^]){0,400}<skip>\s*true/,
  ),
)
const PROGRAM_PLUGIN = anyWord('application war com.android.application org.springframework.boot io.quarkus')
const GRADLE_PROGRAM = regex`(?:\bid|plugin:)[ (]*["']${PROGRAM_PLUGIN}["'](?!.*apply)|(?:\n|plugins \{)\s*application\s*[\n{}]`
const GRADLE_LIBRARY = /java-library|maven[-.]publish/

/** Without the parts that speak of other projects, or of some builds only. */
const ownPart = (pom: string): string =>
  pom.replace(/<!--[^]*?(?:-->|$)|<(parent|dependencies|profiles|pluginManagement)>[^]*?(?:<\/\1>|$)/g, '')

export async function findModules(files: Files): Promise<JavaModule[]> {
  const texts = await files.read(files.paths.filter(path => !path.endsWith('.java')))
  const buildFolders = new Set([...texts.keys()].map(folderOf))
  const sourcesByFolder = new Map<string, string>()
  for (const path of files.paths) {
    const at = `/${path}`.indexOf(`/${USUAL_SOURCES}/`)
    if (at >= 0) sourcesByFolder.set(path.slice(0, Math.max(0, at - 1)), path.slice(0, at) + USUAL_SOURCES)
  }
  for (const folder of buildFolders) {
    const poms = pathAndFolders(folder).map(above => texts.get(joinPath(above, 'pom.xml')) ?? '')
    const [pom = ''] = poms
    const written = poms.map(text => SOURCE_DIRECTORY.exec(text)?.[1]?.trim()).find(Boolean)
    // Such a module is a library even once its last class has gone.
    const isJava = pom.includes('<packaging>jar<') && !/kotlin|scala|groovy|clojure/.test(pom)
    if (pom && !pom.includes('<packaging>pom<') && (written !== undefined || isJava))
      sourcesByFolder.set(folder, joinPath(folder, written ?? USUAL_SOURCES))
  }
  return [...sourcesByFolder].flatMap(([path, sources]) => {
    const [pom = '', ...scripts] = BUILD_FILES.map(name => texts.get(joinPath(path, name)))
    const [own, script] = [ownPart(pom), scripts.join('\n').replace(/^[ \t]*\/\/.*/gm, '')]
    const isProgram = MAVEN_PROGRAM.test(own) || (GRADLE_PROGRAM.test(script) && !GRADLE_LIBRARY.test(script))
    if (isProgram || ASIDE.test(path) || !pathAndFolders(path).some(folder => buildFolders.has(folder)))
      return []
    const settings = texts.get('settings.gradle') ?? texts.get('settings.gradle.kts') ?? ''
    const rootName = /rootProject\.name\s*=\s*["'](.+?)["']/.exec(settings)?.[1] ?? '.'
    const name = /<artifactId>\s*([^<\s]+)/.exec(own)?.[1] ?? (path ? nameOf(path) : rootName)
    return {
      name,
      path,
      sources,
      dependsOn: (file: string) => file.endsWith('.java') && file.startsWith(sources && `${sources}/`),
    }
  })
}
