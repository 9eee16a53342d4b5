/** A past release beside the one that gitwise would have made. */
export interface ReplayedRelease {
  tag: string
  /** Null where no release would have been made. */
  computed: string | null
  same: boolean
  /** Why they differ, and what would settle it. Null where they do not. */
  reason: string | null
}
