import { basename } from 'node:path'
import type { FileAction, HookPlan } from '../../model/write.js'
import { quote } from '../../util/text.js'
import type { Page } from '../page.js'
import type { Detail } from '../options.js'

const REACH = {
  private: '',
  committed: ' It is in the work tree, so commit it to share it.',
  elsewhere: ' Every repository whose `core.hooksPath` is that folder will run it.',
}

function editStep(edit: FileAction, { action, hook, shown, reach, manager }: HookPlan): string {
  const [ours, kept] = [quote(shown.hook, 300), quote(shown.kept, 300)]
  if ('move' in edit)
    return action === 'install'
      ? `Keep the present hook as ${kept}. It will still run, before gitwise.`
      : `Put ${kept} back in its place.`
  if ('remove' in edit) return `Remove ${edit.remove === hook ? ours : quote(basename(edit.remove))}.`
  return edit.write === hook
    ? `Write ${ours}, which lints each new message.${manager ? ` ${manager} will run it.` : ''}${REACH[reach]}`
    : `Write ${quote(basename(edit.write))}, which tells ${manager ?? ''} so. Leave it out of commits.`
}

function stepsOf(plan: HookPlan): string[] {
  const notesPaths = plan.action === 'install' && Boolean(plan.settings?.length)
  return [
    ...plan.edits.map(edit => editStep(edit, plan)),
    ...(notesPaths ? ["Note where gitwise is in this clone's git config."] : []),
  ]
}

function outcomeOf({ action, edits, shown, manager, isLeftAlone }: HookPlan): string {
  const hook = quote(shown.hook, 300)
  if (action === 'install')
    return isLeftAlone
      ? `${manager ?? hook} already runs gitwise.`
      : `${hook} lints each new message. \`gitwise hook uninstall\` removes it.`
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
