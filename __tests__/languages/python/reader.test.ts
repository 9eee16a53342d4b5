import { describe, expect, test } from '@jest/globals'
import { compareTrees } from '../../support/api.js'

const PROJECT = '[project]\nname = "shop"\n'
const INIT = 'shop/__init__.py'
const tree = files => ({
  'pyproject.toml': PROJECT,
  ...(typeof files === 'string' ? { [INIT]: `${files}\n` } : files),
})
const compare = (before, after) => compareTrees(tree(before), tree(after))

async function expectBreaks(before, after, ...expected) {
  const { breaks, gaps } = await compare(before, after)
  expect({ breaks: [...new Set(breaks)], gaps }).toEqual({ breaks: expected, gaps: [] })
}

const cart = (...lines) => ['class Cart:', ...lines, 'pass'].join('\n    ')
const child = (bases, ...lines) => cart(...lines).replace(':', `(${bases}):`)
const record = (...lines) => `@dataclass\n${cart(...lines)}`
const CLEAR = 'def clear(self): ...'
const TOTAL = ['@property', 'def total(self): ...']
const ABSTRACT = ['@abstractmethod', CLEAR]

describe('breaks', () => {
  test.each([
    ['def buy(): ...\ndef sell(): ...', 'def buy(): ...\ndef _sell(): ...', 'sell was removed'],
    ['def buy(item): ...', 'def buy(product): ...', 'buy lost the parameter `item`'],
    ['def buy(item, count=1): ...', 'def buy(item, *, count=1): ...', 'buy now takes `count` only by name'],
    [
      'def buy(item, count=1): ...',
      'def buy(item, note=None, count=1): ...',
      'buy moved the parameter `count`',
    ],
    ['def buy(*, count: int = 1): ...', 'def buy(*, count: int): ...', 'buy now needs the parameter `count`'],
    ['@logged(1)\ndef buy(): ...', '@logged(2)\nasync def buy(): ...', 'buy is now async'],
    ['__all__ = ["a", "b"]\na = b = 1', '__all__ = ["a"]\na = b = 1', 'b is no longer in `__all__`'],
    ['__all__ = ["a"]\n__all__ += ["b"]\na, b = 1, 2', '__all__ = ["a", "b"]\na = 1', 'b was removed'],
    [cart(CLEAR), cart(), 'Cart.clear was removed'],
    [cart(CLEAR), cart('@property', CLEAR), 'Cart.clear changed from a method to an attribute'],
    [cart('@classmethod', CLEAR), cart(CLEAR), 'Cart.clear now needs an instance'],
    [cart('def __len__(self): ...'), cart(), 'Cart.__len__ was removed'],
    [cart(), cart('def __init__(self, owner): ...'), 'Cart.__init__ now needs the parameter `owner`'],
    [cart('def __init__(self):', '    self.items = []'), cart(), 'Cart.items was removed'],
    [
      cart(...TOTAL, '@total.setter', 'def total(self, value): ...'),
      cart(...TOTAL),
      'Cart.total can no longer be assigned',
    ],
    [cart(), `@final\n${cart()}`, 'Cart is now final'],
    [
      child('ABC'),
      child('ABC', ...ABSTRACT),
      'Cart.clear is new, and every implementation of `Cart` needs it',
    ],
    [child('ABC', CLEAR), child('ABC', ...ABSTRACT), 'Cart.clear is now required'],
    [
      child('Protocol[T]'),
      child('Protocol[T]', CLEAR),
      'Cart.clear is new, and every implementation of `Cart` needs it',
    ],
    [child('str, Enum', 'NEW = "n"', 'PAID = "p"'), child('str, Enum', 'NEW = "n"'), 'Cart.PAID was removed'],
    [child('dict', 'def total(self): ...'), child('dict'), 'Cart.total was removed'],
    [child('ValueError'), child('Exception'), 'Cart no longer inherits from `ValueError`'],
    [
      `class Base: ...\n${child('Base')}`,
      `class Base: ...\n${cart()}`,
      'Cart no longer inherits from `Base`',
    ],
    [
      `class _Base:\n    ${CLEAR}\n${child('_Base')}`,
      `class _Base: ...\n${child('_Base')}`,
      'Cart.clear was removed',
    ],
    [
      record('id: int'),
      record('id: int', 'owner: str = field(repr=False)'),
      'Cart.__init__ now needs the parameter `owner`',
    ],
    [record('a: int', 'b: int'), record('b: int', 'a: int'), 'Cart.__init__ moved the parameter `a`'],
    [
      record('a: int'),
      record('a: int').replace('dataclass', 'dataclass(frozen=True)'),
      'Cart.a can no longer be assigned',
    ],
    [
      child('TypedDict', 'a: NotRequired[int]'),
      child('TypedDict', 'a: int'),
      'Cart.__init__ now needs the parameter `a`',
    ],
  ])('%j → %j', (before, after, reason) => expectBreaks(before, after, reason))
})

