import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import ts from 'typescript'
import { entryPoints, root } from './workspace.mjs'

export const reportFolder = join(root, 'api')

/** `register` is imported for its effect, and `internal` is no part of the public API. */
export const reported = entryPoints
  .filter(({ specifier }) => !/\/(register|internal)$/.test(specifier))
  .map((entry) => ({ ...entry, file: `${entry.specifier.split('/').slice(1).join('-')}.api.md` }))

/** An entry point's public API, from its built declarations. */
export function reportOf({ folder, types, specifier }) {
  const scratch = mkdtempSync(join(tmpdir(), 'snagline-api-'))
  try {
    Extractor.invoke(configFor(folder, types, scratch), { localBuild: true, messageCallback: mute })
    const report = readFileSync(join(scratch, 'report.api.md'), 'utf8')
    const declarations = /```ts\n([\s\S]*)```/.exec(report)[1]
    const body = [withoutNotes(declarations), ...augmentationsIn(types)].join('\n\n')
    return `# ${specifier}\n\nWritten by \`npm run api\`.\n\n\`\`\`ts\n${body}\n\`\`\`\n`
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

function mute(message) {
  message.handled = true
}

function configFor(folder, types, scratch) {
  const compilerOptions = {
    module: 'NodeNext',
    target: 'ES2023',
    strict: true,
    types: ['node'],
    skipLibCheck: true,
  }
  const configObject = {
    projectFolder: folder,
    mainEntryPointFilePath: types,
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
    apiReport: {
      enabled: true,
      // A type that is not exported still breaks its users when it changes.
      includeForgottenExports: true,
      reportFileName: 'report',
      reportFolder: scratch,
      reportTempFolder: join(scratch, 'draft'),
    },
  }
  return ExtractorConfig.prepare({
    configObject,
    packageJsonFullPath: join(folder, 'package.json'),
  })
}

/** Adding a comment to a declaration is no change to the API. */
function withoutNotes(declarations) {
  return declarations
    .replace(/^ *\/\/ (?!@deprecated).*\n|^ *\/\/\n/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
}

/** API Extractor leaves out `declare global` and `declare module`. */
function augmentationsIn(types) {
  const source = ts.createSourceFile(types, readFileSync(types, 'utf8'), ts.ScriptTarget.Latest)
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
  return source.statements
    .filter(ts.isModuleDeclaration)
    .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, source))
}
