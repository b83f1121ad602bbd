// Stands in for the runtime client's addon, which needs a compiler. Like it, this blocks as it posts.
const { get } = require('node:http')
const Module = require('node:module')
const { text } = require('node:stream/consumers')
const { Worker, isMainThread, parentPort, workerData } = require('node:worker_threads')

const api = `http://${process.env.AWS_LAMBDA_RUNTIME_API}/2018-06-01/runtime/invocation`

function install() {
  const posted = new Int32Array(new SharedArrayBuffer(4))
  const worker = new Worker(__filename, { workerData: posted, execArgv: [] })
  worker.unref()
  const post = (kind) => (id, body) => {
    Atomics.store(posted, 0, 0)
    worker.postMessage({ url: `${api}/${id}/${kind}`, body })
    Atomics.wait(posted, 0, 0)
  }
  const next = () =>
    new Promise((resolve, reject) => {
      const read = async (reply) => resolve({ bodyJson: await text(reply), headers: reply.headers })
      get(`${api}/next`, { agent: false }, read).on('error', reject)
    })
  const client = { next, done: post('response'), error: post('error') }
  const load = Module._load
  Module._load = (name, ...rest) =>
    name.endsWith('rapid-client.node') ? client : load(name, ...rest)
}

if (isMainThread) install()
else if (workerData instanceof Int32Array) {
  parentPort.on('message', async ({ url, body }) => {
    await fetch(url, { method: 'POST', body }).catch(() => {})
    Atomics.store(workerData, 0, 1)
    Atomics.notify(workerData, 0)
  })
}
