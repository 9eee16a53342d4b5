import type { RecordedVersion } from '../../../model/release-config.js'
import { quote, quotedList } from '../../../util/text.js'
import { FORMS, type Form } from '../../choices.js'
import { RECORDED } from '../../release/forms.js'
import { doubtAbout, isList, isTable, own, Unknown, type Table } from '../script/values.js'

/** Where a value stands, and the list that its gaps go to. */
interface Site {
  file: string
  keys: readonly string[]
  gaps: Set<string>
}

/**
 * A value in another tool's config. Asking for it as the wrong kind gives undefined and a gap that names the file
 * and the key, so that no reader falls back to a default in silence.
 */
export class Section {
  constructor(
    readonly value: unknown,
    private readonly site: Site,
  ) {}

  get file(): string {
    return this.site.file
  }

  get isSet(): boolean {
    return this.value !== undefined && this.value !== null
  }

  /** `what` follows the key's name, and `setting` is gitwise's key that says the same. */
  gap(what: string, setting?: string): void {
    const { file, keys, gaps } = this.site
    const key = keys.length > 0 ? quote(keys.join('.')) : 'the config'
    const cure = setting
      ? `Run \`gitwise init\`, and set \`release.${setting}\` in the file that it writes.`
      : 'Correct it, or run `gitwise init` and complete the file that it writes.'
    gaps.add(`In ${quote(file)}, ${key} ${what}. ${cure}`)
  }

  at(...keys: string[]): Section {
    return keys.reduce<Section>((section, key) => section.holding(own(section.table(), key), key), this)
  }

  /** Another value that stands in this place, or under `keys` below it. */
  holding(value: unknown, ...keys: string[]): Section {
    return new Section(value, { ...this.site, keys: [...this.site.keys, ...keys] })
  }

  /** This value or, if it is unset, the other. */
  or(other: Section): Section {
    return this.isSet ? this : other
  }

  text(form?: Form): string | undefined {
    const { value } = this
    const isRight = typeof value === 'string' && (form?.pattern.test(value) ?? true)
    if (!isRight) this.refuse(form?.expected ?? 'text')
    return isRight ? value : undefined
  }

  flag(): boolean | undefined {
    return this.choice([true, false])
  }

  choice<T extends string | boolean>(choices: readonly T[]): T | undefined {
    const chosen = choices.find(choice => choice === this.value)
    if (chosen === undefined) this.refuse(quotedList(choices.map(String), { last: 'or' }))
    return chosen
  }

  /** The items of a list. One value alone is a list of one. */
  items(): Section[] {
    if (!isList(this.value)) return this.isSet ? [this] : []
    this.noteDoubt()
    return this.value.map((item, at) => this.holding(item, String(at)))
  }

  texts(): string[] | undefined {
    return this.isSet ? this.items().flatMap(item => item.text() ?? []) : undefined
  }

  entries(): [string, Section][] {
    return Object.entries(this.table()).map(([key, value]) => [key, this.holding(value, key)])
  }

  /** The version that the tool has on record here. */
  record(): RecordedVersion | undefined {
    const version = this.text(RECORDED)?.replace(/^v/, '')
    return version === undefined ? undefined : { version, file: this.file }
  }

  /** What stands before the version in a tag's format. Throws where gitwise cannot make such tags. */
  prefixIn(format: string, version: RegExp): string {
    const found = version.exec(format)
    const prefix = format.slice(0, found?.index)
    if (found && prefix + found[0] === format && FORMS.tagPrefix.pattern.test(prefix) && !/[${]/.test(prefix))
      return prefix
    throw new Error(
      `${quote(this.site.keys.join('.'))} is ${quote(format)}, and gitwise knows only tags that are a fixed text and then the version. Change it.`,
    )
  }

  private table(): Table {
    if (isTable(this.value)) this.noteDoubt()
    else this.refuse('a map')
    return isTable(this.value) ? this.value : {}
  }

  private noteDoubt(): void {
    const cause = doubtAbout(this.value)
    if (cause) this.gap(`is read only in part, as it depends on ${String(cause)}`)
  }

  private refuse(expected: string): void {
    if (this.value instanceof Unknown) this.gap(`is not read, as it depends on ${String(this.value)}`)
    else if (this.isSet) this.gap(`is not read, as it is not ${expected}`)
  }
}
