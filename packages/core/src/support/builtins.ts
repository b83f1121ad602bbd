// An `import` of a built-in module runs every lazy getter that it has, and so loads streams, blobs
// and more: a quarter of the time that this package would take to start.

export const { AsyncLocalStorage, executionAsyncResource } =
  process.getBuiltinModule('node:async_hooks')
export const { isUtf8 } = process.getBuiltinModule('node:buffer')
export const { subscribe, unsubscribe } = process.getBuiltinModule('node:diagnostics_channel')
export const {
  chmodSync,
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} = process.getBuiltinModule('node:fs')
export const { arch, freemem, hostname, platform, release, tmpdir, totalmem, userInfo } =
  process.getBuiltinModule('node:os')
export const { basename, dirname, isAbsolute, join, parse, resolve } =
  process.getBuiltinModule('node:path')
export const { fileURLToPath, pathToFileURL } = process.getBuiltinModule('node:url')
export const { isNativeError } = process.getBuiltinModule('node:util/types')

// Taken at load, so that an application's tests can fake the timers without stopping delivery.
export const { clearInterval, clearTimeout, setImmediate, setInterval, setTimeout } =
  process.getBuiltinModule('node:timers')
