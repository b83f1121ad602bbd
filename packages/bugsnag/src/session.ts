import type { App, Device, User } from './types'

export class Session {
  id = ''
  startedAt: Date = new Date()
  app?: App = {}
  device?: Device = {}
  /** @internal */
  _user: User = {}

  getUser(): User {
    return this._user
  }

  setUser(id?: string, email?: string, name?: string): void {
    this._user = { id, email, name }
  }
}