describe('compatible changes', () => {
  test.each([
    ['def buy(item): ...', 'def buy(item: str, count=1, *, note=None) -> int: ...'],
    ['def buy(item, /, *, a, b): ...', 'def buy(product, /, b=1, a=2): ...'],
    ['def buy(item, _cache={}): ...', 'def buy(item): ...'],
    ['def buy(*args, **kwargs): ...', 'def buy(item, count=1): ...'],
    ['def buy(item): ...', '@renamed("item", "product")\ndef buy(product): ...'],
    ['def buy(item): ...', '@overload\ndef buy(item: int, n: int): ...\ndef buy(item, n=1): ...'],
    ['def buy(item): ...', 'def order(item): ...\nbuy = order'],
    ['def buy(item): ...', 'buy = make_function()'],
    ['def buy(item): ...', 'try:\n    from fast import buy\nexcept ImportError:\n    def buy(item): ...'],
    ['def buy(): ...', 'def __getattr__(name): ...'],
    ['def buy(): ...\nRATE = 1', '__all__ = ["buy"]\ndef buy(): ...\nRATE = 2'],
    ['__all__ = ["a"]\na = b = 1', '__all__ = ["a"]\na = 1'],
    ['import os\nfrom json import loads\nlog = logging.getLogger()\nT = TypeVar("T")\na = 1', 'a = 1'],
    ['a = 1\nif __name__ == "__main__":\n    b = 2', 'a = 1'],
    ['a = 1\n@experimental\ndef b(): ...\ndef c():\n    """This function is experimental."""', 'a = 1'],
    [cart(CLEAR), `class _Base:\n    ${CLEAR}\n${child('_Base')}`],
    [cart(CLEAR), cart('@staticmethod', 'def clear(): ...')],
    [cart(CLEAR), child('library.Base')],
    [child('library.Base', CLEAR), child('library.Base')],
    [child('dict', CLEAR), child('dict')],
    [child('Exception'), child('ValueError')],
    [
      cart('def __getitem__(self, i): ...', 'def __repr__(self): ...'),
      cart('def __getitem__(self, key): ...'),
    ],
    [cart('total = 0'), cart(...TOTAL)],
    [
      cart('def __init__(self, a):', '    self.a = a'),
      record('a: int', 'b: list = field(default_factory=list)', 'c: ClassVar[int]'),
    ],
    [record('_: KW_ONLY', 'a: int', 'b: int'), record('_: KW_ONLY', 'b: int', 'a: int')],
    [`class Old: ...\n${child('Old')}`, `class New: ...\nOld = New\n${child('New')}`],
  ])('%j → %j', (before, after) => expectBreaks(before, after))
})

