import { javascript } from './javascript.js'
import { DIRECTIVE, DIVISION, NAME, QUOTED, SLASH_COMMENTS, STAR_BLOCK } from './language.js'
import type { Comments, Language, Strings } from './language.js'

const MARKUP_BLOCK = ['<!--', '-->'] as const
const HASH: Comments = { line: ['#'], blocks: [] }
const HASKELL: Comments = { line: ['--'], blocks: [['{-', '-}']] }

/** Three quotes, or `@"` in C#, start a string with rules of its own. */
const LIKE_JAVA: Strings = { literals: [...QUOTED, DIRECTIVE, DIVISION], unreadable: /"""|'''|@\$?"/ }
const LIKE_CSS: Strings = { literals: [...QUOTED, DIVISION, /#/], spacingMatters: true }

/** The languages that take too little to describe for a file of their own. */
export const others: readonly Language[] = [
  { files: 'java cs dart proto jsonc json5', comments: SLASH_COMMENTS, strings: LIKE_JAVA },
  { files: 'json', strings: { literals: QUOTED } },
  {
    files: 'kt kts',
    comments: SLASH_COMMENTS,
    definitions: [['type', `object ${NAME}`]],
    strings: { ...LIKE_JAVA, spacingMatters: true },
  },
  { files: 'scala', comments: SLASH_COMMENTS, definitions: [['type', `object ${NAME}`]] },
  { files: 'groovy gradle m mm swift zig sol jenkinsfile', comments: SLASH_COMMENTS },
  { files: 'scss less', comments: SLASH_COMMENTS, strings: LIKE_CSS },
  { files: 'css', comments: { line: [], blocks: [STAR_BLOCK] }, strings: LIKE_CSS },
  { files: 'php tf hcl', comments: { line: ['//', '#'], blocks: [STAR_BLOCK] } },
  {
    files: 'vue svelte astro',
    comments: { line: ['//'], blocks: [STAR_BLOCK, MARKUP_BLOCK] },
    definitions: javascript.definitions,
  },
  { files: 'html htm xml svg csproj', comments: { line: [], blocks: [MARKUP_BLOCK] } },
  { files: 'rb rake gemspec gemfile rakefile', comments: { line: ['#'], blocks: [['=begin', '=end']] } },
  {
    files: 'ex exs',
    comments: { line: ['#'], blocks: ['@doc """', '@moduledoc """'].map(open => [open, '"""']) },
    definitions: [['function', `defp ${NAME}`]],
  },
  { files: 'pl pm', comments: HASH, definitions: [['function', `sub ${NAME}`]] },
  { files: 'yml yaml mk makefile nim coffee', comments: HASH, indentationMatters: true },
  { files: 'sh bash zsh fish r jl nix cmake graphql dockerfile', comments: HASH },
  { files: 'toml cfg conf env properties gitignore', comments: HASH },
  { files: 'ps1 psm1', comments: { line: ['#'], blocks: [['<#', '#>']] } },
  { files: 'sql', comments: { line: ['--'], blocks: [STAR_BLOCK] } },
  { files: 'lua', comments: { line: ['--'], blocks: [['--[[', ']]']] } },
  { files: 'hs elm', comments: HASKELL, indentationMatters: true },
  { files: 'sass pug', comments: { line: ['//'], blocks: [] }, indentationMatters: true },
  { files: 'clj cljs el lisp scm ini', comments: { line: [';'], blocks: [] } },
  { files: 'erl hrl tex', comments: { line: ['%'], blocks: [] } },
]
