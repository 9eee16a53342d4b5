/** For each type of the JDK, those of its direct subtypes that libraries commonly name. */
const SUBTYPES: Readonly<Record<string, string>> = {
  Object: `AutoCloseable BiConsumer BiFunction Callable CharSequence Cloneable Comparable Comparator Consumer Function
    Iterable Iterator Map Optional Predicate Runnable Serializable Supplier`,
  AutoCloseable: 'Closeable',
  Closeable: 'InputStream OutputStream Reader Writer',
  Serializable:
    'ArrayList Boolean Character Enum HashMap HashSet LinkedList Number String Throwable TreeMap TreeSet',
  Cloneable: 'ArrayList HashMap HashSet LinkedList TreeMap TreeSet',
  Comparable: 'Boolean Byte Character Double Enum Float Integer Long Short String',
  CharSequence: 'String StringBuilder',
  Number: 'Byte Double Float Integer Long Short',
  Iterable: 'Collection',
  Collection: 'AbstractCollection List Queue Set',
  AbstractCollection: 'AbstractList AbstractSet',
  List: 'AbstractList',
  AbstractList: 'ArrayList LinkedList',
  Queue: 'Deque',
  Deque: 'LinkedList',
  Set: 'AbstractSet SortedSet',
  AbstractSet: 'HashSet TreeSet',
  SortedSet: 'NavigableSet',
  NavigableSet: 'TreeSet',
  Map: 'AbstractMap SortedMap',
  AbstractMap: 'HashMap TreeMap',
  HashMap: 'LinkedHashMap',
  SortedMap: 'NavigableMap',
  NavigableMap: 'TreeMap',
  Throwable: 'Error Exception',
  Error: 'AssertionError IOError LinkageError VirtualMachineError',
  VirtualMachineError: 'InternalError OutOfMemoryError StackOverflowError',
  Exception: `CloneNotSupportedException ExecutionException GeneralSecurityException IOException InterruptedException
    ParseException ReflectiveOperationException RuntimeException SQLException TimeoutException URISyntaxException`,
  IOException: `EOFException FileNotFoundException FileSystemException InterruptedIOException MalformedURLException
    ObjectStreamException SocketException UnknownHostException UnsupportedEncodingException`,
  ObjectStreamException: 'InvalidClassException InvalidObjectException NotSerializableException',
  GeneralSecurityException:
    'CertificateException KeyException KeyStoreException NoSuchAlgorithmException SignatureException',
  ReflectiveOperationException: `ClassNotFoundException IllegalAccessException InstantiationException
    InvocationTargetException NoSuchFieldException NoSuchMethodException`,
  RuntimeException: `ArithmeticException ClassCastException CompletionException ConcurrentModificationException
    DateTimeException IllegalArgumentException IllegalStateException IndexOutOfBoundsException NoSuchElementException
    NullPointerException SecurityException UncheckedIOException UnsupportedOperationException`,
  IllegalArgumentException: 'NumberFormatException',
  IndexOutOfBoundsException: 'ArrayIndexOutOfBoundsException',
}

const PARENTS = new Map<string, string[]>([['Object', []]])
for (const [parent, children] of Object.entries(SUBTYPES))
  for (const child of children.split(/\s+/)) PARENTS.set(child, [...(PARENTS.get(child) ?? []), parent])

/** The type and all its supertypes. Undefined for one that is not listed. */
export function jdkAncestors(written: string): string[] | undefined {
  const name = written.replace(/^java\.(?:[a-z]+\.)+/, '')
  const parents = PARENTS.get(name)
  return parents && [name, ...parents.flatMap(parent => jdkAncestors(parent) ?? [])]
}

/** These supertypes bring no members. */
export const MARKERS: ReadonlySet<string> = new Set(['Object', 'Serializable', 'Cloneable'])
/** The methods that every type has, by their keys. */
export const OBJECT_METHODS: ReadonlySet<string> = new Set([
  'equals(Object)',
  'hashCode()',
  'toString()',
  'clone()',
  'finalize()',
])
/** The method that each of these interfaces demands. */
export const DEMANDED: ReadonlyMap<string, string> = new Map([
  ['AutoCloseable', 'close'],
  ['Callable', 'call'],
  ['Comparable', 'compareTo'],
  ['Iterable', 'iterator'],
  ['Runnable', 'run'],
  ['Supplier', 'get'],
])
