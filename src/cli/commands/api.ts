import { apiPage } from '../../render/commands/api.js'
import { type ApiRequest, listApiChanges } from '../../tasks/api/list.js'
import { defineCommand } from '../command.js'

export default defineCommand<ApiRequest>({
  summary: 'List the changes to the public API',
  examples: ['gitwise api', 'gitwise api --from main     # this branch', 'gitwise api --package core'],
  setup(command) {
    command
      .option('--from <ref>', 'compare with this commit (default: the last release)')
      .option('--to <ref>', 'the commit to look at (default: HEAD)')
      .option('--package <name>', 'a package of a monorepo')
  },
  async run(session, flags) {
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    session.print(apiPage(await listApiChanges(repository, config, flags)))
  },
})
