import { hideLoggedBindings } from '../privacy/libraries/database/logged-bindings'
import { hideLogArguments } from '../privacy/log-arguments'
import type { Redactor } from '../privacy/redactor'
import { Sanitizer } from '../privacy/sanitizer'
import { CRUMB_LIMITS, type Crumb } from '../report/breadcrumb'
import type { JsonObject } from '../support/json'
import { isoTime } from './iso-time'
import { shrink } from './shrink'

const MAX_METADATA_BYTES = 4096

/**
 * A breadcrumb's JSON after a comma. It never changes, so it is encoded once however many events it
 * appears in.
 */
export function encodeCrumb(crumb: Crumb, redactor: Redactor): Buffer {
  if (crumb.encodedBy !== redactor || !crumb.encoded) {
    crumb.encoded = encode(crumb, redactor)
    crumb.encodedBy = redactor
  }
  return crumb.encoded
}

function encode(crumb: Crumb, redactor: Redactor): Buffer {
  const { time, message, type, metadata } = crumb.content()
  const wire = {
    timestamp: isoTime(time),
    name: redactor.scrub(message),
    type,
    metaData: new Sanitizer(CRUMB_LIMITS, redactor).copy(metadata) as JsonObject,
  }
  hideLogArguments(message, wire.metaData, redactor.isSensitive)
  if (!redactor.queryBindings) hideLoggedBindings(message, wire.metaData)
  const bytes = listItem(wire)
  if (bytes.length <= MAX_METADATA_BYTES) return bytes
  return listItem({ ...wire, metaData: shrink(wire.metaData, MAX_METADATA_BYTES) })
}

function listItem(value: unknown): Buffer {
  return Buffer.from(`,${JSON.stringify(value)}`)
}
