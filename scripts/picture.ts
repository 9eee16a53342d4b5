// Runs the action on a sample pull request and photographs its job summary for the README. It needs `chromium` on the PATH.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import MarkdownIt from 'markdown-it'
import { commitId, makeRepository, runnerVariables } from './benchmark/histories.js'

const scratch = mkdtempSync(join(tmpdir(), 'gitwise-picture-'))
const workspace = makeRepository(scratch, [
  {
    message: 'feat(cart): add the cart',
    files: { 'src/cart/total.js': 'export const total = sum\n' },
    tag: 'v1.4.0',
  },
  {
    message: 'fix(cart): round totals to whole cents',
    files: { 'src/cart/total.js': 'export const total = round(sum)\n' },
  },
  {
    message: 'feat(search): add a search box',
    files: { 'src/search/box.js': 'export function searchBox(query) {\n  return find(query)\n}\n' },
  },
  {
    message: 'Fixed the crash on an empty query.',
    files: {
      'src/search/box.js':
        'export function searchBox(query) {\n  if (!query) return []\n  return find(query)\n}\n',
    },
  },
  {
    message: 'feat: describe the search box',
    files: { 'docs/search.md': '# Search\n\nType a word to find products.\n' },
  },
])
const side = (ref: string, name: string): object => ({
  ref,
  sha: commitId(workspace, name),
  repo: { full_name: 'acme/shop' },
})
execFileSync('git', ['switch', '--quiet', '--create', 'search'], { cwd: workspace })
execFileSync('git', ['branch', '--force', 'main', 'HEAD~3'], { cwd: workspace })
const pull = { number: 7, title: 'Add search', base: side('main', 'main'), head: side('search', 'HEAD') }
const variables = runnerVariables(scratch, workspace, 'pull_request', { pull_request: pull })
execFileSync(process.execPath, [resolve('dist/action/index.js')], {
  env: { PATH: process.env.PATH, ...variables },
})

const summary = new MarkdownIt({ html: true }).render(
  readFileSync(variables.GITHUB_STEP_SUMMARY ?? '', 'utf8'),
)
const styles = readFileSync('node_modules/github-markdown-css/github-markdown-light.css', 'utf8')
const page = join(scratch, 'summary.html')
writeFileSync(
  page,
  `<!doctype html><meta charset="utf-8"><style>${styles}</style><body class="markdown-body" style="padding: 20px 28px; font-size: 14px">${summary}`,
)
const quiet = [
  '--disable-gpu',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--hide-scrollbars',
]
const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
const shot = [
  `--user-data-dir=${join(scratch, 'profile')}`,
  '--window-size=900,700',
  `--screenshot=${resolve('docs/summary.png')}`,
]
execFileSync('chromium', ['--headless', ...quiet, ...asRoot, ...shot, pathToFileURL(page).href], {
  stdio: 'ignore',
})
rmSync(scratch, { recursive: true, force: true })
