import { expect, test } from '@jest/globals'
import { draftsOf, edit, headerOf } from './support.js'

test.each([
  [
    'src/a.py',
    'def render_page(size):\n    text = """\ndef fake():\n"""\n    return wrap(text, STEP)\n',
    'render_page',
  ],
  [
    'src/a.js',
    'function renderPage(size) {\n  const text = `\nfunction fake() {\n`\n  return wrap(text, STEP)\n}\n',
    'renderPage',
  ],
])('names the function around an edit of %s, not one in a string', async (path, text, name) => {
  const [best] = await draftsOf(edit(path, text.replace('STEP', 'size'), text.replace('STEP', 'size + 1')))
  expect(headerOf(best)).toContain(name)
})
