import { describe, expect, test } from '@jest/globals'
import { compareTrees } from '../support/api.js'

const manifest = (more = '') => `[package]\nname = "kiln"\nversion = "1.0.0"\nedition = "2021"\n${more}`
const crate = files => ({
  'Cargo.toml': manifest('[features]\ndefault = ["std"]\nstd = []\nglaze = []\n'),
  ...(typeof files === 'string' ? { 'src/lib.rs': files } : files),
})
const compare = (before, after) => compareTrees(crate(before), crate(after))
/** `«old|new»` marks what changes. */
const edit = source => compare(source.replace(/«(.*?)\|.*?»/gs, '$1'), source.replace(/«.*?\|(.*?)»/gs, '$1'))

test.each([
  ['«pub fn fire() {}|»', 'fire was removed'],
  ['«pub|pub(crate)» fn fire() {}', 'fire is no longer public'],
  ['«|#[doc(hidden)]» pub fn fire() {}', 'fire is now hidden from the public API'],
  ['mod a { pub struct Fan; } «pub use a::Fan;|»', 'Fan was removed'],
  ['mod a { «pub struct Fan;|» } pub use a::*;', 'Fan was removed'],
  ['#[doc(hidden)] pub mod a { pub struct F { «pub x: u8,|» y: u8 } } pub use a::F;', 'F::x was removed'],
  ['«#![no_std]|»', '#![no_std] was removed'],
  ['pub mod fan { «pub fn fan() {}|» }', 'fan::fan was removed'],
  ['«#[macro_export]|» macro_rules! fire { () => {} }', 'fire was removed'],
  ['cfg_rt! { «pub fn spawn() {}|» }', 'spawn was removed'],
  ['glue!(A); «pub fn fire() {}|»', 'fire was removed'],
  ['pub fn fire(«|heat: u8») {}', 'fire now needs the parameter `heat`'],
  ['pub fn fire(heat: «u8|u16») {}', 'fire changed the parameter `heat` from `u8` to `u16`'],
  ['pub fn fire(a: «impl Into<u8>|u8») {}', 'fire changed the parameter `a` from `impl Into<u8>` to `u8`'],
  ['pub fn heat() -> «u8|Option<u8>» {}', 'heat changed its result from `u8` to `Option<u8>`'],
  ['pub fn a() -> impl Read« + Send|» {}', 'a changed its result from `impl Read + Send` to `impl Read`'],
  ['pub «const|» fn fire() {}', 'fire is no longer `const`'],
  ['pub «|unsafe» fn fire() {}', 'fire is now `unsafe`'],
  ['pub «|async» fn fire() {}', 'fire is now `async`'],
  ['pub fn fire<T: Clone«| + Send»>(a: T) {}', 'fire now needs `T: Send`'],
  ['pub fn fire<«A, B|B, A»>(a: A, b: B) {}', 'fire has its type parameters in another order'],
  ['«|#[cfg(feature = "glaze")]» pub fn fire() {}', 'fire now needs the feature `glaze`'],
  [
    'pub struct K; impl K { pub fn a(«&|&mut »self) {} }',
    'K::a changed the parameter `self` from `&Self` to `&mut Self`',
  ],
  ['pub struct K; mod a { impl crate::K { «pub fn on(&self) {}|» } }', 'K::on was removed'],
  ['pub struct K { pub a: u8, «|b: u8» }', 'K::b is a new field, which literals and patterns lack'],
  ['«|#[non_exhaustive]» pub struct K { pub a: u8 }', 'K is now `non_exhaustive`'],
  ['pub struct K«;| {}»', 'K is no longer a unit struct'],
  ["pub struct K«|<'a>»(u8);", 'K has more lifetime parameters'],
  ['pub struct K«|<T>»(u8);', 'K now needs the type argument `T`'],
  ['«#[repr(C)]|» pub struct K(pub u8);', 'K is no longer `repr(C)`'],
  ['#[derive(Debug«, Clone|»)] pub struct K;', 'K::impl Clone was removed'],
  ['pub struct K; impl From<«u8|i8»> for K {}', 'K::impl From<u8> was removed'],
  ['pub enum E { A, «|B» }', 'E::B is a new variant of an enum that is not `non_exhaustive`'],
  ['#[repr(u8)] #[non_exhaustive] pub enum E { «|A,» B }', 'E::B changed its value from 0 to 1'],
  ['pub trait T { «|fn a(&self);» }', 'T::a is new, and has no default for implementers'],
  ['pub trait T { fn a(&self)« {}|;» }', 'T::a is now required'],
  ['pub trait T { fn a(«&mut |&»self); }', 'T::a changed the parameter `self` from `&mut Self` to `&Self`'],
  ['pub trait T«|: Send» {}', 'T now needs its implementers to be `Send`'],
  ['pub trait T«: Send|» {}', 'T can no longer be used as `Send`'],
  [
    'mod p { pub trait S {} } pub trait T«|: p::S» {}',
    'T is now sealed, so other crates cannot implement it',
  ],
  ['pub trait T { «|fn a<X>(&self, x: X) {}» }', 'T can no longer be used with `dyn`'],
])('%s is a break', async (source, reason) => {
  expect(await edit(source)).toMatchObject({ breaks: [reason], gaps: [] })
})

