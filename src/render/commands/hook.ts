import type { HookPlan } from '../../model/write.js'
import { quote } from '../../util/text.js'
import type { Page } from '../page.js'
import type { Detail } from '../options.js'

const REACH = {
  private: '',
  committed: ' It is in the work tree, so commit it to share it.',
  elsewhere: ' Every repository whose `core.hooksPath` is that folder will run it.',
}

function stepsOf({ action, edits, settings = [], shown: { hook, kept }, reach }: HookPlan): string[] {
  const has = (kind: 'write' | 'move' | 'remove'): boolean => edits.some(edit => kind in edit)
  const steps =
    action === 'install'
      ? [
          has('move') && `Keep the present hook as ${quote(kept, 300)}. It will still run, before gitwise.`,
          has('write') && `Write ${quote(hook, 300)}, which lints each new message.${REACH[reach]}`,
          settings.length > 0 && "Note where gitwise is in this clone's git config.",
        ]
      : [
          has('remove') && `Remove ${quote(hook, 300)}.`,
          has('move') && `Put ${quote(kept, 300)} back in its place.`,
        ]
  return steps.filter(step => step !== false)
}

function outcomeOf({ action, edits, shown, isLeftAlone }: HookPlan): string {
  const hook = quote(shown.hook, 300)
  if (action === 'install')
    return `${hook} ${isLeftAlone ? 'already runs gitwise.' : 'lints each new message. `gitwise hook uninstall` removes it.'}`
  if (isLeftAlone) return `gitwise has no hook at ${hook}.`
  return `The hook is removed${edits.some(edit => 'move' in edit) ? ', and the earlier one is back' : ''}.`
}

export function hookPlanPage(plan: HookPlan): Page {
  const steps = stepsOf(plan)
  return { json: { action: plan.action, hook: plan.hook, steps, changed: false }, blocks: [{ list: steps }] }
}

export function hookResultPage(plan: HookPlan, detail: Detail): Page {
  const steps = stepsOf(plan)
  const json = { action: plan.action, hook: plan.hook, steps, changed: steps.length > 0 }
  return { json, blocks: [detail !== 'quiet' && outcomeOf(plan)] }
}
