import type { Rule } from '../rule.js'
import { conflictMarker } from './conflict-marker.js'
import { debugCode } from './debug-code.js'
import { largeFile } from './large-file.js'
import { secret } from './secret.js'
import { sensitiveFile } from './sensitive-file.js'

export const contentRules: readonly Rule[] = [secret, sensitiveFile, conflictMarker, largeFile, debugCode]
