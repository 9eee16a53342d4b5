// The parts of @actions/core that the action uses. The package exports only its index, which loads an HTTP client
// for OIDC, and that takes as long as a whole check. So its modules are named by their files.
export { issueCommand } from '../../node_modules/@actions/core/lib/command.js'
export {
  issueFileCommand,
  prepareKeyValueMessage,
} from '../../node_modules/@actions/core/lib/file-command.js'
export { summary } from '../../node_modules/@actions/core/lib/summary.js'
