import type { Node } from './parse.js'

/** The line on which a node starts, counted from 1. It stands apart from parse.ts, which is loaded only when needed. */
export const lineOf = (node: Node): number => node.startPosition.row + 1
