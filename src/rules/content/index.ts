import type { Rule } from '../rule.js'
import { conflictMarker } from './conflict-marker.js'

export const contentRules: readonly Rule[] = [conflictMarker]
