import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { NO_RESULT_FILES, renderOutputFiles, type OutputFiles } from '../../render/ci/files.js'
import { renderReport, REPORT_FORMATS, type ReportFormat } from '../../render/formats.js'
import { checkJob, editingNote } from '../../tasks/check/job.js'
import { CannotError, EXIT, messageOf } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { defineCommand } from '../command.js'
import { addPolicyFlags, addRangeFlags, addVersionFlags } from '../flags.js'

function save(folder: string, files: OutputFiles): void {
  try {
    mkdirSync(folder, { recursive: true })
    for (const [name, text] of Object.entries(files)) {
      // A pull request could have put a link here.
      rmSync(join(folder, name), { force: true })
      if (text !== null) writeFileSync(join(folder, name), text)
    }
  } catch (error) {
    throw new CannotError(
      `--output-dir: ${quote(messageOf(error), 200)}. Name a folder that has room and can be written.`,
    )
  }
}

export default defineCommand<{ from?: string; to?: string; outputDir?: string }>({
  summary: "Do the action's work on GitLab CI, Bitbucket Pipelines or Azure Pipelines",
  examples: [
    'gitwise ci',
    'gitwise ci --output-dir gitwise   # with files for the system and for later jobs',
  ],
  formats: REPORT_FORMATS,
  setup(command) {
    command
      .option('--output-dir <dir>', 'write the variables and the reports into this folder')
      .option('--lint <what>', 'what to lint in a merge request: commits, title or both')
    addVersionFlags(addPolicyFlags(addRangeFlags(command)))
  },
  async run(session, { from = '', to = '', outputDir }) {
    const { cwd, io, format, colours, detail } = session
    const folder = outputDir === undefined ? null : resolve(cwd, outputDir)
    // Should this run fail, no later job may release by what an earlier one left.
    if (folder) save(folder, NO_RESULT_FILES)
    const { file: configFile, overrides } = session.configOptions()
    const checked = await checkJob(
      cwd,
      io.env,
      { from, to, configFile, overrides, describe: name => `--${name}` },
      text => {
        session.note(text)
      },
    )
    const { report, config, run } = checked
    const options = { config, colours, detail, repositoryUrl: run.repositoryUrl }
    session.write(await renderReport(format as ReportFormat, report, options))
    if (folder) {
      const { files, notes } = await renderOutputFiles(checked, options)
      save(folder, files)
      for (const note of notes) session.note(note)
    }
    const editing = editingNote(checked)
    if (editing) session.note(editing)
    return !report.valid && config.mode === 'strict' ? EXIT.invalid : EXIT.fine
  },
})
