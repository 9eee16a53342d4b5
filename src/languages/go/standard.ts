import { outlineOf, type Outline } from './outline.js'

/** The types of the standard library that are often embedded, and those that are other names for one. */
const SOURCES: Record<string, string> = {
  '': `type any = interface{}; type byte = uint8; type rune = int32; type error interface { Error() string }`,
  io: `
    type Reader interface { Read([]byte) (int, error) }
    type Writer interface { Write([]byte) (int, error) }
    type Seeker interface { Seek(int64, int) (int64, error) }
    type Closer interface { Close() error }
    type ReadWriter interface { Reader; Writer }
    type ReadSeeker interface { Reader; Seeker }
    type ReadCloser interface { Reader; Closer }
    type WriteCloser interface { Writer; Closer }
    type ReadWriteCloser interface { Reader; Writer; Closer }`,
  fmt: 'type Stringer interface { String() string }',
  sort: 'type Interface interface { Len() int; Less(int, int) bool; Swap(int, int) }',
  'net/http': 'type Handler interface { ServeHTTP(ResponseWriter, *Request) }',
  os: `import "io/fs"
    type ( FileMode = fs.FileMode; FileInfo = fs.FileInfo; DirEntry = fs.DirEntry; PathError = fs.PathError )`,
  sync: `
    type Locker interface { Lock(); Unlock() }
    type Mutex struct { state []int }
    func (*Mutex) Lock(); func (*Mutex) Unlock(); func (*Mutex) TryLock() bool
    type RWMutex struct { state []int }
    func (*RWMutex) Lock(); func (*RWMutex) Unlock(); func (*RWMutex) TryLock() bool
    func (*RWMutex) RLock(); func (*RWMutex) RUnlock(); func (*RWMutex) TryRLock() bool
    func (*RWMutex) RLocker() Locker`,
}

/** By import path. The language's own types have the empty one. */
export const STANDARD: ReadonlyMap<string, Outline> = new Map(
  Object.entries(SOURCES).map(([path, source]) => [
    path,
    Object.assign(outlineOf(`package p\n${source}`, ''), { packageId: path }),
  ]),
)