test.each([
  '«pub fn fire() {}|mod a { pub fn fire() {} } pub use a::fire;»',
  '«pub struct K;|pub use clay::K;»',
  '«pub mod a {}|pub use clay::a;»',
  '«pub use clay::a;|pub mod a {}»',
  '«pub struct A; pub fn f(a: A) {}|pub struct B; pub type A = B; pub fn f(a: B) {}»',
  '«pub trait A {}|pub trait B {} pub use B as A;» pub trait T: «A|B» {}',
  'pub fn fire() {} «|pub mod fire {}»',
  'mod a { «pub fn fire() {}|» }',
  '«#[doc(hidden)] pub fn a() {} #[cfg(test)] pub fn b() {} #[cfg(feature = "unstable")] pub fn c() {}|»',
  '«#[instability::unstable(feature = "a")] pub fn a() {} #[cfg(kiln_unstable)] pub fn b() {}|»',
  '«|#[deprecated] #[doc(hidden)]» pub fn fire() {}',
  '«|#[cfg(feature = "std")]» pub fn fire() {}',
  '«#[cfg(feature = "glaze")]|» pub mod a { «|#[cfg(feature = "glaze")]» pub fn f() {} }',
  '«#[cfg(unix)] pub fn a(x: u8) {}|» #[cfg(windows)] pub fn a() {} «|#[cfg(unix)] pub fn a(x: u8) {}»',
  'pub fn fire(«heat|mut degrees»: u8) {}',
  'use std::fmt::Error; pub fn f(a: «std::fmt::Error|Error») {}',
  'use std::io::Error as Io; pub fn f(a: «std::io::Error|Io») {}',
  'type Id = u8; pub fn f(a: «u8|Id») {}',
  'pub struct E; type Result<T> = core::result::Result<T, E>; pub fn f() -> «core::result::Result<u8, E>|Result<u8>» {}',
  "pub fn f«<'a>|»(a: &«'a |»str) -> Cow<«'a|'_», str> {}",
  'pub fn f(a: «&String|&str», b: «&Vec<u8>|&[u8]», c: «&mut u8|&u8», d: «String|impl Into<String>») {}',
  'pub fn f«|<P: AsRef<Path>>»(a: «&Path|P») {}',
  'pub fn f<«T: Copy|U»>(a: «T|U») «|where U: Clone» {}',
  'pub fn f<T: Copy«| + Clone»>(a: T) {}',
  'pub fn f() -> «impl Iterator<Item = u8>|Bytes» {}',
  'pub fn f() -> impl «Iterator|DoubleEndedIterator»<Item = u8> {}',
  'pub «async|» fn f() -> «u8|impl Future<Output = u8> + Send» {}',
  'pub «unsafe|const» fn f() {}',
  `pub static A: &[u8] = &[${'1,\n'.repeat(99)}]; «|pub fn f() {}»`,
  'pub const A: &«\'static |»str = "";',
  'pub struct K<T>(T); impl<T> K<T> { pub fn new() -> «K<T>|Self» {} }',
  'pub struct K«|<T = u8>» { pub a: «u8|T» }',
  'pub struct K<T«: Ord|»>(T); impl<T«: Ord|»> K<T> { pub fn a() «|where T: Ord» {} }',
  '#[derive(Clone, Copy)] pub struct K; impl K { pub fn a(«&|»self) {} pub fn b(«&mut |&»self) {} }',
  'pub struct K { a: u8, «|pub b: u8» }',
  '#[non_exhaustive] pub enum E { A, «|B» }',
  'pub enum E { A, «|B,» #[doc(hidden)] __More }',
  '«#[derive(Default)]|» pub struct K; «|impl core::default::Default for K {}»',
  '«|#[derive(thiserror::Error)]» pub struct K; «impl Display for K {}|»',
  'pub struct K; «impl From<String> for K {}|impl<S: Into<String>> From<S> for K {}»',
  'pub struct K; «impl Into<u8> for K {}|impl From<K> for u8 {}»',
  'pub struct K; struct P; trait Q {} «impl From<P> for K {} impl Q for K {}|»',
  'pub struct K; impl «K|FromStr for K» { «pub|» fn from_str(s: &str) {} }',
  'pub struct K; «impl K { pub fn a(&self) {} }|getters!(K, a);»',
  'macro_rules! make { ($n:ident) => { pub fn $n() {} } } «pub fn a() {}|make!(a);»',
  '«pub struct F(u8);|bitflags! { pub struct F: u8 { const A = 1; } }»',
  'pub trait T { «|fn a(&self) {}» }',
  'mod p { pub trait S {} } pub trait T: p::S { «|fn a(&self);» }',
  'pub trait Ext { «|fn a(&self);» } impl<T: Read> Ext for T {}',
  'pub trait T: Copy«| + Clone» {}',
  'pub mod a { pub use super::*; } pub mod b { pub use super::*; «|pub fn f() {}» }',
  'pub fn f() { let a = (\'{\', "}", r#"" }"#); /* /* { */ */ } «|pub fn g() {}»',
])('%s is no break', async source => {
  expect(await edit(source)).toMatchObject({ breaks: [], gaps: [] })
})

