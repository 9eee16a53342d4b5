import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { Ajv } from 'ajv'
import { parse } from 'yaml'
import { generatedFiles } from '../scripts/docs/generate.js'
import { gitwise, gitwiseJson } from './support/cli.js'
import { afterRelease } from './support/history.js'
import { folder, TestRepository } from './support/repository.js'

const read = path => readFileSync(path, 'utf8')
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...readdirSync('docs')
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name}`),
]
const yamlBlocks = name =>
  pages.flatMap(page =>
    [...read(page).matchAll(/^```yaml\n(# (\S+)\n[^]*?)^```/gm)]
      .filter(match => match[2] === name)
      .map(([, text]) => [page, text]),
  )
const validator = name => new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read(`schema/${name}.json`)))

test('what is generated is fresh (npm run docs)', async () => {
  for (const [path, text] of await generatedFiles())
    expect({ path, text: read(path) }).toEqual({ path, text })
})

const prose = page => read(page).replace(/^```[^]*?^```/gm, '')
const anchors = page =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(pages)('%s links to files and headings that exist', page => {
  const broken = [...prose(page).matchAll(/]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return !existsSync(target) || (anchor && !anchors(target).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test('the README lists every page', () => {
  expect(pages.slice(1).filter(page => !read('README.md').includes(`](${page})`))).toEqual([])
})

test('every command and flag that the docs name exists', async () => {
  const named = pages.flatMap(page => [
    ...read(page).matchAll(/(?:`|^ *(?:[$-] )?)gitwise ([a-z]+)((?: --?[^`\n]*)?)(?:`|(?<= --?.*)$)/gm),
  ])
  const helps = new Map()
  for (const [text, command, rest] of named) {
    if (!helps.has(command)) helps.set(command, (await gitwise(folder(), [command, '--help'])).stdout)
    const flags = rest.replace(/ -- .*|"[^"]*"|#.*/g, '').match(/--[a-z-]+/g) ?? []
    expect({
      text,
      unknown: [`gitwise ${command}`, ...flags].filter(part => !helps.get(command).includes(part)),
    }).toEqual({ text, unknown: [] })
  }
  expect(helps.size).toBeGreaterThan(10)
})

describe('a config', () => {
  const isValid = validator('config')

  test.each([...yamlBlocks('.gitwise.yml'), ['this repository', read('.gitwise.yml')]])(
    'in %s is accepted, also by the JSON Schema',
    async (_, text) => {
      expect(await gitwise(new TestRepository().write({ '.gitwise.yml': text }), ['config'])).toMatchObject({
        status: 0,
        stderr: '',
      })
      expect(isValid(parse(text)) || isValid.errors).toBe(true)
    },
  )

  test('with a misspelt rule is refused by the JSON Schema', () => {
    expect(isValid({ rules: { 'subjet-case': 'off' } })).toBe(false)
  })
})

test('the report is as its JSON Schema says', async () => {
  const isValid = validator('report')
  const repository = afterRelease({ commit: 'feat: add coupons', files: { 'src/a.js': 40 } }, 'Oops').write({
    '.gitwise.yml': 'release: { packages: { a: { path: src } } }',
  })
  for (const args of [['check'], ['lint', '-m', 'stuff']])
    expect(isValid(await gitwiseJson(repository, args)) || isValid.errors).toBe(true)
})

test.each(
  [...read('docs/versions.md').matchAll(/^\| (`.*`) +\| (\d\S+|none) +\|$/gm)].map(([, commits, next]) => [
    commits,
    next,
  ]),
)('%s gives %s', async (commits, next) => {
  const repository = TestRepository.create()
  repository.history([
    { message: 'feat: add the shop', tag: 'v1.2.3' },
    ...commits.slice(1, -1).replaceAll(' ⏎ ', '\n\n').split('`, `'),
  ])
  expect((await gitwiseJson(repository, ['bump'])).next ?? 'none').toBe(next)
})

test('the GitLab job writes the files that it hands over', async () => {
  const { script, artifacts } = parse(yamlBlocks('.gitlab-ci.yml')[0][1]).gitwise
  const repository = afterRelease('Oops')
  const variables = {
    GITLAB_CI: 'true',
    CI_COMMIT_BRANCH: 'main',
    CI_COMMIT_SHA: repository.git('rev-parse', 'HEAD'),
  }
  expect(await gitwise(repository, script.at(-1).split(' ').slice(1), { variables })).toMatchObject({
    status: 1,
  })
  expect(Object.values(artifacts.reports).filter(path => !existsSync(join(repository.path, path)))).toEqual(
    [],
  )
  expect(read(join(repository.path, artifacts.reports.junit))).toContain('tests="1" failures="1"')
})
