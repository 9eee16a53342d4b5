import { unique } from '../../../util/values.js'
import type { Budget } from './scope.js'
import {
  Callable,
  doubt,
  doubtAbout,
  isList,
  isPrimitive,
  isTable,
  isTexts,
  Pattern,
  put,
  Unknown,
  unknownIn,
  type Table,
} from './values.js'

/** `[...list, ...more]`, in place. */
export function append(list: unknown[], more: unknown, site: Unknown, budget: Budget): unknown[] {
  if (!isList(more)) return doubt(list, doubtAbout(more) ?? site)
  const items = [...more]
  budget.spend(items.length)
  for (const item of items) list.push(item)
  return doubt(list, doubtAbout(more))
}

/** `{ ...table, ...more }`, in place. */
export function merge(table: Table, more: unknown, budget: Budget): Table {
  const entries = isTable(more) ? Object.entries(more) : []
  budget.spend(entries.length)
  for (const [key, value] of entries) put(table, key, value)
  return doubt(table, doubtAbout(more))
}

export function joined(items: readonly unknown[], separator: string, site: Unknown, budget: Budget): unknown {
  return items.every(isPrimitive) ? budget.join(items.map(String), separator) : site
}

export const identity = new Callable(([value]) => value)

/** The few globals that configs use on plain data. Any other member of them is unknown. */
export function globals(budget: Budget): Table {
  const partial = (name: string, members: Table): Table => doubt(members, new Unknown(name))
  const listing = (list: (table: Table) => unknown[]): Callable =>
    new Callable(([table], site) =>
      isTable(table) ? doubt(append([], list(table), site, budget), doubtAbout(table)) : site,
    )
  const copy = new Callable((args, site) => (args.length === 1 ? append([], args[0], site, budget) : site))
  return {
    undefined,
    Infinity,
    Number: partial('Number', {
      POSITIVE_INFINITY: Infinity,
      MAX_SAFE_INTEGER: Infinity,
      MAX_VALUE: Infinity,
    }),
    Object: partial('Object', {
      keys: listing(Object.keys),
      values: listing(Object.values),
      entries: listing(Object.entries),
      fromEntries: new Callable(([pairs], site) => {
        const isPair = (pair: unknown): pair is [string, unknown] =>
          isList(pair) && typeof pair[0] === 'string'
        return isList(pairs) && pairs.every(isPair)
          ? doubt(merge({}, Object.fromEntries(pairs), budget), doubtAbout(pairs))
          : site
      }),
      freeze: identity,
      assign: new Callable(([target, ...sources], site) =>
        isTable(target) ? sources.reduce<Table>((table, more) => merge(table, more, budget), target) : site,
      ),
    }),
    Array: partial('Array', { from: copy }),
    // A set is read as a list.
    Set: new Callable(([items = []], site) =>
      isList(items) ? doubt(append([], unique(items), site, budget), doubtAbout(items)) : site,
    ),
    Boolean: new Callable(([value], site) => (value instanceof Unknown ? site : Boolean(value))),
    Promise: partial('Promise', { resolve: identity }),
    RegExp: new Callable(([source, flags = ''], site) =>
      typeof source === 'string' && typeof flags === 'string' ? new Pattern(source, flags) : site,
    ),
    console: partial('console', { log: identity, warn: identity }),
  }
}

const isNumber = (value: unknown): value is number => typeof value === 'number'

function listMethod(list: unknown[], name: string, budget: Budget): Callable['call'] | undefined {
  const flatten = (items: readonly unknown[], site: Unknown, into: unknown[] = []): unknown[] =>
    items.reduce<unknown[]>(
      (all, item) => append(all, isList(item) || item instanceof Unknown ? item : [item], site, budget),
      into,
    )
  const map = async ([work]: readonly unknown[], site: Unknown): Promise<unknown[]> => {
    // An unseen item stands for those that the list may also hold.
    const results: unknown[] = []
    for (const [at, item] of append([], doubtAbout(list) ? [...list, site] : list, site, budget).entries())
      results.push(work instanceof Callable ? await work.call([item, at], site) : site)
    return doubt(results, doubtAbout(list))
  }
  const isKnown = !doubtAbout(list)
  const splice: Callable['call'] = ([start, count = Infinity, ...items], site) => {
    budget.spend(list.length + items.length)
    if (isNumber(start) && isNumber(count))
      return doubt(list.splice(start, count, ...items), doubtAbout(list))
    doubt(list, site)
    return site
  }
  switch (name) {
    case 'push':
      return (items, site) => append(list, items, site, budget).length
    case 'unshift':
      return (items, site) => splice([0, 0, ...items], site) && list.length
    case 'splice':
      return splice
    case 'slice':
      return (range, site) =>
        isKnown && range.every(isNumber) ? append([], list.slice(...range), site, budget) : site
    case 'includes':
      return ([item], site) => (unknownIn([list, item]) ? site : list.includes(item))
    case 'concat':
      return (items, site) => flatten([list, ...items], site)
    case 'flat':
      return (_, site) => doubt(flatten(list, site), doubtAbout(list))
    case 'map':
    case 'forEach':
      return map
    case 'flatMap':
      return async (args, site) => flatten(await map(args, site), site)
    case 'filter':
      return async (args, site) => {
        const verdicts = await map(args, site)
        return verdicts.some(doubtAbout) ? site : list.filter((_, at) => verdicts[at])
      }
    case 'sort':
    case 'toSorted':
      return ([order], site) => {
        const sorted = name === 'sort' ? list : append([], list, site, budget)
        // With a comparison of its own, a config sorts only lists whose order does not matter.
        return order === undefined && isTexts(sorted) ? sorted.sort() : sorted
      }
    case 'join':
      return ([separator = ','], site) =>
        typeof separator === 'string' && !doubtAbout(list) ? joined(list, separator, site, budget) : site
  }
  return undefined
}

function textMethod(text: string, name: string, budget: Budget): Callable['call'] | undefined {
  budget.spend(text.length / 100)
  if (name === 'trim' || name === 'toLowerCase' || name === 'toUpperCase') return () => text[name]()
  if (name === 'startsWith' || name === 'endsWith' || name === 'includes')
    return ([part], site) => (typeof part === 'string' ? text[name](part) : site)
  if (name !== 'split') return undefined
  return ([separator], site) =>
    typeof separator === 'string' ? append([], text.split(separator), site, budget) : site
}

/** A method of a list or a text that can be worked out. A promise is taken for the value that it gives. */
export function methodOf(target: unknown, name: unknown, budget: Budget): Callable | undefined {
  if (name === 'then' && !(target instanceof Unknown))
    return new Callable(([next], site) => (next instanceof Callable ? next.call([target], site) : site))
  if (typeof name !== 'string') return undefined
  const call = isList(target)
    ? listMethod(target, name, budget)
    : typeof target === 'string'
      ? textMethod(target, name, budget)
      : undefined
  return call && new Callable(call)
}
