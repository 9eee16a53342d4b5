/** How a family of languages writes comments. */
export interface Syntax {
  /** What starts a comment that runs to the end of the line. */
  line: readonly string[]
  blocks: readonly (readonly [open: string, close: string])[]
}

const STAR = ['/*', '*/'] as const
const MARKUP = ['<!--', '-->'] as const
const HASH: Syntax = { line: ['#'], blocks: [] }

/** Extensions, and the whole names of files that have none. */
const FAMILIES: readonly (readonly [names: string, syntax: Syntax])[] = [
  [
    'js jsx mjs cjs ts tsx mts cts java kt kts scala groovy gradle c h cc cpp cxx hh hpp m mm cs go rs swift dart zig sol proto scss less jsonc json5 jenkinsfile',
    { line: ['//'], blocks: [STAR] },
  ],
  ['php tf hcl', { line: ['//', '#'], blocks: [STAR] }],
  ['vue svelte astro', { line: ['//'], blocks: [STAR, MARKUP] }],
  ['css', { line: [], blocks: [STAR] }],
  ['html htm xml svg csproj', { line: [], blocks: [MARKUP] }],
  [
    'py pyi pyx bzl',
    {
      line: ['#'],
      blocks: [
        ['"""', '"""'],
        ["'''", "'''"],
      ],
    },
  ],
  ['rb rake gemspec gemfile rakefile', { line: ['#'], blocks: [['=begin', '=end']] }],
  ['ex exs', { line: ['#'], blocks: ['@doc """', '@moduledoc """'].map(open => [open, '"""']) }],
  ['yml yaml mk makefile nim coffee', HASH],
  ['sh bash zsh fish pl pm r jl nix toml cfg conf env properties cmake graphql dockerfile gitignore', HASH],
  ['ps1 psm1', { line: ['#'], blocks: [['<#', '#>']] }],
  ['sql', { line: ['--'], blocks: [STAR] }],
  ['lua', { line: ['--'], blocks: [['--[[', ']]']] }],
  ['hs elm', { line: ['--'], blocks: [['{-', '-}']] }],
  ['clj cljs el lisp scm ini', { line: [';'], blocks: [] }],
  ['erl hrl tex', { line: ['%'], blocks: [] }],
]

let byName: Map<string, Syntax> | undefined

/** In lower case. For a name without a dot, the whole name. */
export function extensionOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('.'), path.lastIndexOf('/')) + 1).toLowerCase()
}

export function syntaxOf(path: string): Syntax | undefined {
  byName ??= new Map(FAMILIES.flatMap(([names, syntax]) => names.split(' ').map(name => [name, syntax])))
  return byName.get(extensionOf(path))
}
