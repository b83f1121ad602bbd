import { describe, expect, test, vi } from 'vitest'
import { ExpressResolver, requestHandler } from '../src'
import { listen, majors, makeClient } from './harness'

describe.each(majors)('%s names a route without a regular expression', (_, express) => {
  test.each([
    ['/api', '/api/items/a', '/api/items/:id'],
    ['/shops/:shopId', '/shops/s%20p/items/s', '/shops/:shopId/items/:id'],
    ['/reset/t-:token', '/reset/t-zq71/items/1', '/reset/*/items/:id'],
  ])('under %s', async (mount, path, pattern) => {
    const items = express.Router().get('/items/:id', (req, res) => {
      const exec = vi.spyOn(RegExp.prototype, 'exec')
      const route = new ExpressResolver().routeOf(req)
      const runs = exec.mock.calls.length
      exec.mockRestore()
      res.json([route, runs])
    })
    const url = await listen(express().use(requestHandler(makeClient().client)).use(mount, items))
    expect(await (await fetch(url + path)).json()).toEqual([`GET ${pattern}`, 0])
  })
})
