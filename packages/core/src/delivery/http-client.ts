import { type Envelope, eventEnvelope, SESSION_ENVELOPE } from '../payload/envelope'
import { type Payload, payloadOf } from '../payload/payload'
import { Folder } from '../spool/folder'
import { Journal } from '../spool/journal'
import { warnOfFault } from '../spool/losses'
import { reserveDescriptor } from '../spool/spare-descriptor'
import { Spool, type SpoolSettings } from '../spool/spool'
import { clearTimeout, setImmediate, setTimeout } from '../support/builtins'
import type { Diagnostics } from '../support/diagnostics'
import { detached } from '../support/sandbox'
import { Tally } from '../support/tally'
import type { HttpSettings } from '../transport/http-transport'
import { Backlog, fileSizeFor } from './backlog'
import { Pause } from './backoff'
import { Channel } from './channel'
import { KeepAliveTimer } from './keep-alive-timer'
import type { RequestSender, SenderSettings } from './request-sender'

export interface Endpoints {
  notify?: string
  sessions?: string
  build?: string
}

export interface DeliverySettings extends SenderSettings, SpoolSettings {
  batchSending: boolean
  exitTimeout: number
  maxQueueBytes: number
}

/** How long past its request's deadline a claim on a spool file is respected. */
const LEASE_MARGIN_MS = 15_000
/** How often to look for files that another process has left. */
const SPOOL_SCAN_MS = 5000

/** A client's traffic: a channel for events and one for sessions, over one transport. */
export class HttpClient {
  readonly pause: Pause = new Pause()
  readonly keepAlive: KeepAliveTimer
  /** A channel that is off does not exist, so it opens no socket and writes no file. */
  readonly events: Channel | undefined
  readonly sessions: Channel | undefined
  readonly channels: readonly Channel[]
  /** How many events have been queued so far. */
  queuedEvents = 0
  readonly #scan = detached(scanWhileAlive(new WeakRef(this)))
  #scanTimer: NodeJS.Timeout | undefined
  #isClosed = false

  constructor(
    private readonly options: DeliverySettings,
    endpoints: Endpoints,
    readonly sender: RequestSender,
    private readonly tally: Tally,
    private readonly diagnostics: Diagnostics,
    private readonly onChange: () => void,
  ) {
    this.keepAlive = new KeepAliveTimer(options.exitTimeout)
    const envelope = eventEnvelope(options.apiKey ?? '', options.batchSending)
    this.events = this.#channel(endpoints.notify, envelope, tally)
    this.sessions = this.#channel(endpoints.sessions, SESSION_ENVELOPE, new Tally())
    this.channels = [this.events, this.sessions].filter((channel) => channel !== undefined)
    if (!this.journal) return
    reserveDescriptor()
    setImmediate(this.#scan)
  }

  get isOpen(): boolean {
    return this.events !== undefined && !this.#isClosed
  }

  get isIdle(): boolean {
    return this.channels.every((channel) => channel.isIdle)
  }

  get journal(): Journal | undefined {
    return this.events?.backlog.journal
  }

  /** The events' folder as plain data, for another thread. */
  get spoolPlace(): Pick<Folder, 'base' | 'identity'> | undefined {
    const folder = this.events?.backlog.spool?.folder
    return folder && { base: folder.base, identity: folder.identity }
  }

  /** The settings with which another thread would send in just the same way, if there are any. */
  portableSettings(): HttpSettings | undefined {
    return this.events && this.sender.portableSettings(this.events.url)
  }

  hasFiles(): boolean {
    return this.channels.some((channel) => channel.backlog.spool?.hasBacklog())
  }

  queue(event: Payload): void {
    if (this.isOpen) this.queuedEvents++
    if (this.events && this.isOpen) this.#add(this.events, event)
    else this.tally.drop('disabled')
  }

  queueSessions(summary: object): void {
    if (this.sessions) this.#add(this.sessions, payloadOf([Buffer.from(JSON.stringify(summary))]))
  }

  /** Sends now what would otherwise wait, including the spool's files. */
  hurry(): void {
    if (this.#isClosed) return
    for (const channel of this.channels) {
      channel.backlog.lookForFiles()
      channel.backoff.hurry()
      channel.pump()
    }
  }

  close(): void {
    if (this.#isClosed) return
    this.#isClosed = true
    clearTimeout(this.#scanTimer)
    for (const channel of this.channels) channel.close()
    this.sender.abort('build')
    this.closeConnections()
    this.changed()
  }

  closeConnections(): void {
    this.diagnostics.guard('Closing the transport', () => this.sender.transport.close?.())
  }

  changed(): void {
    this.keepAlive.hold(this.channels.some((channel) => channel.isSending))
    this.onChange()
  }

  #add(channel: Channel, payload: Payload): void {
    channel.add(payload)
    this.keepAlive.restart()
    this.onChange()
  }

  scanSpool(): void {
    if (this.#isClosed) return
    for (const channel of this.channels.filter((each) => each.isIdle)) {
      channel.backlog.lookForFiles()
      if (!channel.isIdle) channel.pump()
    }
    this.#scanTimer = setTimeout(this.#scan, SPOOL_SCAN_MS).unref()
  }

  #channel(url: string | undefined, envelope: Envelope, tally: Tally): Channel | undefined {
    if (!url) return undefined
    const { maxQueueBytes, spoolMaxBytes } = this.options
    const diagnostics = this.diagnostics
    const { maxPayloads } = envelope
    const limits = { maxQueueBytes, maxFileBytes: fileSizeFor(spoolMaxBytes), maxPayloads }
    const spool = this.#spool(envelope.kind, url, tally)
    const onFault = (error: unknown): void => warnOfFault(diagnostics, error)
    const journal =
      spool && envelope.kind === 'events' ? new Journal(spool.folder, { onFault }) : undefined
    const backlog = new Backlog(spool, journal, limits, tally, diagnostics)
    const { sender, pause } = this
    const onChange = (): void => this.changed()
    return new Channel(url, envelope, backlog, sender, pause, tally, diagnostics, onChange)
  }

  #spool(kind: string, url: string, tally: Tally): Spool | undefined {
    const { apiKey, spoolDir, requestTimeout, exitTimeout } = this.options
    if (spoolDir === false || (!spoolDir && this.sender.transport.ephemeral)) return undefined
    const folder = new Folder(spoolDir, `${kind}\n${apiKey}\n${new URL(url).href}`)
    const leaseMs = Math.max(requestTimeout, exitTimeout) + LEASE_MARGIN_MS
    return new Spool(folder, leaseMs, this.options, tally, this.diagnostics)
  }
}

/** Through a weak reference, so that the timer keeps no client that its owner has let go of. */
function scanWhileAlive(client: WeakRef<HttpClient>): () => void {
  return () => client.deref()?.scanSpool()
}
