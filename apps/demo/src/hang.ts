import { setTimeout as sleep } from 'node:timers/promises'
import type { Client } from '@snagline/core'

/** The watchdog starts when a server is two seconds old, and its thread takes a moment. */
const WATCHED_AFTER_MS = 2000
const THREAD_START_MS = 700

/** Asks for the report that blocks the event loop, and waits for the watchdog's event. */
export async function causeHang(url: string, client: Client): Promise<void> {
  await sleep(Math.max(WATCHED_AFTER_MS - performance.now(), 0) + THREAD_START_MS)
  const { delivered } = client.stats()
  await fetch(`${url}/shops/north/sales`, { headers: { 'x-user-id': '42' } })
  for (let tries = 0; tries < 50 && client.stats().delivered === delivered; tries++)
    await sleep(100)
}
