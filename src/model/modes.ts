/** Git's modes for the entries of a tree that are no ordinary file. */
export const EXECUTABLE = '100755'
export const SUBMODULE = '160000'
