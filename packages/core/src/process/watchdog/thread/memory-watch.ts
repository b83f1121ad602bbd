import { HANDLED, HEAP_OLD, HEAP_USED, type Recipient } from '../protocol'
import type { Cgroup } from './cgroup'
import type { Evidence } from './evidence'
import { Gauge } from './gauge'
import type { MainThread } from './main-thread'

/** Shares of a limit. One allocation of a request that fills the heap can take it from here to the end. */
const WITH_CULPRIT = 0.5
/** From here V8 gives up once its collections achieve too little. */
const HEAP_NEAR = 0.8
/** From here a main thread that works but cannot be interrupted is taken to be collecting. */
const HEAP_COLLECTING = 0.7
/** From here the next few requests can end the process before the next tick. */
const HEAP_FULL = 0.9
const CONTAINER_NEAR = 0.9
/** The kernel gives no sign before it kills, so from here that may be any moment. */
const CONTAINER_FULL = 0.98
const WORTH_A_LOOK = 0.3
const UNSEEN_GROWTH = 0.05

const MiB = 1024 * 1024
const CGROUP_READ_MS = 5000
const BLAME_MS = 30_000
/** A full heap that stops growing for less than this may only be waiting for traffic. */
const TRAFFIC_PAUSE_MS = 30_000
/** With less room than this, the process might die before its culprit's frames have been mapped. */
const HOLD_BELOW_BYTES = 256 * MiB
const HOLD_MS = 250

export interface Tick {
  readonly now: number
  readonly isBlocked: boolean
  /** The process has used its CPU since the last tick. Only then can its memory have grown. */
  readonly isBusy: boolean
}

/** Keeps evidence on disk while the heap or the container is about to fill, and no longer. */
export class MemoryWatch {
  readonly #heap = new Gauge()
  readonly #container = new Gauge()
  #recipients: readonly Recipient[] = []
  #resident = 0
  #residentAtReading = 0
  #cgroupRead = { at: Number.NEGATIVE_INFINITY, resident: 0, used: 0 }
  #isLooking = false
  #blamedAt = 0
  #leftAtShare = 0

  constructor(
    private readonly main: MainThread,
    private readonly evidence: Evidence,
    private readonly heapLimit: number,
    private readonly cgroup: Cgroup | undefined,
    private readonly rss: () => number,
  ) {}

