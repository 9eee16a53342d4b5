/** The time, or the one that `SOURCE_DATE_EPOCH` sets for results that must be reproducible. */
export function currentTime({
  SOURCE_DATE_EPOCH: seconds = '',
}: Readonly<Record<string, string | undefined>>): Date {
  return /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date()
}
