import { expect, test } from '@jest/globals'
import { throwIfStopped } from '../../src/tasks/signals.js'

test("a stop that is heard of after a child's death is still the cause", async () => {
  const controller = new AbortController()
  const waiting = throwIfStopped(controller.signal, null)
  setImmediate(() => controller.abort(new Error('Stopped.')))
  await expect(waiting).rejects.toThrow('Stopped.')
})

test('a child that fails by itself is no stop', async () => {
  await expect(throwIfStopped(new AbortController().signal, 1)).resolves.toBeUndefined()
})
