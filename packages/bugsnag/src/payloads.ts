// Nothing here takes or gives these. Bugsnag's SDK exports them, so a program may name them.

import type { Client } from './client'
import type { Event } from './event'
import type { Session } from './session'
import type { App, Device, User } from './types'

interface Payload {
  notifier: { name: string; version: string; url: string }
}

export interface EventPayload extends Payload {
  apiKey: string
  events: Event[]
}

export interface SessionPayload extends Payload {
  sessions: Session[]
  app?: App
  device?: Device
  user?: User
}

export interface SessionDelegate {
  startSession: (client: Client) => Client
}
