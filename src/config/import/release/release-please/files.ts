import type { FileSetting, WrittenFiles } from '../../../../model/release-config.js'
import { isRecord } from '../../../../util/values.js'
import { assignedTo, CHANGELOG, fileWithKey, optionalFile } from '../files.js'
import type { Reading } from '../reading.js'
import type { Section } from '../section.js'
import type { Member } from './setup.js'

const MARKED = { marker: 'x-release-please-' }
const AT_TOP = { key: 'version' }
const IN_POM = { key: 'project.version' }

const MANIFESTS: Readonly<Record<string, WrittenFiles['manifests']>> = {
  node: ['npm'],
  expo: ['npm'],
  rust: ['cargo'],
  python: ['python'],
}

/** The files that a `release-type` updates beside the manifests that gitwise knows. */
function filesOfType(type: string, name: string, versionFile: string | undefined): FileSetting[] {
  const assigned = (path: string | undefined, variable: string): FileSetting[] =>
    path === undefined ? [] : [optionalFile(path, { after: assignedTo(variable) })]
  switch (type.replace(/-yoshi$/, '')) {
    case 'node':
      return name ? [optionalFile('samples/package.json', { key: `dependencies['${name}']` })] : []
    case 'expo':
      return [optionalFile('app.json', { key: 'expo.version' })]
    case 'python':
      return [
        ...assigned('setup.py', 'version'),
        ...assigned(`{,src/}{${name.replaceAll('-', '_') || '*'}/__init__,**/version}.py`, '__version__'),
      ]
    case 'go':
      return assigned(versionFile, 'Version')
    case 'simple':
      return [optionalFile(versionFile ?? 'version.txt', { after: '^' })]
    case 'ruby':
      return assigned(versionFile ?? 'lib/**/version.rb', 'VERSION')
    case 'elixir':
      return assigned('mix.exs', 'version')
    case 'r':
      return assigned('DESCRIPTION', 'Version')
    case 'helm':
      return [optionalFile('Chart.yaml', AT_TOP)]
    case 'dart':
      return [optionalFile('pubspec.yaml', AT_TOP)]
    case 'php':
      return [optionalFile('composer.json', AT_TOP)]
    case 'maven':
      return [optionalFile('pom.xml', IN_POM)]
    default:
      return []
  }
}

function extraFile(entry: Section, inRepository: (path: string) => string): FileSetting[] {
  const isMap = isRecord(entry.value)
  // The action's input has a path on each line.
  const paths =
    (isMap ? entry.at('path') : entry)
      .text()
      ?.trim()
      .split(/\s*\n\s*/) ?? []
  return paths.map(inRepository).flatMap(path => {
    const marked = optionalFile(path, MARKED)
    if (!isMap) {
      if (/\.(?:json|ya?ml|toml)$/.test(path)) return [optionalFile(path, AT_TOP), marked]
      return path.endsWith('.xml') ? [optionalFile(path, { key: '*.version' }), marked] : [marked]
    }
    const key = entry.at('jsonpath').or(entry.at('xpath')).text()
    if (key !== undefined) return fileWithKey(path, key, entry)
    return [entry.at('type').value === 'pom' ? optionalFile(path, IN_POM) : marked]
  })
}

/** What release-please writes for a package. Its paths start at the package, or at the root after a slash. */
export async function writtenFiles(
  { path, option, record }: Member,
  type: string,
  reading: Reading,
): Promise<WrittenFiles> {
  const inRepository = (file: string): string => (file.startsWith('/') ? `/${reading.path(file)}` : file)
  const ofNode = type === 'node' ? await reading.parseOrNote(reading.path(path, 'package.json')) : undefined
  const name = option('package-name').text() ?? (path === '.' ? ofNode?.at('name').text() : undefined) ?? ''
  return {
    changelog: !option('skip-changelog').flag() && inRepository(option('changelog-path').text() ?? CHANGELOG),
    manifests: MANIFESTS[type] ?? [],
    members: type === 'rust' ? 'all' : 'none',
    files: [
      ...(record ? [optionalFile(`/${record.file}`, { entry: path })] : []),
      ...filesOfType(type, name, option('version-file').text()),
      ...option('extra-files')
        .items()
        .flatMap(entry => extraFile(entry, inRepository)),
    ],
  }
}