describe('files', () => {
  test.each([
    ['pub mod a;', 'src/a.rs', 'a::f'],
    ['pub mod a;', 'src/a/mod.rs', 'a::f'],
    ['pub mod a { pub mod b; }', 'src/a/b.rs', 'a::b::f'],
    ['#[path = "sys/unix.rs"] pub mod a;', 'src/sys/unix.rs', 'a::f'],
  ])('%s leads to %s', async (root, file, symbol) => {
    const tree = text => ({ 'src/lib.rs': root, [file]: text })
    const { changes } = await compare(tree('/* a\n b */ fn g() {\n}\n#[inline]\npub fn f() {}'), tree(''))
    expect(changes).toMatchObject([{ symbol, change: 'removed', file, line: 5 }])
  })

  test.each([
    ['mod a; pub use a::*; pub struct K;', 'pub fn (', 'does not parse'],
    ['mod b; pub use b::f; pub struct K;', '', 'declares the module `b`, whose file is missing'],
    [
      'pub use clay::*; pub struct K; impl K { pub fn g() {} }',
      '',
      're-exports `clay::*`, which cannot be followed',
    ],
    ['mod a; pub use a::{f, K};', 'make!();', 're-exports `a::f`, which cannot be followed'],
  ])('%s gives a gap and no break', async (root, text, problem) => {
    const before = 'pub fn f() {} pub struct K; impl K { pub fn g() {} }'
    const { breaks, gaps } = await compare(before, { 'src/lib.rs': root, 'src/a.rs': text })
    expect(breaks).toEqual([])
    expect(gaps[0]).toMatchObject({ problem })
  })

  test('a crate is not read where only bodies and comments change', async () => {
    expect(await edit('pub mod missing; /// «a|b»\npub fn f() { «1|2» }')).toMatchObject({
      changes: [],
      gaps: [],
    })
  })
})

describe('manifests', () => {
  test.each([
    [{ 'Cargo.toml': manifest('publish = false') }, 0],
    [{ 'Cargo.toml': manifest('[lib]\ncrate-type = ["cdylib"]') }, 0],
    [{ 'src/main.rs': '' }, 0],
    [{ 'src/main.rs': '', 'Cargo.toml': manifest('[[bin]]\nname = "kiln"\nrequired-features = ["cli"]') }, 1],
  ])('%j', async (files, count) => {
    const { breaks } = await compare(
      { ...files, 'src/lib.rs': 'pub fn f() {}' },
      { ...files, 'src/lib.rs': '' },
    )
    expect(breaks).toHaveLength(count)
  })

  test.each([
    ['a = []', '', ['feature "a" was removed']],
    ['default = ["a"]\na = []', 'a = []', ['feature "default" no longer turns on `a`']],
    ['default = ["a"]\na = []', 'default = ["b"]\nb = ["a"]\na = []', []],
    ['nightly = []\n_a = []', '', []],
    ['a = []', '[dependencies]\na = { version = "1", optional = true }', []],
  ])('features go from %j to %j', async (before, after, breaks) => {
    const tree = features => ({ 'src/lib.rs': '', 'Cargo.toml': manifest(`[features]\n${features}`) })
    expect(await compare(tree(before), tree(after))).toMatchObject({ breaks })
  })
})
