import { EventEmitter } from 'node:events'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, it, vi } from 'vitest'
import { wrapListeners } from '../src/scope/connections/servers'

const passOn = (listener) =>
  function (this: unknown, ...args) {
    return listener.apply(this, args)
  }

it('listeners are wrapped once, however many copies of the package watch their server', async () => {
  const [early, late] = [vi.fn(), vi.fn()]
  const server = new EventEmitter().on('upgrade', early)
  const wrap = vi.fn(passOn)
  wrapListeners(server, 'upgrade', wrap)
  wrapListeners(server, 'upgrade', wrap)
  expect(wrap).toHaveBeenCalledOnce()
  server.prependListener('upgrade', late)
  await nextTurn()
  server.emit('upgrade')
  expect(server.listeners('upgrade')).toEqual([late, early])
  expect(wrap).toHaveBeenCalledTimes(2)
})

it("a monitoring agent's wrapper is not taken for that of `once`", () => {
  const [always, first] = [vi.fn(), vi.fn()]
  const server = new EventEmitter()
    .on('upgrade', Object.assign(passOn(always), { listener: always }))
    .once('upgrade', first)
  wrapListeners(server, 'upgrade', passOn)
  server.emit('upgrade')
  server.emit('upgrade')
  expect([always.mock.calls.length, first.mock.calls.length]).toEqual([2, 1])
  expect(server.off('upgrade', always).listenerCount('upgrade')).toBe(0)
})
