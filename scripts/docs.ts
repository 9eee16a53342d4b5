// Writes what is generated from the code: the config's JSON Schema and the references in docs/.
import { writeFileSync } from 'node:fs'
import { generatedFiles } from './docs/generate.js'

for (const [path, text] of await generatedFiles()) writeFileSync(path, text)
