import { once } from 'node:events'
import { request } from 'node:http'
import compression from 'compression'
import expressWs from 'express-ws'
import multer from 'multer'
import { describe, expect, onTestFinished, test } from 'vitest'
import WebSocket, { WebSocketServer } from 'ws'
import { errorHandler, requestHandler } from '../src'
import { listen, majors, makeClient } from './harness'

const page = 'x'.repeat(5000)

describe.each(majors)('%s', (_, express) => {
  test.each([
    ['leaves the reply alone', (req, res) => req.path === '/half' && res.end()],
    ['ends the reply again', (_req, res) => res.end()],
  ])('behind compression, tells a whole reply from half of one if a handler %s', async (_, end) => {
    const { client, events } = makeClient()
    const app = express().use(requestHandler(client), compression())
    app.get('/whole', (_req, res) => {
      res.status(404).send(page)
      throw new Error('whole')
    })
    app.get('/half', (_req, res) => {
      res.type('html').write(page)
      throw new Error('half')
    })
    const url = await listen(app.use(errorHandler(client), (_e, req, res, _next) => end(req, res)))
    expect(await (await fetch(`${url}/whole`)).text()).toBe(page)
    await (await fetch(`${url}/half`)).text()
    expect((await events(1))[0].exceptions[0].message).toBe('half')
  })

  test('an upload that is abandoned in multer is no failure', async () => {
    const { client, events } = makeClient()
    const leave = (_req, _file, accept) => accept(null, Boolean(outgoing.destroy()))
    const app = express().use(requestHandler(client), multer({ fileFilter: leave }).any())
    const headers = { 'content-type': 'multipart/form-data; boundary=b' }
    const outgoing = request(await listen(app.use(errorHandler(client))), {
      method: 'POST',
      headers,
    })
    outgoing
      .on('error', () => {})
      .write('--b\r\nContent-Disposition: form-data; name="a"; filename="a.txt"\r\n\r\nabc')
    await expect.poll(() => client.stats().dropped, { timeout: 15_000 }).toEqual({ expected: 1 })
    await events(0)
  })

  test('compressed messages of a ws server stay with their senders', async () => {
    const { client, events } = makeClient()
    const server = express().use(requestHandler(client)).listen(0, '127.0.0.1')
    onTestFinished(() => void server.close())
    const perMessageDeflate = { concurrencyLimit: 1 }
    new WebSocketServer({ server, perMessageDeflate }).on('connection', (socket, { url }) => {
      client.setUser(url)
      socket.on('message', () => {
        client.notify(new Error(url))
        socket.close()
      })
    })
    await once(server, 'listening')
    const url = `ws://127.0.0.1:${server.address().port}`
    const sockets = ['ann', 'bob', 'cy'].map(
      (name) => new WebSocket(`${url}/${name}`, { perMessageDeflate }),
    )
    await Promise.all(sockets.map((socket) => once(socket, 'open')))
    for (const socket of sockets) socket.send(page)
    for (const event of await events(3)) expect(event.user.id).toBe(event.exceptions[0].message)
    expect(client.getUser()).toEqual({})
  })

  test("a user that is set in a WebSocket's handler stays with that socket", async () => {
    const { client, events } = makeClient()
    const { app } = expressWs(express(), undefined, { leaveRouterUntouched: true })
    app.use(requestHandler(client))
    app.ws('/chat', (socket) =>
      socket.on('message', (id) => {
        client.setUser(String(id))
        client.notify(new Error('signed in'))
        socket.close()
      }),
    )
    const socket = new WebSocket(`${(await listen(app)).replace('http', 'ws')}/chat`)
    await once(socket, 'open')
    socket.send('42')
    expect((await events(1))[0].user.id).toBe('42')
    expect(client.getUser()).toEqual({})
  })
})