describe('what is public', () => {
  const [BOTH, ONE] = ['def buy(): ...\ndef sell(): ...\n', 'def buy(): ...\n']
  const REMOVED = 'sell was removed'
  const SCRIPT = `${PROJECT}[project.scripts]\nshop = "shop.main:run"\n`

  test.each([
    ['shop/till.py', {}, true],
    ['shop/till.pyi', {}, true],
    ['src/shop/till.py', {}, true],
    ['shop.py', {}, true],
    [
      'code/till/a.py',
      {
        'pyproject.toml': `${PROJECT}[tool.setuptools.packages.find]\nwhere = ["code"]`,
        'code/till/__init__.py': '',
      },
      true,
    ],
    ['libs/tax/tax/a.py', { 'libs/tax/setup.py': 'setup(name="tax")' }, true],
    ['shop/_till.py', { [INIT]: 'from ._till import *' }, true],
    ['shop/_till.py', { [INIT]: 'from ._till import buy' }, false],
    ['shop/_core/till.py', {}, false],
    ['shop/tests/till.py', {}, false],
    ['scripts/till.py', { [INIT]: '' }, false],
    ['shop/till.py', { 'pyproject.toml': '[tool.ruff]' }, false],
    ['shop/till.py', { 'pyproject.toml': `${PROJECT}classifiers = ["Private :: Do Not Upload"]` }, false],
    ['shop/till.py', { 'manage.py': '' }, false],
    ['shop/till.py', { 'pyproject.toml': SCRIPT, [INIT]: '__version__ = "1"' }, false],
    ['shop/till.py', { 'pyproject.toml': SCRIPT, [INIT]: 'from .till import buy' }, true],
    ['shop/till.py', { 'pyproject.toml': SCRIPT, 'shop/py.typed': '' }, true],
  ])('%s with %j: %s', (path, others, isPublic) =>
    expectBreaks({ ...others, [path]: BOTH }, { ...others, [path]: ONE }, ...(isPublic ? [REMOVED] : [])),
  )

  test('a re-export is followed, and a finding points at the file that changed', async () => {
    const passed = { [INIT]: '\nfrom shop._till import buy, sell as offer\n', 'shop/_till.py': BOTH }
    expect(
      (await compare(passed, { ...passed, [INIT]: 'from shop._till import buy' })).changes,
    ).toMatchObject([{ symbol: 'offer', change: 'removed', file: INIT, line: 2 }])
    expect(
      (await compare(passed, { ...passed, 'shop/_till.py': `${ONE}\ndef sell(price): ...` })).changes,
    ).toMatchObject([{ symbol: 'offer', breaking: true, file: 'shop/_till.py', line: 3 }])
  })

  test('a name that moves and is still exported is not removed', async () => {
    const exported = name => ({ [INIT]: `from .${name} import buy, sell`, [`shop/${name}.py`]: BOTH })
    await expectBreaks(exported('till'), exported('counter'))
    await expectBreaks(
      { 'shop/till.py': BOTH },
      { 'shop/till.py': `from .counter import sell\n${ONE}`, 'shop/counter.py': BOTH },
    )
    await expectBreaks({ 'shop/till.py': BOTH }, { 'src/shop/till/__init__.py': BOTH })
  })

  test('a module and a command can be removed', async () => {
    await expectBreaks({ [INIT]: ONE, 'shop/till.py': BOTH }, { [INIT]: ONE }, 'shop.till was removed')
    await expectBreaks({ [INIT]: ONE, 'pyproject.toml': SCRIPT }, { [INIT]: ONE }, 'shop was removed')
  })
})

test.each([
  ['def buy(:', 'does not parse'],
  ['from other import *', 'imports every name of `other`, which is not in the repository'],
  ['from ._native import buy', 'imports `buy` from `._native`, where it was not found'],
])('%j is a gap and no break', async (code, problem) => {
  expect(await compare('def buy(): ...', code)).toMatchObject({ breaks: [], gaps: [{ file: INIT, problem }] })
})

test('imports and classes that lead to themselves come to an end', async () => {
  const files = code => ({
    [INIT]: 'from ._a import *',
    'shop/_a.py': `from . import *\nx = y\ny = x\nclass A(B): ...\nclass B(A):\n    class C(B): ...\n${code}`,
  })
  await expectBreaks(files('z = 1'), files('class A(B): pass\nx = y\n'), 'z was removed')
})
