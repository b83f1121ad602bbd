import { once } from 'node:events'
import { request } from 'node:http'
import compression from 'compression'
import expressWs from 'express-ws'
import multer from 'multer'
import { describe, expect, test } from 'vitest'
import WebSocket from 'ws'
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
