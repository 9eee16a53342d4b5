// The one file of the pure layers that reads from disk, and it reads only gitwise's own parsers.
// eslint-disable-next-line no-restricted-syntax
import { readFileSync } from 'node:fs'

// Each path is spelled out, because that is how ncc finds the files to ship.
export const BINARIES = {
  runtime: (): Buffer =>
    readFileSync(new URL('../../../node_modules/web-tree-sitter/web-tree-sitter.wasm', import.meta.url)),
  go: (): Buffer =>
    readFileSync(
      new URL('../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-go.wasm', import.meta.url),
    ),
  java: (): Buffer =>
    readFileSync(
      new URL('../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-java.wasm', import.meta.url),
    ),
  python: (): Buffer =>
    readFileSync(
      new URL('../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm', import.meta.url),
    ),
  rust: (): Buffer =>
    readFileSync(
      new URL('../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-rust.wasm', import.meta.url),
    ),
}
