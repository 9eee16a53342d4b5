export { readEdits } from '../../../git/edits.js'
export type { FileEdit as Edit } from '../../../model/edit.js'
export { sizeOf } from '../../../render/commit.js'