  get headroom(): number {
    return Math.min(this.#heap.headroom, this.#container.headroom)
  }

  isRising(now: number): boolean {
    return [this.#heap, this.#container].some(
      (gauge) => gauge.allocatedShare > WORTH_A_LOOK && gauge.isRising(now),
    )
  }

  reportTo(recipients: readonly Recipient[]): void {
    this.evidence.withdraw()
    this.#recipients = recipients
  }

  culpritEnded(now: number): void {
    this.evidence.blame(undefined, [])
    this.#read(now, true)
    for (const gauge of [this.#heap, this.#container]) gauge.settle()
    this.evidence.withdraw()
  }

  check({ now, isBlocked, isBusy }: Tick): void {
    const heapBefore = this.#heap.used
    this.#read(now, isBusy || now - this.#cgroupRead.at > CGROUP_READ_MS)
    if (!isBlocked || this.#heap.used !== heapBefore) this.#residentAtReading = this.#resident
    if (this.evidence.hasCulprit && !this.isRising(now) && now - this.#blamedAt > BLAME_MS) {
      this.evidence.blame(undefined, [])
    }
    const wasHeld = this.evidence.isHeld
    this.#judge(now, this.#isLooking && (isBusy || wasHeld))
    const mayHaveGrown =
      this.#resident - this.#residentAtReading > this.#heap.limit * UNSEEN_GROWTH ||
      this.#heap.allocatedShare > WITH_CULPRIT
    // The first look also has the main thread withdraw the evidence at its exit.
    const isNewlyHeld = this.evidence.isHeld && !wasHeld
    if (isNewlyHeld || this.isRising(now) || (isBlocked && isBusy && mayHaveGrown)) {
      void this.#look()
    }
  }

  #read(now: number, withResident: boolean): void {
    const bytesIn = (cell: number): number => Atomics.load(this.main.cells, cell) * 1024
    this.#heap.record(bytesIn(HEAP_OLD), this.heapLimit, now, bytesIn(HEAP_USED))
    if (!withResident) return
    const resident = this.rss()
    const { cgroup } = this
    const last = this.#cgroupRead
    this.#resident = resident
    const hasMoved = Math.abs(resident - last.resident) > (cgroup?.limit ?? resident) / 100
    if (hasMoved || now - last.at > CGROUP_READ_MS) {
      this.#cgroupRead = { at: now, resident, used: cgroup?.used() ?? 0 }
    }
    const read = this.#cgroupRead
    // This process's own limit is what it holds, and the room that the others leave.
    if (cgroup && read.used) {
      this.#container.record(resident, read.resident + Math.max(cgroup.limit - read.used, 0), now)
    }
  }

  async #look(): Promise<void> {
    if (this.#isLooking) return
    this.#isLooking = true
    const { id, sample } = await this.main.ask({
      kind: 'memory',
      heap: this.#heap.allowances,
      resident: this.#container.allowances,
      holdMs: this.headroom < HOLD_BELOW_BYTES ? HOLD_MS : 0,
    })
    const later = performance.now()
    this.#isLooking = false
    this.#read(later, true)
    this.#residentAtReading = this.#resident
    if (sample) {
      this.evidence.blame(sample, this.#recipients)
      this.#blamedAt = later
      this.#leftAtShare = 0
    }
    this.#judge(later, false)
    Atomics.store(this.main.cells, HANDLED, id)
    Atomics.notify(this.main.cells, HANDLED)
  }

  /** @param isUnresponsive The main thread is at work, and has not answered the last look. */
  #judge(now: number, isUnresponsive: boolean): void {
    const [heap, container, { evidence }] = [this.#heap, this.#container, this]
    const isFilling = (gauge: Gauge, near: number): boolean =>
      gauge.isRising(now) &&
      (evidence.hasCulprit
        ? gauge.allocatedShare > WITH_CULPRIT
        : gauge.share > WITH_CULPRIT && gauge.projectedShare > near)
    const heapUsed = heap.allocated
    const likelyHeap = heapUsed + Math.max(this.#resident - this.#residentAtReading, 0)
    const isHeap =
      isFilling(heap, HEAP_NEAR) ||
      (heap.share > HEAP_FULL && heap.grewWithin(TRAFFIC_PAUSE_MS, now)) ||
      (isUnresponsive && likelyHeap > heap.limit * HEAP_COLLECTING)
    const isContainer = isFilling(container, CONTAINER_NEAR) || container.share > CONTAINER_FULL
    if (isHeap && (!isContainer || heap.headroom < container.headroom)) this.#leave(heap, heapUsed)
    else if (isContainer) this.#leave(container, heapUsed)
    else evidence.withdraw()
  }

  #leave(filling: Gauge, heapUsed: number): void {
    const [heap, { share }, { evidence }] = [this.#heap, filling, this]
    if (evidence.isHeld && Math.abs(share - this.#leftAtShare) < UNSEEN_GROWTH) return
    this.#leftAtShare = share
    const containerLimit = this.cgroup?.limit
    const [name, limit = 0] =
      filling === heap ? ['heap', heap.limit] : ['container', containerLimit]
    const message = `The ${name} reached its memory limit of ${Math.round(limit / MiB)} MiB`
    evidence.leave(this.#recipients, message, {
      heapUsed,
      heapLimit: heap.limit,
      rss: this.#resident,
      containerUsed: containerLimit && this.#cgroupRead.used,
      containerLimit,
    })
  }
}
