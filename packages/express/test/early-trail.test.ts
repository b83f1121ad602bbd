import { once } from 'node:events'
import { createServer } from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
import { requestHandler } from '../src'
import { listen, majors, makeClient } from './harness'

const bodyOf = async (url) => (await fetch(url)).json()

describe.each(majors)('%s', (name, express) => {
  function serve() {
    const app = express().use(requestHandler(makeClient().client))
    return listen(app.get('/orders/:id', (req, res) => res.json({ ...req }.params)))
  }

  test('every request has its own params, as an own property', async () => {
    const url = await serve()
    for (const id of ['1', '2', '3']) expect(await bodyOf(`${url}/orders/${id}`)).toEqual({ id })
  })

  test('from Node 24, later requests are followed before they reach the handler', async () => {
    const followed = []
    const app = express().use((req, _res, next) => {
      followed.push('get' in Object.getOwnPropertyDescriptor(req, 'params'))
      next()
    })
    const url = await listen(app.use(requestHandler(makeClient().client)))
    for (let sent = 0; sent < 3; sent++) await fetch(url)
    const isEarly = Number.parseInt(process.versions.node, 10) >= 24
    // Express 4 takes one more request to show that its prototype comes too late.
    expect(followed).toEqual([false, isEarly && name === 'Express 5', isEarly])
  })

  test("another server's requests are left alone", async () => {
    await fetch(`${await serve()}/orders/1`)
    const other = createServer((req, res) => res.end(String('params' in req)))
    onTestFinished(() => other.close().closeAllConnections())
    await once(other.listen(0, '127.0.0.1'), 'listening')
    expect(await bodyOf(`http://127.0.0.1:${other.address().port}`)).toBe(false)
  })
})
