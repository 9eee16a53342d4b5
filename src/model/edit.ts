/** What a commit, or a run of commits, did to one file. */
export interface FileEdit {
  path: string
  /** Git's letter: A, C, D, M, R or T. */
  status: string
  /** The path that it was renamed or copied from. */
  from: string | null
  added: number
  deleted: number
}
